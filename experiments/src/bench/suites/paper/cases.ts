import { type SimulatedName, simulateBlocks } from "@coot/coclustering";
import type { DenseMatrix } from "@coot/core";
import { dot, rowOf, squaredDistances, tabulate } from "@coot/core/internal/matrix";
import { createRandom, type Random } from "@coot/core/internal/random";
import { loadSnareSeq } from "@coot/data-scripts";
import { labelPrior } from "@coot/hda";
import { range } from "../../../runner/job.ts";
import { drawDigits, inkShares, scaledDistances } from "../../../studies/digits/draw.ts";
import { DEFAULT_PAIRS, dataOf } from "../../../studies/hda/datasets.ts";
import { drawProblem } from "../../../studies/hda/study.ts";
import type { Case } from "../../case.ts";
import type { Problem, Task } from "../../task.ts";

const PAPER_STOP = { maxIterations: 100, absoluteTolerance: 1e-7 };

function normals(random: Random, rows: number, columns: number): DenseMatrix {
  return tabulate(rows, columns, random.normal);
}

function clouds(seed: number, rows: number, columns: number): Problem {
  const random = createRandom(seed);
  return { cost: scaledDistances(normals(random, rows, 10), normals(random, columns, 10)) };
}

function exact(title: string, target: number, problem: (seed: number) => Problem): Case {
  return {
    title,
    target,
    values: "equal",
    task: (seed) => ({ solver: "emd", settings: {}, problems: [problem(seed)] }),
  };
}

function entropic(epsilon: number, tolerance: number, target: number): Case {
  return {
    title: `Sinkhorn, 2000 x 2000, epsilon ${epsilon}, to ${tolerance.toExponential()}`,
    target,
    values: "equal",
    task: (seed) => ({
      solver: "sinkhorn",
      settings: { epsilon, tolerance },
      problems: [clouds(seed, 2000, 2000)],
    }),
  };
}

function clustering(name: SimulatedName): Case {
  function task(seed: number): Task {
    const random = createRandom(seed);
    const draws = range(5).map(() => simulateBlocks(name, { noise: "paper", seed: random.integer(2 ** 32) }));
    const { epsilon, maxIterations, maxSweeps, absoluteTolerance } = draws[0].paperOptions;
    return {
      solver: "cocluster",
      settings: { epsilon, maxIterations, maxSweeps, absoluteTolerance } as Task["settings"],
      problems: draws.map(({ x, clusters }) => ({
        x,
        start: normals(random, clusters.rows, clusters.columns),
      })),
    };
  }
  return { title: `COOT clustering, ${name}, five data sets`, target: 10, capped: true, task };
}

function scale(samples: number): Case {
  function task(seed: number): Task {
    const random = createRandom(seed);
    const problem = { x: normals(random, samples, 20), y: normals(random, samples, 10) };
    return { solver: "coot", settings: { maxIterations: 1000, tolerance: 1e-9 }, problems: [problem] };
  }
  return { title: `Exact COOT, ${samples} x 20 against ${samples} x 10`, megabytes: 1000, task };
}

async function hda(seed: number): Promise<Task> {
  const problems: Problem[] = [];
  for (const pair of DEFAULT_PAIRS.decaf6) {
    const job = {
      dataset: "decaf6",
      direction: "googlenet-decaf",
      pair,
      nt: 3,
      method: "coot",
      repeat: 0,
      seed,
    } as const;
    const { source, target, ...labels } = (
      await drawProblem({ ...job, setting: null, epsilon: null, penalty: null })
    ).problem;
    problems.push({ x: source, y: target, prior: labelPrior({ ...labels, penalty: 100 }) });
  }
  return { solver: "coot", settings: { ...PAPER_STOP, epsilon: 1 }, problems };
}

async function digits(seed: number): Promise<Task> {
  const [x, y] = await drawDigits(300, 0, seed);
  const [xFeatures, yFeatures] = [x, y].map((images) => ({
    rows: 1,
    columns: images.columns,
    data: inkShares(images),
  }));
  return { solver: "coot", settings: PAPER_STOP, problems: [{ x, y, xFeatures, yFeatures }] };
}

async function snareSeq(): Promise<Task> {
  const { atac, rna } = await loadSnareSeq();
  const [a, b] = [atac, rna].map((cells) => {
    const lengths = range(cells.rows).map((i) => Math.sqrt(dot(rowOf(cells, i), rowOf(cells, i))));
    return squaredDistances(tabulate(cells.rows, cells.columns, (i, k) => rowOf(cells, i)[k] / lengths[i]));
  });
  return {
    solver: "gromov",
    settings: { maxIterations: 1000, absoluteTolerance: 1e-9 },
    problems: [{ a, b }],
  };
}

/** Two noisy views of ten kinds of row, in different proportions. */
function unbalanced(seed: number): Task {
  const random = createRandom(seed);
  const means = tabulate(10, 100, random.uniform);
  const view = (rows: number, columns: number, kinds: number): DenseMatrix =>
    tabulate(rows, columns, (i, k) => rowOf(means, i % kinds)[k] + 0.1 * random.normal());
  const problem = { x: view(1000, 100, 10), y: view(800, 80, 8) };
  return { solver: "unbalanced", settings: { ...PAPER_STOP, rho: 1, epsilon: 0.003 }, problems: [problem] };
}

function tied(seed: number): Problem {
  const random = createRandom(seed);
  return { cost: tabulate(3000, 3000, () => 1 + random.integer(5)) };
}

export const CASES: Readonly<Record<string, Case>> = {
  hda: {
    title: "COOT, HDA at nt = 3, the four pairs of decaf6 (a stand-in)",
    target: 14,
    data: DEFAULT_PAIRS.decaf6.flatMap((pair) => dataOf("decaf6", "googlenet-decaf", pair)),
    task: hda,
  },
  digits: { title: "Exact COOT, MNIST-USPS, 3000 a side", target: 14, data: ["mnist", "usps"], task: digits },
  d1: clustering("D1"),
  d4: clustering("D4"),
  emd: exact("Exact OT from cold, 3000 x 3000", 1.5, (seed) => clouds(seed, 3000, 3000)),
  lopsided: exact("Exact OT, 50000 x 20", 1, (seed) => clouds(seed, 50_000, 20)),
  tied: exact("Exact OT, 3000 x 3000, costs from 1 to 5", 1, tied),
  smooth: entropic(0.05, 1e-9, 2),
  // POT slows to a crawl here, and does not reach 1e-9 in minutes.
  sharp: entropic(0.003, 1e-6, 4),
  gromov: { title: "Exact GW, SNARE-seq, 1047 a side", target: 18, data: ["snareseq"], task: snareSeq },
  unbalanced: {
    title: "Unbalanced COOT, 1000 x 100 against 800 x 80 (a loop in NumPy)",
    target: 1,
    task: unbalanced,
  },
  "scale-200": scale(200),
  "scale-2000": scale(2000),
  "scale-20000": { ...scale(20_000), speedUp: 1.5 },
};
