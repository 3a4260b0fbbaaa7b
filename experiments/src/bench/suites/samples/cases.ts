import type { DenseMatrix } from "@coot/core";
import { squaredDistances, tabulate } from "@coot/core/internal/matrix";
import { createRandom, type Random } from "@coot/core/internal/random";
import type { Case } from "../../case.ts";
import type { Problem, Task } from "../../task.ts";

function compare(
  title: string,
  solver: string,
  draw: (random: Random) => Problem,
  settings: Task["settings"] = {},
): Case {
  return {
    title,
    peer: "POT 0.9",
    target: 1,
    values: "equal",
    task: (seed) => ({ solver, settings, problems: [draw(createRandom(seed))] }),
  };
}

/** Points at a mean squared distance of about 1. */
function cloud(random: Random, rows: number, columns: number, shift: number = 0): DenseMatrix {
  return tabulate(rows, columns, () => (random.normal() + shift) / Math.sqrt(2 * columns));
}

function clouds(rows: number, columns: number): (random: Random) => Problem {
  return (random) => ({ x: cloud(random, rows, columns), y: cloud(random, 0.9 * rows, columns, 0.3) });
}

/** Shuffled, noisy copies of one table, under the names t0, t1 and so on. */
function copies(
  random: Random,
  count: number,
  rows: number,
  columns: number,
  change: (copy: DenseMatrix) => DenseMatrix = (copy) => copy,
): Problem {
  const planted = tabulate(rows, columns, random.normal);
  const copy = (): DenseMatrix => {
    const [down, across] = [random.permutation(rows), random.permutation(columns)];
    return tabulate(
      rows,
      columns,
      (i, k) => planted.data[down[i] * columns + across[k]] + 0.1 * random.normal(),
    );
  };
  return Object.fromEntries(Array.from({ length: count }, (_, t) => [`t${t}`, change(copy())]));
}

function metric(name: string): Case {
  return compare(`Exact OT by the ${name} distance, 2500 x 10 against 2250 x 10`, name, clouds(2500, 10));
}

/** Four blobs on a grid of 28 x 28 bins in the unit square. */
function blobs(random: Random): Problem {
  const bins = tabulate(784, 2, (i, k) => (k === 0 ? Math.floor(i / 28) : i % 28) / 27);
  const gaps = squaredDistances(tabulate(4, 2, random.uniform), bins);
  return {
    histograms: { ...gaps, data: gaps.data.map((gap) => Math.exp(-gap / 0.02)) },
    cost: squaredDistances(bins),
  };
}

const LOCAL = { values: "no higher" } as const;

export const CASES: Readonly<Record<string, Case>> = {
  line: {
    ...compare("Exact OT on a line, 20000 a side", "line", (random) => ({
      x: cloud(random, 20_000, 1),
      y: cloud(random, 20_000, 1, 0.3),
    })),
    seconds: 0.1,
  },
  euclidean: metric("euclidean"),
  cityblock: metric("cityblock"),
  cosine: metric("cosine"),
  correlation: metric("correlation"),
  sliced: compare("Sliced Wasserstein, 10000 x 10 against 9000 x 10, 50 directions", "sliced", (random) => ({
    ...clouds(10_000, 10)(random),
    directions: tabulate(50, 10, random.normal),
  })),
  divergence: compare(
    "Sinkhorn divergence, 1000 x 10 against 900 x 10, epsilon 0.1",
    "divergence",
    clouds(1000, 10),
    { epsilon: 0.1 },
  ),
  "max-cost": {
    ...compare(
      "Assignment with a limit on the cost, 2000 x 1800 in the plane",
      "max_cost",
      (random) => {
        const { x, y } = clouds(2000, 2)(random);
        return { cost: squaredDistances(x, y) };
      },
      { maxCost: 0.005 },
    ),
    peer: "SciPy",
  },
  "map-points": compare(
    "Entropic OT, 1000 x 10 against 900 x 10, and the map of 20000 new points",
    "map_points",
    (random) => ({ ...clouds(1000, 10)(random), rows: cloud(random, 20_000, 10) }),
    { epsilon: 0.1 },
  ),
  "map-rows": {
    ...compare("COOT, 500 x 100 twice, and the map of 20000 new rows", "map_rows", (random) => ({
      ...copies(random, 2, 500, 100),
      rows: tabulate(20_000, 100, random.normal),
    })),
    values: "shown",
  },
  "barycenter-fixed": compare(
    "Wasserstein barycenter of 4 histograms on 784 fixed bins, epsilon 0.005",
    "fixed",
    blobs,
    { epsilon: 0.005 },
  ),
  "barycenter-free": {
    ...compare("Wasserstein barycenter of 3 clouds of 600 x 5 on 300 free points", "free", (random) => ({
      t0: cloud(random, 600, 5),
      t1: cloud(random, 600, 5, 1),
      t2: cloud(random, 600, 5, 2),
      start: cloud(random, 300, 5),
    })),
    ...LOCAL,
  },
  "barycenter-gw": {
    ...compare("GW barycenter of 3 matrices of 200 x 200", "gromov", (random) =>
      copies(random, 3, 200, 3, (points) => squaredDistances(points)),
    ),
    ...LOCAL,
  },
  "barycenter-coot": {
    ...compare("COOT barycenter of 4 tables of 300 x 30, against a loop over POT's COOT", "coot", (random) =>
      copies(random, 4, 300, 30),
    ),
    ...LOCAL,
  },
  distances: {
    ...compare("COOT between all pairs of 6 tables of 300 x 30", "distances", (random) =>
      copies(random, 6, 300, 30),
    ),
    ...LOCAL,
  },
};
