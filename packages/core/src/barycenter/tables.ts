// The checks that the barycenters share.
import { describe, inputError, named } from "../error.ts";
import { checkMagnitude, readMatrix } from "../input/matrix.ts";
import { readWeights } from "../input/weights.ts";
import type { Axis, DenseMatrix, MatrixLike } from "../matrix/types.ts";
import { sum } from "../matrix/vector.ts";

/** For each table, a weight for each of its rows or columns. A table that has `undefined` is weighted uniformly. */
export type WeightLists = readonly (ArrayLike<number> | undefined)[];

export function readTables(input: readonly MatrixLike[]): DenseMatrix[] {
  if (!Array.isArray(input))
    throw inputError`${named("tables")} must be an array of matrices; got ${describe(input)}`;
  if (input.length === 0) throw inputError`${named("tables")} is empty; a barycenter needs at least one`;
  return Array.from(input, (table, t) => {
    const matrix = readMatrix(`tables[${t}]`, table);
    checkMagnitude(`tables[${t}]`, matrix.data, 1e140);
    return matrix;
  });
}

/** Weights, divided by their total. */
export function readShares(
  name: string,
  weights: ArrayLike<number> | undefined,
  length: number,
): Float64Array {
  const given = readWeights(name, weights, length);
  const total = sum(given);
  return weights === undefined ? given : given.map((weight) => weight / total);
}

export function readWeightLists(
  name: string,
  lists: WeightLists | undefined,
  tables: readonly DenseMatrix[],
  axis: Axis,
): Float64Array[] {
  if (lists !== undefined && !(Array.isArray(lists) && lists.length === tables.length))
    throw inputError`${named(name)} must be an array of ${tables.length} lists of weights, one for each table`;
  return tables.map((table, t) => readShares(`${name}[${t}]`, lists?.[t], table[axis]));
}
