import { checkOptions } from "../input/options.ts";
import { denseSinkhorn } from "../linear/sinkhorn.ts";
import { readEntropicOptions } from "../linear/sinkhorn-arguments.ts";
import type { SinkhornOptions, SinkhornResult } from "../linear/types.ts";
import { readCostForm } from "./cost.ts";
import { UnstoredProblem } from "./problem.ts";
import type { TransportCost } from "./types.ts";

/**
 * Entropic optimal transport:
 *
 *     minimise Σ C_ij P_ij + ε KL(P | ab')  over  P ≥ 0  with  P1 = a  and  P'1 = b.
 *
 * With `rho` (unbalanced), the penalties ρ_rows KL(P1 | a) + ρ_columns KL(P'1 | b) replace the constraints. With `mass`
 * (partial), the constraints are P1 ≤ a, P'1 ≤ b and ΣP = mass.
 *
 * It is stable at any epsilon and any scale of the costs.
 * An epsilon below about 1e-14 of the costs may be raised to that; the result reports it.
 *
 * A sparse cost with `absent: "forbidden"` adds P_ij = 0 for each pair that it lacks, and gives a sparse plan. `{ x, y }`
 * stands for C_ij = ‖x_i − y_j‖². If that is large, neither it nor the plan is ever stored.
 *
 * @param cost - C, n x m. `Infinity` forbids a pair.
 * @throws {@link InputError} if an argument is unusable or no plan is feasible.
 */
export function sinkhorn(cost: TransportCost, options: SinkhornOptions = {}): SinkhornResult {
  checkOptions("options", options, [
    "rowWeights",
    "columnWeights",
    "absent",
    "epsilon",
    "rho",
    "mass",
    "start",
    "tolerance",
    "maxIterations",
    "onIteration",
  ]);
  const form = readCostForm(cost, options, { entropic: true });
  if (!form.unstored) return denseSinkhorn(form.dense, options);
  const problem = new UnstoredProblem(form.unstored, options);
  const { epsilon, settings, start } = readEntropicOptions(options, problem, () => problem.sample());
  return problem.solveEntropically(epsilon, settings, start);
}
