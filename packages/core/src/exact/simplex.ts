import type { CostForm } from "../costs/forms.ts";
import type { Basis } from "../kernels/simplex/tree.ts";
import type { Potentials } from "../matrix/types.ts";
import type { Coupling } from "../plans/coupling.ts";
import type { Status } from "../status.ts";

/**
 * Exact transport for fixed positive weights. Weights alone decide which bases are feasible, so a solve goes on from the
 * last one's if it can.
 */
export interface NetworkSimplex {
  /** Throws if forbidden pairs leave no plan. */
  solve(cost: CostForm): Status;
  /** Valid until the next solve. */
  plan(): Coupling;
  potentials(): Potentials;
  /** The number of pivots that the last solve took. */
  pivots(): number;
  /** The basis, if this simplex can go on from one. */
  save(): Basis | undefined;
  /** Goes on from a saved basis or, without one, from nothing. */
  restore(basis?: Basis): void;
}
