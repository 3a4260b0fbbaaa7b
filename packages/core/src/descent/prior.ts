import { checkShape, readCost } from "../input/matrix.ts";
import type { Margins } from "../input/weights.ts";
import { balanceBlocks } from "../linear/blocks.ts";
import { Frame } from "../linear/support.ts";
import type { DenseMatrix, MatrixLike } from "../matrix/types.ts";
import { dot } from "../matrix/vector.ts";

/** A checked prior M, on the rows and columns that have weight: ⟨M, P⟩ = ⟨matrix, P⟩ + constant. */
export interface Prior {
  readonly name: string;
  readonly matrix: DenseMatrix;
  readonly constant: number;
}

/** Reads a prior, which may forbid pairs and so has a say in how the weights are balanced. */
export function readPrior(
  name: string,
  input: MatrixLike | undefined,
  margins: Margins,
  balanced: boolean,
): { frame: Frame; prior?: Prior } {
  if (input === undefined) return { frame: Frame.of(margins) };
  const cost = readCost(name, input);
  checkShape(name, cost, margins.rows.length, margins.columns.length);
  const frame = Frame.of(balanced ? balanceBlocks(cost, margins) : margins);
  const matrix = frame.restrict(cost);
  return { frame, prior: { name, ...(balanced ? reduce(matrix, frame.margins) : { matrix, constant: 0 }) } };
}

/** Takes out each row's and column's least entry. Every plan pays those, and large ones would swamp the loss. */
function reduce({ rows, columns, data: entries }: DenseMatrix, margins: Margins): Omit<Prior, "name"> {
  const data = entries.slice();
  function lowerLine(start: number, step: number, length: number): number {
    let least = Infinity;
    for (let k = 0; k < length; k++) least = Math.min(least, data[start + k * step]);
    // A line that is all forbidden stays so, to be refused as infeasible.
    if (least < Infinity) for (let k = 0; k < length; k++) data[start + k * step] -= least;
    return least;
  }
  const rowMinima = margins.rows.map((_, i) => lowerLine(i * columns, 1, columns));
  const columnMinima = margins.columns.map((_, j) => lowerLine(j, columns, rows));
  return {
    matrix: { rows, columns, data },
    constant: dot(margins.rows, rowMinima) + dot(margins.columns, columnMinima),
  };
}
