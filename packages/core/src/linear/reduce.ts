import type { DenseMatrix } from "../matrix/types.ts";
import { holds, type Relaxation } from "./relaxation.ts";
import type { Potentials } from "./types.ts";

/**
 * The least cost of each row, and then of each column. Every plan pays these, so subtracting them changes no plan. On an
 * axis whose marginal is not held they are 0, and so they are for a line whose pairs are all forbidden.
 */
export function leastCosts({ rows, columns, data }: DenseMatrix, relaxation: Relaxation): Potentials {
  const least = { rows: new Float64Array(rows), columns: new Float64Array(columns) };
  const finite = (cost: number): number => (cost < Infinity ? cost : 0);
  for (let i = 0; holds(relaxation, "rows") && i < rows; i++) {
    let low = Infinity;
    for (let j = 0; j < columns; j++) low = Math.min(low, data[i * columns + j]);
    least.rows[i] = finite(low);
  }
  if (!holds(relaxation, "columns")) return least;
  const lows = least.columns.fill(Infinity);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) lows[j] = Math.min(lows[j], data[i * columns + j] - least.rows[i]);
  }
  return { rows: least.rows, columns: lows.map(finite) };
}

/** out_ij = C_ij − f_i − g_j. The rounding error of f_i + g_j is subtracted too, so small differences survive. */
export function subtractPotentials(
  out: DenseMatrix,
  { rows, columns, data }: DenseMatrix,
  potentials: Potentials,
): void {
  const reduced = out.data;
  for (let i = 0; i < rows; i++) {
    const f = potentials.rows[i];
    for (let j = 0; j < columns; j++) {
      const g = potentials.columns[j];
      const total = f + g;
      const error = Math.abs(f) >= Math.abs(g) ? f - total + g : g - total + f;
      reduced[i * columns + j] = data[i * columns + j] - total - error;
    }
  }
}
