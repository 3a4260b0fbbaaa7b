import { inputError, named } from "../error.ts";
import { readMatrix } from "../input/matrix.ts";
import type { DenseMatrix, MatrixLike } from "../matrix/types.ts";

/** A result that can carry rows that it was not solved on. */
export interface Mapping {
  /**
   * For each new row with x's columns, a row with y's columns. Like a method of a class, this is not enumerable: a copy
   * of the result lacks it.
   */
  map(rows: MatrixLike): DenseMatrix;
}

/** Gives a result its `map`, which checks that the rows have `width` columns. The result can still be cloned and compared. */
export function withMap<Result extends object>(
  result: Result,
  width: number,
  carry: (rows: DenseMatrix) => DenseMatrix,
): Result & Mapping {
  function map(input: MatrixLike): DenseMatrix {
    const rows = readMatrix("rows", input);
    if (rows.columns === width) return carry(rows);
    throw inputError`${named("rows")} has ${rows.columns} columns but ${named("x")} has ${width}; new rows need the same columns`;
  }
  return Object.defineProperty(result, "map", { value: map }) as Result & Mapping;
}
