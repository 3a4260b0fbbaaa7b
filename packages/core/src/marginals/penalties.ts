import type { Axis, Marginals } from "../matrix/types.ts";
import { sum } from "../matrix/vector.ts";
import { type Penalties, penalisedAxes, type Relaxation } from "./relaxation.ts";

/** KL(p | q) = Σ p log(p/q) − p + q, with 0 log 0 = 0. Term by term, so that it stays accurate when p is near q. */
export function divergence(p: Float64Array, q: Float64Array): number {
  let total = 0;
  for (let i = 0; i < p.length; i++) total += divergenceTerm(p[i], q[i]);
  return total;
}

function divergenceTerm(p: number, q: number): number {
  if (p === 0) return q;
  const excess = p - q;
  return p * (Math.abs(excess) < q / 2 ? Math.log1p(excess / q) : logRatio(p, q)) - excess;
}

/** log(p/q), even where the ratio underflows or overflows. */
export function logRatio(p: number, q: number): number {
  const ratio = p / q;
  return ratio > 0 && ratio < Infinity ? Math.log(ratio) : Math.log(p) - Math.log(q);
}

/** ρ_rows KL(P1 | a) + ρ_columns KL(P'1 | b), over the marginals that are penalised. */
export function marginalPenalty(marginals: Marginals, weights: Marginals, { rho }: Relaxation): number {
  return sum(
    penalisedAxes(rho).map((axis) => (rho as Penalties)[axis] * divergence(marginals[axis], weights[axis])),
  );
}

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
