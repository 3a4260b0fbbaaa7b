import { type DenseMatrix, type Plan, sinkhorn } from "@coot/core";
import { rowOf, sum, tabulate } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { mean, sampleCorrelation } from "simple-statistics";
import { z } from "zod";
import type { Study } from "../../report/study.ts";
import { combinations, commonFields, range, rounded, seedOf, timed } from "../../runner/job.ts";
import type { Outcome } from "../../runner/types.ts";
import { dataOf } from "../hda/datasets.ts";
import { hiddenAccuracy } from "../hda/draw.ts";
import { PAPER_EPSILON, paperCoot } from "../hda/methods.ts";
import { drawProblem } from "../hda/study.ts";
import { dslrTasks, standInTasks, taskFields } from "../hda/tasks.ts";

/** The order in which the first step meets the target's rows. `kept` is the paper's method. */
const METHODS = ["kept", "reversed", "shuffled"] as const;

const TASKS = [...dslrTasks("decaf-googlenet"), ...standInTasks("decaf-googlenet")];

const job = z.strictObject({ ...taskFields, ...commonFields(METHODS) });

type FirstSweepJob = z.infer<typeof job>;

export const study: Study<FirstSweepJob> = {
  description: "A control: adaptation without labels, with the order of COOT's first step changed.",
  methods: METHODS,
  repeats: 5,
  flags: {},
  job,
  jobs: ({ methods, repeats, seed }) =>
    combinations({ task: TASKS, method: methods, repeat: range(repeats), seed: [seed] }).map(
      ({ task, ...rest }) => ({ ...task, ...rest }),
    ),
  data: ({ dataset, direction, pair }) => dataOf(dataset, direction, pair),
  run,
  protocol: ["--repeats 5"],
  recompute: { across: [], among: ({ dataset }) => dataset === "decaf6" },
  analysis: () => import("./analysis.ts"),
  expectations: () => import("./expectations.ts"),
};

async function run({ method, ...draw }: FirstSweepJob): Promise<Outcome> {
  const { problem, truth } = await drawProblem({ ...draw, nt: 0 });
  const [source, target] = [problem.source, problem.target].map(rowMeans);
  const random = createRandom(seedOf("first-sweep", draw.pair, draw.repeat, draw.seed));
  const order = {
    kept: target,
    reversed: target.map((level) => -level),
    shuffled: random.permutation(target.length).map((row) => target[row]),
  }[method];
  const { result, seconds } = timed(() => paperCoot(problem, { start: firstPlan(source, order) }));
  // The true labels only describe the draw: no method sees them.
  const correlation = sampleCorrelation(classMeans(source, problem.sourceLabels), classMeans(order, truth));
  const accuracy = hiddenAccuracy(problem, truth, result.labels);
  return { measures: { correlation: rounded(correlation), accuracy, seconds } };
}

export function rowMeans(x: DenseMatrix): number[] {
  return range(x.rows).map((row) => sum(rowOf(x, row)) / x.columns);
}

/**
 * COOT's first sample plan. Under the product plan of the features, the cost of pairing rows i and j is
 * −2 mean(x_i) mean(y_j), apart from a term for each row that no plan can change.
 */
export function firstPlan(source: readonly number[], target: readonly number[]): Plan {
  const cost = tabulate(source.length, target.length, (i, j) => -2 * source[i] * target[j]);
  return sinkhorn(cost, { epsilon: PAPER_EPSILON }).plan;
}

function classMeans(values: readonly number[], labels: readonly number[]): number[] {
  return [...new Set(labels)]
    .sort((a, b) => a - b)
    .map((label) => mean(values.filter((_, row) => labels[row] === label)));
}
