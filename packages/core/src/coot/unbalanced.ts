// The half-step and the penalties of unbalanced COOT (Tran et al., AAAI 2023).
import type { Step, Transport } from "../descent/transport.ts";
import { blend } from "../kernels/algebra.ts";
import type { Cost } from "../linear/cost.ts";
import { divergence } from "../linear/divergence.ts";
import type { Penalties } from "../linear/dual.ts";
import type { Marginals } from "../matrix/types.ts";
import { sum } from "../matrix/vector.ts";

/** A plan's marginals, and the weights that they are drawn to. */
export interface RelaxedPlan {
  readonly marginals: Marginals;
  readonly weights: Marginals;
}

const AXES = ["rows", "columns"] as const;

/** The plan's mass beyond the weights' total. */
function excessMass({ marginals, weights }: RelaxedPlan, axis: keyof Marginals): number {
  return sum(marginals[axis]) - sum(weights[axis]);
}

function marginalDivergence({ marginals, weights }: RelaxedPlan, axis: keyof Marginals): number {
  return divergence(marginals[axis], weights[axis]);
}

/**
 * The best P for a fixed Q of mass μ and marginals q1, q2: unbalanced transport with the penalties ρμ, and with
 * ρx Σ q1 log(q1/vx) + ρy Σ q2 log(q2/vy) added to every cost. P is then scaled by √(μ / its mass), which draws the two
 * masses together.
 */
export function unbalancedStep(transport: Transport, cost: Cost, other: RelaxedPlan, rho: Penalties): Step {
  const { epsilon, marginals: weights } = transport;
  const otherMass = sum(other.marginals.rows);
  const penalties = { rows: rho.rows * otherMass, columns: rho.columns * otherMass };
  const step = transport.solve(cost, penalties);

  // A constant added to every cost only scales the solution, so it is applied here.
  const added = sum(
    AXES.map((axis) => rho[axis] * (marginalDivergence(other, axis) + excessMass(other, axis))),
  );
  const mass = sum(step.marginals.rows);
  const factor =
    Math.sqrt(otherMass / mass) * Math.exp(-added / (2 * (penalties.rows + penalties.columns + epsilon)));
  if (step.plan.kind === "dense") blend(step.plan.matrix, factor, step.plan.matrix, 0);
  const scale = (values: Float64Array): Float64Array => values.map((value) => factor * value);
  // KL(sP | R) = s KL(P | R) + s log s ΣP + (1 − s) ΣR.
  const entropy = factor * Math.log(factor) * mass + (1 - factor) * sum(weights.rows) * sum(weights.columns);
  return {
    ...step,
    marginals: { rows: scale(step.marginals.rows), columns: scale(step.marginals.columns) },
    value: factor * step.value,
    penalty: factor * step.penalty + epsilon * entropy,
  };
}

/** ρx KL((P1)(Q1)' | wx vx') + ρy KL((P'1)(Q'1)' | wy vy'), by KL(pq' | wv') = Σq KL(p | w) + Σp KL(q | v) + (Σp − Σw)(Σq − Σv). */
export function marginalPenalty(p: RelaxedPlan, q: RelaxedPlan, rho: Penalties): number {
  const [pMass, qMass] = [sum(p.marginals.rows), sum(q.marginals.rows)];
  return sum(
    AXES.map(
      (axis) =>
        rho[axis] *
        (qMass * marginalDivergence(p, axis) +
          pMass * marginalDivergence(q, axis) +
          excessMass(p, axis) * excessMass(q, axis)),
    ),
  );
}
