import type { DenseMatrix } from "@coot/core";
import { rowOf, squaredDistances } from "@coot/core/internal/matrix";
import { groupMeans, inertia } from "@coot/geometry";
import { ratio, softmax } from "../numbers.ts";
import type { Grouping } from "./groupings.ts";

/** The degrees of freedom of the t distributions. */
const FREEDOM = 4;

/**
 * Rows x groups: the chance that each row belongs to each group, if the groups are Student's t distributions about their
 * means. Heavy tails leave a row that is far from every group in doubt.
 */
export function memberships(grouping: Grouping): DenseMatrix {
  const { points } = grouping;
  const variance = inertia(points, grouping) / points.data.length + Number.EPSILON;
  const result = squaredDistances(points, groupMeans(points, grouping));
  const logDensity = (square: number): number =>
    (-(FREEDOM + points.columns) / 2) * Math.log1p(ratio(square, FREEDOM * variance));
  for (let i = 0; i < points.rows; i++) rowOf(result, i).set(softmax(rowOf(result, i).map(logDensity)));
  return result;
}
