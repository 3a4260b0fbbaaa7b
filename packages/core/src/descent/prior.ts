import { checkShape, readCost } from "../input/matrix.ts";
import { balanceBlocks } from "../linear/blocks.ts";
import { Supports } from "../linear/support.ts";
import type { DenseMatrix, Marginals, MatrixLike } from "../matrix/types.ts";
import { dot } from "../matrix/vector.ts";

/** A checked prior M, on the rows and columns that have weight: ⟨M, P⟩ = ⟨matrix, P⟩ + constant. */
export interface Prior {
  readonly name: string;
  readonly matrix: DenseMatrix;
  readonly constant: number;
}

/** Reads a prior. If its forbidden pairs split the problem into blocks, the weights are balanced block by block. */
export function readPrior(
  name: string,
  input: MatrixLike | undefined,
  marginals: Marginals,
  balanced: boolean,
): { supports: Supports; prior?: Prior } {
  if (input === undefined) return { supports: Supports.of(marginals) };
  const cost = readCost(name, input);
  checkShape(name, cost, marginals.rows.length, marginals.columns.length);
  const supports = Supports.of(balanced ? balanceBlocks(cost, marginals) : marginals);
  const matrix = supports.restrict(cost);
  return {
    supports,
    prior: { name, ...(balanced ? reduce(matrix, supports.marginals) : { matrix, constant: 0 }) },
  };
}

/** Takes out each row's and column's least entry. Every plan pays those, and large ones would swamp the loss. */
function reduce({ rows, columns, data: entries }: DenseMatrix, marginals: Marginals): Omit<Prior, "name"> {
  const data = entries.slice();
  function lowerLine(start: number, step: number, length: number): number {
    let least = Infinity;
    for (let k = 0; k < length; k++) least = Math.min(least, data[start + k * step]);
    // A line that is all forbidden stays so, to be refused as infeasible.
    if (least < Infinity) for (let k = 0; k < length; k++) data[start + k * step] -= least;
    return least;
  }
  const rowMinima = marginals.rows.map((_, i) => lowerLine(i * columns, 1, columns));
  const columnMinima = marginals.columns.map((_, j) => lowerLine(j, columns, rows));
  return {
    matrix: { rows, columns, data },
    constant: dot(marginals.rows, rowMinima) + dot(marginals.columns, columnMinima),
  };
}
