import type { DenseMatrix, MatrixLike } from "@coot/core";
import { dot, mapEntries, multiply, multiplyTransposed } from "@coot/core/internal/matrix";
import { crossProduct, rowArgmax } from "../arrays.ts";
import { iterateUntilStable } from "../iterate.ts";
import { rescale, softIndicators } from "./factors.ts";
import { type Problem, readProfiles, UNTIL_SLOW } from "./problem.ts";
import { fitJointly, type JointRun, type Labelling } from "./runs.ts";
import type { ClusteringResult, NonNegativeOptions } from "./types.ts";

/**
 * Orthogonal non-negative tri-factorisation (Ding et al. 2006), for x ≥ 0. The objective is ‖X − F S G'‖² over
 * F, S, G ≥ 0. The updates also draw F'F and G'G towards the identity, so a sweep may raise it. Labels are the largest
 * entries in the rows of F and of G.
 *
 * This project's choices: the best of five starts, with F and G at k-means indicators plus 0.2, their columns scaled
 * to unit length, and S = F'XG.
 */
export function triNmf(x: MatrixLike, options: NonNegativeOptions): ClusteringResult {
  const problem = readProfiles("triNmf", x, options, UNTIL_SLOW);
  return fitJointly(problem, (start) => factorise(problem, start));
}

function factorise(problem: Problem, start: Labelling): JointRun {
  const { x } = problem.rows;
  const total = dot(x.data, x.data);
  let f = unitColumns(softIndicators(start.rowLabels, problem.rows.clusters));
  let g = unitColumns(softIndicators(start.columnLabels, problem.columns.clusters));
  let s = crossProduct(f, multiply(x, g));
  const descent = iterateUntilStable(problem, total, () => {
    f = orthogonalStep(f, multiplyTransposed(multiply(x, g), s));
    const projected = multiply(problem.columns.x, f);
    g = orthogonalStep(g, multiply(projected, s));
    const [gain, left, right] = [crossProduct(projected, g), crossProduct(f), crossProduct(g)];
    s = rescale(s, gain, multiply(multiply(left, s), right), true);
    const fitted = multiply(multiply(left, s), right);
    return Math.max(0, total - 2 * dot(gain.data, s.data) + dot(fitted.data, s.data));
  });
  return { ...descent, rowLabels: rowArgmax(f), columnLabels: rowArgmax(g) };
}

/** F ⊙ sqrt(gain ⊘ F F' gain). */
function orthogonalStep(factor: DenseMatrix, gain: DenseMatrix): DenseMatrix {
  return rescale(factor, gain, multiply(factor, crossProduct(factor, gain)), true);
}

function unitColumns(factor: DenseMatrix): DenseMatrix {
  const { columns, data } = crossProduct(factor);
  return mapEntries(factor, (value, p) => value / Math.sqrt(data[(p % columns) * (columns + 1)]));
}
