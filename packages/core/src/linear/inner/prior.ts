import { balanceBlocks } from "../../costs/blocks.ts";
import { DenseCost } from "../../costs/cost.ts";
import { leastCosts, subtractPotentials } from "../../costs/offsets.ts";
import { checkShape, readCostMatrix } from "../../input/matrix.ts";
import { isBalanced, type Relaxation } from "../../marginals/relaxation.ts";
import { Supports } from "../../marginals/support.ts";
import { zeros } from "../../matrix/dense.ts";
import type { DenseMatrix, Marginals, MatrixLike } from "../../matrix/types.ts";
import { dot } from "../../matrix/vector.ts";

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
  relaxation: Relaxation = {},
): { supports: Supports; prior?: Prior } {
  if (input === undefined) return { supports: Supports.of(marginals) };
  const cost = readCostMatrix(name, input);
  checkShape(name, cost, marginals.rows.length, marginals.columns.length);
  const supports = Supports.of(
    isBalanced(relaxation) && cost.forbids ? balanceBlocks(new DenseCost(cost), marginals) : marginals,
  );
  return { supports, prior: { name, ...reduce(supports.restrict(cost), supports.marginals, relaxation) } };
}

/** Takes out the least entries that every plan pays. Large ones would swamp the loss. */
function reduce(prior: DenseMatrix, weights: Marginals, relaxation: Relaxation): Omit<Prior, "name"> {
  const matrix = zeros(prior.rows, prior.columns);
  const least = leastCosts(prior, relaxation);
  subtractPotentials(matrix, prior, least);
  return { matrix, constant: dot(weights.rows, least.rows) + dot(weights.columns, least.columns) };
}
