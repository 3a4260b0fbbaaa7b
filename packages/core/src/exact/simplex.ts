import type { CostForm, CostShape } from "../costs/forms.ts";
import type { Basis } from "../kernels/simplex.ts";
import type { Workspace } from "../kernels/workspace.ts";
import type { Coupling } from "../linear/coupling.ts";
import { DenseSimplex } from "../linear/exact.ts";
import { borderWeights, PartialSimplex } from "../linear/partial.ts";
import type { Potentials } from "../linear/types.ts";
import type { Marginals } from "../matrix/types.ts";
import type { OnIteration, Status } from "../status.ts";
import { SparseSimplex } from "./sparse/simplex.ts";

/**
 * Exact transport for fixed positive weights. Weights alone decide which bases are feasible, so a solve goes on from the
 * last one's if it can.
 */
export interface NetworkSimplex {
  /** The number of pivots so far. */
  readonly pivots: number;
  /** Throws if forbidden pairs leave no plan. */
  solve(cost: CostForm): Status;
  /** Valid until the next solve. */
  plan(): Coupling;
  potentials(): Potentials;
  /** The basis, if this simplex can go on from one. */
  save(): Basis | undefined;
  /** Goes on from a saved basis or, without one, from nothing. */
  restore(basis?: Basis): void;
}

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
    return new PartialSimplex(workspace, weights, balanced);
  }
  if (shape.sparse) return new SparseSimplex(workspace, weights, onIteration);
  return new DenseSimplex(workspace, weights, shape.rank, onIteration);
}
