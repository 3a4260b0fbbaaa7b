// The half-step and the penalties of unbalanced COOT (Tran et al., AAAI 2023).
import type { Step, Transport } from "../descent/transport.ts";
import type { Margins } from "../input/weights.ts";
import { blend } from "../kernels/algebra.ts";
import type { Cost } from "../linear/cost.ts";
import { information } from "../linear/divergence.ts";
import type { Penalties } from "../linear/dual.ts";
import { sum } from "../matrix/vector.ts";

/** A plan's margins, and the weights that they are drawn to. */
export interface Drawn {
  readonly margins: Margins;
  readonly weights: Margins;
}

/** ρx Σ q1 log(q1/vx) + ρy Σ q2 log(q2/vy), for the margins q1 and q2. */
function strain({ margins, weights }: Drawn, rho: Penalties): number {
  return (
    rho.rows * information(margins.rows, weights.rows) +
    rho.columns * information(margins.columns, weights.columns)
  );
}

/**
 * The best P for a fixed Q of mass μ: unbalanced transport with the penalties ρμ, and Q's strain added to every cost.
 * P is then scaled by √(μ / its mass), which draws the two masses together. Writes to the cost, which must be stored.
 */
export function unbalancedStep(transport: Transport, cost: Cost, other: Drawn, rho: Penalties): Step {
  if (cost.kind !== "stored") throw new TypeError("an unbalanced step needs a stored cost");
  const otherMass = sum(other.margins.rows);
  const shift = strain(other, rho);
  const { data } = cost.matrix;
  for (let k = 0; k < data.length; k++) data[k] += shift;
  const step = transport.solve(cost, { rows: rho.rows * otherMass, columns: rho.columns * otherMass });

  const mass = sum(step.margins.rows);
  const factor = Math.sqrt(otherMass / mass);
  if (step.plan.kind === "dense") blend(step.plan.matrix, factor, step.plan.matrix, 0);
  const scale = (values: Float64Array): Float64Array => values.map((value) => factor * value);
  return {
    ...step,
    margins: { rows: scale(step.margins.rows), columns: scale(step.margins.columns) },
    value: factor * (step.value - shift * mass),
    penalty: factor * (step.penalty + transport.epsilon * mass * Math.log(factor)),
  };
}

/** ρx KL((P1)(Q1)' | wx vx') + ρy KL((P'1)(Q'1)' | wy vy'). */
export function marginPenalty(p: Drawn, q: Drawn, rho: Penalties): number {
  const [pMass, qMass] = [sum(p.margins.rows), sum(q.margins.rows)];
  const lost = (side: keyof Margins): number =>
    rho[side] * (sum(p.weights[side]) * sum(q.weights[side]) - pMass * qMass);
  return qMass * strain(p, rho) + pMass * strain(q, rho) + lost("rows") + lost("columns");
}
