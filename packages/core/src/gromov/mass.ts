import { splitIndependentMass } from "../entropic/entropy.ts";
import type { Measures, Subproblem } from "../linear/inner/subproblem.ts";
import { unitPenalty } from "../marginals/product-penalty.ts";
import type { Penalties } from "../marginals/relaxation.ts";
import { sum } from "../matrix/vector.ts";

/** No step changes the logarithm of the mass by more than this. */
const LONGEST = 64;

/**
 * The u nearest downhill from 0 at which unbalanced Gromov-Wasserstein's objective is least along e^u·T. With m the
 * mass of T, that objective is a constant plus
 *
 *     e^(2u) (α + β (u − 1/2)) + e^u (γ + εm (u − 1)),
 *
 * where α is the value plus 2m Σ ρ p log(p/a), β = 2m² Σρ, and γ is the prior plus ε Σ T log(T/ab').
 */
export function bestLogFactor(
  { marginals, value, penalty }: Measures,
  problem: Subproblem,
  rho: Penalties,
): number {
  const { epsilon, marginals: weights } = problem;
  const mass = sum(marginals.rows);
  const alpha = value + 2 * mass * unitPenalty({ marginals, weights }, rho);
  const beta = 2 * mass * mass * (rho.rows + rho.columns);
  const gamma = penalty + epsilon * (mass - splitIndependentMass(weights).kept);
  /** The derivative, over e^u. */
  const slope = (u: number): number => 2 * Math.exp(u) * (alpha + beta * u) + gamma + epsilon * mass * u;

  // Walk downhill until the slope turns, in steps short enough not to pass over a hill, and then bisect.
  const direction = -Math.sign(slope(0));
  let [near, far] = [0, direction / 4];
  while (direction * slope(far) < 0 && Math.abs(far) < LONGEST) [near, far] = [far, far + direction / 4];
  for (let halving = 0; halving < 60; halving++) {
    const middle = (near + far) / 2;
    if (direction * slope(middle) < 0) near = middle;
    else far = middle;
  }
  return near;
}
