import type { Axis, Marginals } from "../matrix/types.ts";
import { sum } from "../matrix/vector.ts";
import { divergence } from "./divergence.ts";
import { type Penalties, penalisedAxes } from "./relaxation.ts";

/** A plan's marginals, and the weights that they are drawn to. */
export interface RelaxedPlan {
  readonly marginals: Marginals;
  readonly weights: Marginals;
}

/** ρx KL((P1)(Q1)' | wx vx') + ρy KL((P'1)(Q'1)' | wy vy'), by KL(pq' | wv') = Σq KL(p | w) + Σp KL(q | v) + (Σp − Σw)(Σq − Σv). */
export function productPenalty(p: RelaxedPlan, q: RelaxedPlan, rho: Penalties): number {
  const [pMass, qMass] = [sum(p.marginals.rows), sum(q.marginals.rows)];
  return sum(
    penalisedAxes(rho).map(
      (axis) =>
        rho[axis] *
        (qMass * marginalDivergence(p, axis) +
          pMass * marginalDivergence(q, axis) +
          excessMass(p, axis) * excessMass(q, axis)),
    ),
  );
}

/** ρx Σ q1 log(q1/vx) + ρy Σ q2 log(q2/vy): what the penalty charges for each unit of the other plan's mass. */
export function unitPenalty(q: RelaxedPlan, rho: Penalties): number {
  return sum(
    penalisedAxes(rho).map((axis) => rho[axis] * (marginalDivergence(q, axis) + excessMass(q, axis))),
  );
}

/** The plan's mass beyond the weights' total. */
function excessMass({ marginals, weights }: RelaxedPlan, axis: Axis): number {
  return sum(marginals[axis]) - sum(weights[axis]);
}

function marginalDivergence({ marginals, weights }: RelaxedPlan, axis: Axis): number {
  return divergence(marginals[axis], weights[axis]);
}
