import type { DenseMatrix } from "@coot/core";
import { checkMagnitude } from "@coot/core/internal/checks";
import { dot, rowOf, sum } from "@coot/core/internal/matrix";
import { centre } from "@coot/geometry";
import { range } from "./search/numbers.ts";

/** The paper's ratio of the penalty to epsilon. */
const PENALTY_RATIO = 100;

/** Beyond this factor from 1, the squares and products of the entries leave double precision. */
const WIDEST = 1e75;

/**
 * Settings in the data's units. Up to row and column terms, which no plan can change, the sample cost is −2 x'Qy on
 * centred rows, so it scales with the product of the two sides' deviations, and so do these.
 */
export function defaultSettings(
  source: DenseMatrix,
  target: DenseMatrix,
): { epsilon: number; penalty: number } {
  const x = deviations("source", source);
  const y = deviations("target", target);
  const epsilon = x.typical * y.typical;
  // |2 x'Qy| is at most 2 largest_x largest_y, and an exchange of partners involves four such terms.
  return { epsilon, penalty: PENALTY_RATIO * epsilon + 8 * x.largest * y.largest };
}

/** The root mean square of the centred entries: over all rows, and in the row where it is largest. */
function deviations(name: string, points: DenseMatrix): { typical: number; largest: number } {
  checkMagnitude(name, points.data, WIDEST);
  const centred = centre(points);
  const squares = range(points.rows).map((i) => dot(rowOf(centred, i), rowOf(centred, i)) / points.columns);
  // Identical rows make every plan as good as any other, and then any scale will do.
  return {
    typical: Math.sqrt(sum(squares) / points.rows) || 1,
    largest: Math.sqrt(squares.reduce((a, b) => Math.max(a, b))) || 1,
  };
}
