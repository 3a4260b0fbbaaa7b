import type { Marginals } from "../matrix/types.ts";
import type { Orientation } from "./orientation.ts";
import type { Axis, Relaxation } from "./relaxation.ts";
import type { Supports } from "./support.ts";
import type { Potentials } from "./types.ts";

/** The costs of a row or a column: at `indices`, or without them at every position. */
export interface CostLine {
  readonly indices?: Int32Array;
  readonly values: Float64Array;
}

/** A linear problem as the caller gave it, and as the solvers see it. */
export interface OrientedProblem {
  readonly weights: Marginals;
  readonly supports: Supports;
  readonly orientation: Orientation;
  /** The positive weights, the longer side first. */
  readonly marginals: Marginals;
  /** In that orientation too. */
  readonly relaxation: Relaxation;
  /** In the caller's orientation, with the positions that have no weight. */
  line(axis: Axis, index: number): CostLine;
}

/** The best potential for a position, given the other side's weights b_k and the differences C_k − g_k. */
export type Transform = (differences: Float64Array, weights: Float64Array, side: Axis) => number;

/** The transform of exact transport. */
export function leastDifference(differences: Float64Array): number {
  return differences.reduce((a, b) => Math.min(a, b), Infinity);
}

/** A solver's potentials for the caller. Positions without weight get theirs from `transform`: columns, then rows. */
export function extendPotentials(
  problem: OrientedProblem,
  solved: Potentials,
  transform: Transform,
): Potentials {
  const { supports, weights, relaxation } = problem;
  const found = problem.orientation.pair(solved);

  function extend(axis: Axis, other: Axis, known: () => Float64Array): Float64Array {
    if (supports[axis].complete) return found[axis];
    const [potentials, positions] = [known(), supports[axis].positions()];
    // In a partial problem, a position that is not full has the highest potential of its side.
    const bound = relaxation.mass === undefined ? Infinity : found[axis].reduce((a, b) => Math.max(a, b));
    return weights[axis].map((_, index) => {
      if (positions[index] >= 0) return found[axis][positions[index]];
      const { indices, values } = problem.line(axis, index);
      const differences = values.map((cost, k) => cost - potentials[indices?.[k] ?? k]);
      const partners = indices ? values.map((_, k) => weights[other][indices[k]]) : weights[other];
      const potential = Math.min(bound, transform(differences, partners, axis));
      return Number.isFinite(potential) ? potential : 0;
    });
  }
  // Rows without weight have no potential yet, and −Infinity keeps them from bounding the columns'.
  const columns = extend("columns", "rows", () => supports.rows.spread(found.rows, -Infinity));
  return { rows: extend("rows", "columns", () => columns), columns };
}
