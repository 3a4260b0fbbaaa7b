// Exact transport on a line. If the cost is a convex function of x − y, it is optimal to sort both sides and to hand
// the mass over in that order.
import { argsort } from "../matrix/sort.ts";
import type { Marginals, Potentials, SparseMatrix } from "../matrix/types.ts";
import { sum } from "../matrix/vector.ts";

/** The cost |x_i − y_j|, or its square. */
export interface LineCost {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly squared: boolean;
}

/** A path of pairs from the two least points to the two greatest. Each step moves on by one row or by one column. */
export interface Staircase {
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  /** 0 where a row and a column run out together, or a point has no weight. */
  readonly masses: Float64Array;
  readonly costs: Float64Array;
  /** Σ masses · costs. */
  readonly value: number;
}

/** What is left of a weight is rounding error if it is below this share of the pair's lighter weight. */
const LEFTOVER = 1e-13;

/** The optimal plan for weights with equal totals. */
export function climbStaircase({ x, y, squared }: LineCost, { rows: a, columns: b }: Marginals): Staircase {
  const [down, across] = [argsort(x), argsort(y)];
  const length = x.length + y.length - 1;
  const [rows, columns] = [new Int32Array(length), new Int32Array(length)];
  const [masses, costs, paid] = [
    new Float64Array(length),
    new Float64Array(length),
    new Float64Array(length),
  ];
  const lastRow = down.findLastIndex((row) => a[row] > 0);
  const lastColumn = across.findLastIndex((column) => b[column] > 0);
  let supply = a[down[0]];
  let demand = b[across[0]];
  for (let step = 0, i = 0, j = 0; step < length; step++) {
    const row = down[i];
    const column = across[j];
    // The last row and the last column take whatever comes, and the heavier of them takes the totals' rounding error.
    let mass = Math.min(supply, demand);
    if (i === lastRow && (j < lastColumn || a[row] >= b[column])) mass = demand;
    else if (j === lastColumn) mass = supply;
    const leftover = LEFTOVER * Math.min(a[row], b[column]);
    supply = supply - mass > leftover ? supply - mass : 0;
    demand = demand - mass > leftover ? demand - mass : 0;

    const gap = x[row] - y[column];
    rows[step] = row;
    columns[step] = column;
    masses[step] = mass;
    costs[step] = squared ? gap * gap : Math.abs(gap);
    paid[step] = mass * costs[step];
    if (j >= lastColumn ? i < x.length - 1 : i < lastRow && supply === 0) supply = a[down[++i]];
    else if (j < y.length - 1) demand = b[across[++j]];
  }
  return { rows, columns, masses, costs, value: sum(paid) };
}

/**
 * The potentials with f_i + g_j = C_ij on every step. A convex cost makes f_i + g_j ≤ C_ij hold for all other pairs.
 * They are worked out from the middle of the mass, so that a far point at either end does not round the others.
 */
export function potentialsOf({ x, y }: LineCost, { rows, columns, masses, costs }: Staircase): Potentials {
  const [f, g] = [new Float64Array(x.length), new Float64Array(y.length)];
  let middle = 0;
  for (let left = sum(masses) / 2; left > masses[middle]; middle++) left -= masses[middle];
  f[rows[middle]] = costs[middle];
  for (const direction of [1, -1]) {
    for (let step = middle + direction; step >= 0 && step < costs.length; step += direction) {
      if (rows[step] === rows[step - direction]) g[columns[step]] = costs[step] - f[rows[step]];
      else f[rows[step]] = costs[step] - g[columns[step]];
    }
  }
  return { rows: f, columns: g };
}

/** The steps that carry mass, as a matrix. */
export function planOf({ x, y }: LineCost, { rows, columns, masses }: Staircase): SparseMatrix {
  const rowStarts = new Int32Array(x.length + 1);
  for (let step = 0; step < masses.length; step++) if (masses[step] > 0) rowStarts[rows[step] + 1]++;
  for (let i = 0; i < x.length; i++) rowStarts[i + 1] += rowStarts[i];
  // A column's steps follow each other. Going through the columns in order therefore lists each row's in order.
  const firstSteps = new Int32Array(y.length);
  for (let step = masses.length - 1; step >= 0; step--) firstSteps[columns[step]] = step;
  const next = rowStarts.slice();
  const [columnIndices, values] = [new Int32Array(next[x.length]), new Float64Array(next[x.length])];
  for (let j = 0; j < y.length; j++) {
    for (let step = firstSteps[j]; step < masses.length && columns[step] === j; step++) {
      if (masses[step] === 0) continue;
      columnIndices[next[rows[step]]] = j;
      values[next[rows[step]]++] = masses[step];
    }
  }
  return { rows: x.length, columns: y.length, rowStarts, columnIndices, values };
}
