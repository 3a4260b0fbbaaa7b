import { checkOptions } from "../input/options.ts";
import { denseEmd } from "../linear/emd.ts";
import type { EmdOptions, EmdResult } from "../linear/types.ts";
import { readCostForm } from "./cost.ts";
import { unstoredEmd } from "./exact.ts";
import type { TransportCost } from "./types.ts";

/**
 * Exact optimal transport by the network simplex:
 *
 *     minimise Σ C_ij P_ij  over  P ≥ 0  with  P1 = a  and  P'1 = b.
 *
 * There is no cap on the pivots. The result is proved optimal in double precision, to about 1e-13 of the largest cost
 * that the plan uses, however large the unused ones are.
 *
 * With `mass` (partial), the constraints are P1 ≤ a, P'1 ≤ b and ΣP = mass. With `rho` (unbalanced), there are none:
 *
 *     minimise Σ C_ij P_ij + ρ_rows KL(P1 | a) + ρ_columns KL(P'1 | b)  over  P ≥ 0.
 *
 * That is no linear program. It is solved as the limit of `sinkhorn`, to about 1e-8.
 *
 * A sparse cost with `absent: "forbidden"` adds P_ij = 0 for each pair that it lacks, and is solved in memory that grows
 * with its entries. `{ x, y }` stands for C_ij = ‖x_i − y_j‖². If that is large it is never stored, and the proof is to
 * about 1e-14 of the points' squared spread.
 *
 * @param cost - C, n x m. `Infinity` forbids a pair.
 * @throws {@link InputError} if an argument is unusable or no plan is feasible.
 */
export function emd(cost: TransportCost, options: EmdOptions = {}): EmdResult {
  checkOptions("options", options, [
    "rowWeights",
    "columnWeights",
    "absent",
    "rho",
    "mass",
    "start",
    "onIteration",
  ]);
  const form = readCostForm(cost, options, { entropic: options.rho !== undefined });
  return form.unstored ? unstoredEmd(form.unstored, options) : denseEmd(form.dense, options);
}
