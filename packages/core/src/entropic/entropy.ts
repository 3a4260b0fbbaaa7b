import { Block } from "../kernels/workspace.ts";
import { divergence } from "../marginals/penalties.ts";
import { referenceMass } from "../marginals/relaxation.ts";
import { rowOf } from "../matrix/dense.ts";
import type { Marginals, Potentials } from "../matrix/types.ts";
import { dot, sum } from "../matrix/vector.ts";

/**
 * Splits Σab', the term of KL(P | ab') that no plan changes, into a part of about a plan's mass and a constant. Under
 * heavy weights the whole is so much larger than the rest of the objective that it would round its changes away.
 */
export function splitIndependentMass(weights: Marginals): { kept: number; constant: number } {
  const whole = sum(weights.rows) * sum(weights.columns);
  const kept = whole > 2 ? referenceMass(weights) : whole;
  return { kept, constant: whole - kept };
}

/** A plan P_ij = a_i b_j exp((f_i + g_j − C_ij) / ε), with its marginals and its cost. */
export interface GibbsPlan<Plan> {
  /** Valid until the next solve. */
  readonly plan: Plan;
  readonly potentials: Potentials;
  /** P1 and P'1. */
  readonly marginals: Marginals;
  /** ⟨C, P⟩. */
  readonly value: number;
}

/** ε KL(P | ab'), without ε times the constant of `splitIndependentMass`. */
export function entropyOf(
  { plan, potentials, marginals, value }: GibbsPlan<unknown>,
  weights: Marginals,
  epsilon: number,
): number {
  const mass = sum(marginals.rows);
  const { kept, constant } = splitIndependentMass(weights);
  // ε log(P_ij / a_i b_j) = f_i + g_j − C_ij, which saves a logarithm an entry but has an error of a few ulps of ε.
  // Only a dense plan is gone through to avoid that error.
  if (!(plan instanceof Block) || epsilon * mass < 1e4 * Math.abs(value)) {
    const logarithms =
      dot(marginals.rows, potentials.rows) + dot(marginals.columns, potentials.columns) - value;
    return logarithms + epsilon * (kept - mass);
  }
  const factor = constant === 0 ? 1 : kept / (kept + constant);
  const byRow = weights.rows.map((a, i) =>
    divergence(
      rowOf(plan, i),
      weights.columns.map((b) => factor * a * b),
    ),
  );
  return epsilon * (sum(byRow) + mass * Math.log(factor));
}
