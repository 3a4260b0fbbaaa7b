import { holds, type Relaxation } from "../marginals/relaxation.ts";
import { rowOf } from "../matrix/dense.ts";
import { isSparse } from "../matrix/sparse.ts";
import { storedRow } from "../matrix/sparse-entries.ts";
import { AXES, type Matrix, type Potentials } from "../matrix/types.ts";
import { largestMagnitude } from "../matrix/vector.ts";
import type { CostLine } from "./cost.ts";

/** The rounding error of a cost this many times epsilon changes the plan's entries by 1e-8 of themselves. */
export const LARGE_OFFSET: number = 2 ** 26;

/**
 * The least cost of each row, and then of each column. Every plan pays these, so subtracting them changes no plan. On an
 * axis whose marginal is not held they are 0, and so they are for a line whose pairs are all forbidden.
 */
export function leastCosts(cost: Matrix, relaxation: Relaxation): Potentials {
  const least = { rows: new Float64Array(cost.rows), columns: new Float64Array(cost.columns) };
  const finite = (entry: number): number => (entry < Infinity ? entry : 0);
  for (let i = 0; holds(relaxation, "rows") && i < cost.rows; i++) {
    const { values } = lineOf(cost, i);
    let low = Infinity;
    for (let k = 0; k < values.length; k++) low = Math.min(low, values[k]);
    least.rows[i] = finite(low);
  }
  if (!holds(relaxation, "columns")) return least;
  const lows = least.columns.fill(Infinity);
  for (let i = 0; i < cost.rows; i++) {
    const { indices, values } = lineOf(cost, i);
    for (let k = 0; k < values.length; k++) {
      const j = indices ? indices[k] : k;
      lows[j] = Math.min(lows[j], values[k] - least.rows[i]);
    }
  }
  return { rows: least.rows, columns: lows.map(finite) };
}

/** The rows' and columns' least costs, if they are so large beside epsilon that they would round it away. */
export function largeOffsets(cost: Matrix, relaxation: Relaxation, epsilon: number): Potentials | undefined {
  const least = leastCosts(cost, relaxation);
  return AXES.some((axis) => largestMagnitude(least[axis]) >= LARGE_OFFSET * epsilon) ? least : undefined;
}

/**
 * out_ij = C_ij − f_i − g_j, for an `out` of the cost's form. The rounding error of f_i + g_j is subtracted too, so small
 * differences survive.
 */
export function subtractPotentials<M extends Matrix>(out: M, cost: M, potentials: Potentials): M {
  for (let i = 0; i < cost.rows; i++) {
    const [{ indices, values }, reduced, f] = [lineOf(cost, i), lineOf(out, i).values, potentials.rows[i]];
    for (let k = 0; k < values.length; k++) {
      const g = potentials.columns[indices ? indices[k] : k];
      const total = f + g;
      const error = Math.abs(f) >= Math.abs(g) ? f - total + g : g - total + f;
      reduced[k] = values[k] - total - error;
    }
  }
  return out;
}

/** The potentials for the whole costs, from those for the costs less `offsets`. */
export function addOffsets(potentials: Potentials, offsets: Potentials | undefined): Potentials {
  const [rows, columns] = AXES.map((axis) =>
    potentials[axis].map((potential, k) => potential + (offsets?.[axis][k] ?? 0)),
  );
  return { rows, columns };
}

function lineOf(matrix: Matrix, row: number): CostLine {
  return isSparse(matrix) ? storedRow(matrix, row) : { values: rowOf(matrix, row) };
}
