import type { MatrixLike } from "@coot/core";
import { dot, mapEntries, multiply } from "@coot/core/internal/matrix";
import { crossProduct, rowArgmax } from "../arrays.ts";
import { iterateUntilStable } from "../iterate.ts";
import { rescale, softIndicators } from "./factors.ts";
import { type Mode, type Problem, readProfiles, UNTIL_SLOW } from "./problem.ts";
import type { ModeRun } from "./runs.ts";
import { drawStarts, fitEachMode } from "./runs.ts";
import type { ClusteringResult, NonNegativeOptions } from "./types.ts";

/**
 * Non-negative matrix factorisation by Lee and Seung's multiplicative updates, for x ≥ 0. It minimises ‖X − UV'‖² over
 * U, V ≥ 0, once for x with rank `rows` and once for x' with rank `columns`; the objective is the sum of the two.
 * An item's label is the largest entry in its row of U.
 *
 * This project's choices: the best of five starts, with U at k-means indicators plus 0.2 and V at X'U; V's columns are
 * scaled to unit length before the labels are read, since U's scale is otherwise arbitrary.
 */
export function nmf(x: MatrixLike, options: NonNegativeOptions): ClusteringResult {
  const problem = readProfiles("nmf", x, options, UNTIL_SLOW);
  return fitEachMode(problem, (mode, random) =>
    drawStarts(problem, mode, random).map((start) => factorise(problem, mode, start)),
  );
}

function factorise(problem: Problem, mode: Mode, start: number[]): ModeRun {
  const { x, clusters } = mode;
  const transposed = (mode === problem.rows ? problem.columns : problem.rows).x;
  const total = dot(x.data, x.data);
  let u = softIndicators(start, clusters);
  let v = multiply(transposed, u);
  const descent = iterateUntilStable(problem, total, () => {
    u = rescale(u, multiply(x, v), multiply(u, crossProduct(v)), false);
    const [gain, gram] = [multiply(transposed, u), crossProduct(u)];
    v = rescale(v, gain, multiply(v, gram), false);
    return Math.max(0, total - 2 * dot(gain.data, v.data) + dot(gram.data, crossProduct(v).data));
  });
  const gram = crossProduct(v).data;
  const scaled = mapEntries(u, (value, p) => value * Math.sqrt(gram[(p % clusters) * (clusters + 1)]));
  return { ...descent, labels: rowArgmax(scaled) };
}
