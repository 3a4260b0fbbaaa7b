import type { Axis, Potentials } from "../matrix/types.ts";
import { sum } from "../matrix/vector.ts";
import type { LinearProblem } from "./problem.ts";

/** The best potential for a position, given the other side's weights b_k and the differences C_k − g_k. */
export type Transform = (differences: Float64Array, weights: Float64Array, side: Axis) => number;

/** The transform of exact transport. */
export function leastDifference(differences: Float64Array): number {
  return differences.reduce((a, b) => Math.min(a, b), Infinity);
}

/** The transform of entropic transport: −ε log Σ w_k exp(−x_k / ε). */
export function softMinimum(values: Float64Array, weights: Float64Array, epsilon: number): number {
  const least = values.reduce((low, x, k) => (weights[k] > 0 ? Math.min(low, x) : low), Infinity);
  const terms = values.map((x, k) => (weights[k] > 0 ? weights[k] * Math.exp((least - x) / epsilon) : 0));
  return least - epsilon * Math.log(sum(terms));
}

/** A solver's potentials for the caller. Positions without weight get theirs from `transform`: columns, then rows. */
export function extendPotentials(
  { cost, layout, relaxation }: LinearProblem,
  solved: Potentials,
  transform: Transform,
): Potentials {
  const { supports, weights, orientation } = layout;
  const found = orientation.pair(solved);

  function extend(axis: Axis, other: Axis, known: () => Float64Array): Float64Array {
    if (supports[axis].complete) return found[axis];
    const [potentials, positions] = [known(), supports[axis].positions()];
    // In a partial problem, a position that is not full has the highest potential of its side.
    const bound = relaxation.mass === undefined ? Infinity : found[axis].reduce((a, b) => Math.max(a, b));
    return weights[axis].map((_, index) => {
      if (positions[index] >= 0) return found[axis][positions[index]];
      const { indices, values } = cost.line(axis, index);
      const differences = values.map((entry, k) => entry - potentials[indices?.[k] ?? k]);
      const partners = indices ? values.map((_, k) => weights[other][indices[k]]) : weights[other];
      const potential = Math.min(bound, transform(differences, partners, axis));
      return Number.isFinite(potential) ? potential : 0;
    });
  }
  // Rows without weight have no potential yet, and −Infinity keeps them from bounding the columns'.
  const columns = extend("columns", "rows", () => supports.rows.spread(found.rows, -Infinity));
  return { rows: extend("rows", "columns", () => columns), columns };
}
