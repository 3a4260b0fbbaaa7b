// The half-step of unbalanced COOT (Tran et al., AAAI 2023).

import { ROUNDING } from "../descent/minimise.ts";
import { productPenalty, type RelaxedPlan, unitPenalty } from "../descent/product-penalty.ts";
import type { Measures, Step, Transport } from "../descent/transport.ts";
import type { Cost } from "../linear/cost.ts";
import { checkMass, type Penalties, penalisedAxes, scalePenalties } from "../linear/relaxation.ts";
import { sum } from "../matrix/vector.ts";

/** One of the two plans between half-steps. `step` is absent until it has been solved for. */
export interface RelaxedHalf extends RelaxedPlan {
  readonly transport: Transport;
  readonly step: Step | undefined;
}

/** The least share of its mass that a plan keeps in the first sweep, whose costs say little. */
const LEAST_FIRST_SHARE = 0.01;

/**
 * The best P for a fixed Q of mass μ and marginals q1, q2: unbalanced transport with the penalties ρμ, and with
 * ρx Σ q1 log(q1/vx) + ρy Σ q2 log(q2/vy) added to every cost.
 *
 * The loss and the penalties see only the product of the two masses. So that each can be read as a share of its weights,
 * P's share becomes the geometric mean of its best one and Q's. If that would raise the objective, P keeps its last mass,
 * as far as that lies between the best one and this mean.
 */
export function unbalancedStep(own: RelaxedHalf, cost: Cost, other: RelaxedHalf, rho: Penalties): Step {
  const { transport } = own;
  const otherMass = sum(other.marginals.rows);
  const penalties = scalePenalties(rho, otherMass);
  const step = transport.solve(cost, { rho: penalties, mass: transport.mass });
  // A marginal that is held fixes the mass.
  if (penalisedAxes(rho).length < 2) return step;

  // A constant added to every cost only scales the solution, so it is applied here. Shares are logarithms.
  const added = unitPenalty(other, rho);
  const logBestMass =
    (step.logBestMass as number) - added / (penalties.rows + penalties.columns + transport.epsilon);
  const best = logBestMass - Math.log(transport.mass);
  const mean = (best + Math.log(otherMass / other.transport.mass)) / 2;

  function chooseShare(): number {
    if (!own.step || !other.step) return Math.max(mean, Math.log(LEAST_FIRST_SHARE));
    const objectiveOf = (value: number, { penalty, marginals }: Measures): number =>
      value + penalty + productPenalty({ marginals, weights: own.weights }, other, rho);
    const next = transport.describeScaled(step, Math.exp(mean));
    const before = objectiveOf(other.step.value, own.step);
    if (objectiveOf(next.value, next) <= before + ROUNDING * Math.abs(before)) return mean;
    const last = Math.log(sum(own.marginals.rows) / transport.mass);
    return Math.min(Math.max(last, Math.min(best, mean)), Math.max(best, mean));
  }
  const share = chooseShare();
  checkMass(share + Math.log(transport.mass), own.weights);
  return transport.scale(step, Math.exp(share));
}
