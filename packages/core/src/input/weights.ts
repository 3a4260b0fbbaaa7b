import { describe, inputError, named, position } from "../error.ts";
import type { Marginals } from "../matrix/types.ts";
import { sum } from "../matrix/vector.ts";

/** Totals within this share of each other count as equal: weights normalised in single precision differ that much. */
export const WEIGHT_ROUNDING = 1e-5;

/** A copy of `length` weights ≥ 0, not all zero. Uniform, with a total of 1, when absent. */
export function readWeights(
  name: string,
  weights: ArrayLike<number> | undefined,
  length: number,
): Float64Array {
  if (weights === undefined) return new Float64Array(length).fill(1 / length);
  if (typeof weights !== "object" || weights?.length !== length) {
    const got =
      typeof weights === "object" && weights?.length !== undefined ? weights.length : describe(weights);
    throw inputError`${named(name)} must hold ${length} weights; got ${got}`;
  }
  const result = new Float64Array(length);
  for (let i = 0; i < length; i++) {
    if (!Number.isFinite(weights[i]) || weights[i] < 0) {
      throw inputError`${named(name)} has ${describe(weights[i])} at ${position({ index: i })}; weights must be finite and at least 0`;
    }
    result[i] = weights[i];
  }
  const total = sum(result);
  if (!(total >= 1e-100 && total <= 1e100))
    throw inputError`${named(name)} sums to ${total}; the total must lie between 1e-100 and 1e100`;
  return result;
}

/** Rescales the columns to the rows' total if the two differ by rounding, and refuses them otherwise. */
export function balance(rowName: string, columnName: string, { rows, columns }: Marginals): Marginals {
  const rowTotal = sum(rows);
  const columnTotal = sum(columns);
  if (Math.abs(rowTotal - columnTotal) > WEIGHT_ROUNDING * Math.max(rowTotal, columnTotal)) {
    const [first, second] = [rowTotal, columnTotal].map((total) => Number(total.toPrecision(12)));
    throw inputError`${named(rowName)} sums to ${first} but ${named(columnName)} to ${second}; the totals must be equal`;
  }
  return { rows, columns: columns.map((weight) => weight * (rowTotal / columnTotal)) };
}
