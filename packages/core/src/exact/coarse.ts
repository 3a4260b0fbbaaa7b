import { type FullForm, store } from "../costs/forms.ts";
import { minimaInStrips } from "../kernels/gibbs/dense.ts";
import type { Block, Workspace } from "../kernels/workspace.ts";
import { rowOf, selectRows } from "../matrix/dense.ts";
import type { Marginals, Potentials } from "../matrix/types.ts";
import { sum } from "../matrix/vector.ts";
import { createRandom, type Random } from "../random.ts";

const SHRINK = 4;
/** A problem with fewer rows is solved as quickly without an estimate. */
const SMALLEST = 256;

/**
 * Estimates the column potentials from the solution for a quarter of the rows and columns, which `solve` finds the same
 * way. Good potentials give a good first basis, and tell which arcs are worth listing; bad ones cost only time.
 */
export function estimatePotentials(
  workspace: Workspace,
  cost: FullForm,
  cap: number,
  marginals: Marginals,
  solve: (cost: FullForm, marginals: Marginals) => Potentials,
): Float64Array {
  const estimate = new Float64Array(marginals.columns.length);
  if (marginals.rows.length < SMALLEST) return estimate;
  const random = createRandom(0);
  const rows = sample(marginals.rows, Math.ceil(marginals.rows.length / SHRINK), random);
  // Columns that are few beside the rows are all kept.
  const whole = estimate.length <= rows.length;
  const columns = whole
    ? Array.from(estimate.keys())
    : sample(marginals.columns, Math.ceil(estimate.length / SHRINK), random);
  const even = (count: number): Float64Array => new Float64Array(count).fill(sum(marginals.rows) / count);

  return workspace.scoped(() => {
    const coarse = { rows: even(rows.length), columns: whole ? marginals.columns : even(columns.length) };
    const potentials = solve(select(workspace, cost, cap, rows, columns), coarse);
    if (whole) return potentials.columns;
    // g_j = min_i (C_ij − f_i) over the sampled rows.
    const strip = (top: number, bottom: number): Block => entriesOf(workspace, cost, rows.slice(top, bottom));
    const minima = minimaInStrips(workspace.vector(estimate.length), potentials.rows, strip);
    // A column that is forbidden to every sampled row has no estimate.
    return minima.map((g) => Math.min(g, cap));
  });
}

/** One position from each of `count` stretches of equal weight. */
function sample(weights: Float64Array, count: number, random: Random): number[] {
  const stretch = sum(weights) / count;
  let position = 0;
  let reached = weights[0];
  return Array.from({ length: count }, (_, k) => {
    const point = (k + random.uniform()) * stretch;
    while (reached <= point && position < weights.length - 1) reached += weights[++position];
    return position;
  });
}

function select(
  workspace: Workspace,
  cost: FullForm,
  cap: number,
  rows: number[],
  columns: number[],
): FullForm {
  if (cost.kind === "factored") {
    const [left, right] = [selectRows(cost.left, rows), selectRows(cost.right, columns)];
    return {
      kind: "factored",
      left: workspace.upload(left),
      right: workspace.upload(right),
      metric: cost.metric,
    };
  }
  const matrix = workspace.matrix(rows.length, columns.length);
  for (let i = 0; i < rows.length; i++) {
    const [from, to] = [rowOf(cost.matrix, rows[i]), rowOf(matrix, i)];
    for (let j = 0; j < columns.length; j++) to[j] = Math.min(cap, from[columns[j]]);
  }
  return { kind: "dense", matrix };
}

function entriesOf(workspace: Workspace, cost: FullForm, rows: number[]): Block {
  if (cost.kind === "dense") return workspace.upload(selectRows(cost.matrix, rows));
  const left = workspace.upload(selectRows(cost.left, rows));
  return store(workspace.matrix(rows.length, cost.right.rows), { ...cost, left });
}
