import type { CostShape } from "../costs/forms.ts";
import type { Workspace } from "../kernels/workspace.ts";
import type { Marginals } from "../matrix/types.ts";
import type { OnIteration } from "../status.ts";
import { DenseSimplex } from "./dense.ts";
import { borderWeights, partialSimplex } from "./partial.ts";
import type { NetworkSimplex } from "./simplex.ts";
import { sparseSimplex } from "./sparse/simplex.ts";

/** The simplex for costs of this shape. Unless they are sparse, it needs at least as many rows as columns. */
export function createSimplex(
  workspace: Workspace,
  weights: Marginals,
  shape: CostShape,
  mass?: number,
  onIteration?: OnIteration,
): NetworkSimplex {
  if (mass !== undefined) {
    const bordered = { ...shape, rank: shape.rank && shape.rank + 1 };
    const balanced = createSimplex(workspace, borderWeights(weights, mass), bordered, undefined, onIteration);
    return partialSimplex(workspace, weights, balanced);
  }
  if (shape.sparse) return sparseSimplex(workspace, weights, onIteration);
  return new DenseSimplex(workspace, weights, shape.rank, onIteration);
}
