// Assignment as trackers use it: a pair that costs too much is not made, and a side may be empty.
import type { Cost } from "../costs/cost.ts";
import { MOST_PAIRS } from "../costs/forms.ts";
import type { TransportCost } from "../costs/read.ts";
import { inputError, named } from "../error.ts";
import { entryError } from "../input/matrix.ts";
import { isObject } from "../input/options.ts";
import { buildSparse } from "../matrix/sparse-entries.ts";
import type { SparseMatrix } from "../matrix/types.ts";

/** The pairs that cost at most `maxCost`. */
export function pairsWithin(cost: Cost, maxCost: number): SparseMatrix {
  let count = 0;
  return buildSparse(cost.rows, cost.columns, (i, add) => {
    const { indices, values } = cost.line("rows", i);
    for (let k = 0; k < values.length; k++) {
      if (values[k] > maxCost || values[k] === Infinity) continue;
      const j = indices ? indices[k] : k;
      if (!(values[k] > -Infinity)) throw entryError("cost", i, j, values[k], "finite numbers");
      add(j, values[k]);
      count++;
    }
    if (count > MOST_PAIRS)
      throw inputError`${named("maxCost")} allows more than ${MOST_PAIRS} pairs, which is the limit; lower it`;
  });
}

/** The numbers of rows and of columns, if either is 0. Any other argument is left for the usual checks. */
export function emptyShape(cost: TransportCost): { rows: number; columns: number } | undefined {
  const [rows, columns] =
    isObject(cost) && "x" in cost ? [heightOf(cost.x), heightOf(cost.y)] : [heightOf(cost), widthOf(cost)];
  const known = [rows, columns].every((length) => Number.isSafeInteger(length) && length >= 0);
  return known && rows * columns === 0 ? { rows, columns } : undefined;
}

function heightOf(matrix: TransportCost): number {
  return Array.isArray(matrix) ? matrix.length : (matrix as Cost)?.rows;
}

/** Of an array of rows, only a width of 0 matters. */
function widthOf(matrix: TransportCost): number {
  if (!Array.isArray(matrix)) return (matrix as Cost)?.columns;
  return matrix.every((row) => isObject(row) && "length" in row && row.length === 0) ? 0 : Number.NaN;
}
