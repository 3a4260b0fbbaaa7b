import type { DenseMatrix } from "@coot/core";
import { sparseFromEntries, squaredDistances, tabulate } from "@coot/core/internal/matrix";
import { createRandom, type Random } from "@coot/core/internal/random";
import type { Case } from "../../case.ts";
import type { Problem, Task } from "../../task.ts";

type Entry = (random: Random, row: number, column: number) => number;

const PER_ROW = 10;

function normals(random: Random, rows: number, columns: number): DenseMatrix {
  return tabulate(rows, columns, random.normal);
}

function single(
  solver: string,
  draw: (random: Random) => Problem,
  settings: Task["settings"] = {},
): Case["task"] {
  return (seed) => ({ solver, settings, problems: [draw(createRandom(seed))] });
}

function dense(what: string, draw: (random: Random) => DenseMatrix): Case {
  const task = single("assign", (random) => ({ cost: draw(random) }));
  return { title: `Assignment, ${what}`, peer: "SciPy", target: 1, values: "equal", task };
}

/**
 * Ten random pairs a row, of which one is on the diagonal. The weights are the marginals of a random plan on them, so
 * the problem is feasible with the weights and without.
 */
function sparsePairs(random: Random, size: number, entry: Entry): Problem {
  const rows = Array.from({ length: size * PER_ROW }, (_, k) => Math.floor(k / PER_ROW));
  const columns = rows.map((i, k) => (k % PER_ROW === 0 ? i : random.integer(size)));
  const { rowStarts, columnIndices, values } = sparseFromEntries(size, size, rows, columns, rows);
  const [rowWeights, columnWeights] = [new Float64Array(size), new Float64Array(size)];
  for (let i = 0; i < size; i++) {
    for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++) {
      const mass = random.uniform() / size;
      values[k] = entry(random, i, columnIndices[k]);
      rowWeights[i] += mass;
      columnWeights[columnIndices[k]] += mass;
    }
  }
  const lists = { rowStarts, columnIndices, values, rowWeights, columnWeights };
  return Object.fromEntries(
    Object.entries(lists).map(([name, list]) => [
      name,
      { rows: 1, columns: list.length, data: Float64Array.from(list) },
    ]),
  );
}

function sparse(what: string, size: number, entry: Entry): Case {
  const task = single("sparse_assign", (random) => sparsePairs(random, size, entry));
  return {
    title: `Sparse assignment, ${size} a side, ${what}`,
    peer: "SciPy",
    target: 1,
    values: "equal",
    task,
  };
}

/** SciPy takes a stored 0 for an absent pair, so the costs stay above it. */
const uniform: Entry = (random) => 1 + random.uniform();

function sparseTransport(epsilon: number): Case {
  return {
    title: `Sparse ${epsilon > 0 ? `Sinkhorn, epsilon ${epsilon}` : "exact OT"}, 100000 a side, uneven weights`,
    megabytes: 1000,
    task: single("sparse_transport", (random) => sparsePairs(random, 100_000, uniform), { epsilon }),
  };
}

export const CASES: Readonly<Record<string, Case>> = {
  assign: dense("2000 x 2000, uniform costs", (random) => tabulate(2000, 2000, random.uniform)),
  "assign-easy": dense("1000 x 4000, uniform costs", (random) => tabulate(1000, 4000, random.uniform)),
  "assign-tied": dense("2000 x 2000, costs from 1 to 10", (random) =>
    tabulate(2000, 2000, () => 1 + random.integer(10)),
  ),
  "assign-points": dense("2000 x 2000, squared distances in the plane", (random) =>
    squaredDistances(normals(random, 2000, 2), normals(random, 2000, 2)),
  ),
  "assign-hard": dense("1000 x 1000, Machol and Wien's costs i·j", () =>
    tabulate(1000, 1000, (i, j) => i * j),
  ),
  "sparse-assign": sparse("uniform costs", 20_000, uniform),
  "sparse-assign-easy": sparse(
    "a cheap diagonal",
    100_000,
    (random, i, j) => (i === j ? 1 : 2) + random.uniform(),
  ),
  "sparse-assign-tied": sparse("costs from 1 to 5", 20_000, (random) => 1 + random.integer(5)),
  "sparse-assign-hard": sparse("costs i·j", 10_000, (_, i, j) => (i + 1) * (j + 1)),
  "sparse-exact": sparseTransport(0),
  "sparse-entropic": sparseTransport(0.05),
  "points-exact": {
    title: "Exact OT between points, 20000 x 10 against 20000 x 10",
    megabytes: 1000,
    task: single("points", (random) => ({ x: normals(random, 20_000, 10), y: normals(random, 20_000, 10) })),
  },
  "tiles-10000": tiles(10_000),
  "tiles-30000": { ...tiles(30_000), slow: true },
};

function tiles(samples: number): Case {
  const draw = (random: Random): Problem => ({
    x: normals(random, samples, 20),
    y: normals(random, samples, 10),
  });
  return {
    title: `Entropic COOT, epsilon 0.1 on the samples, ${samples} x 20 against ${samples} x 10`,
    megabytes: 1000,
    task: single("tiles", draw, { epsilon: 0.1 }),
  };
}
