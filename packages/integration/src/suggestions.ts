import type { DenseMatrix } from "@coot/core";
import { argmax, multiply } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { groupMeans, kmeans, residuals, squaredLengths, unitRows } from "@coot/geometry";
import { range } from "@coot/geometry/internal";
import { combine, largest } from "@coot/linked/internal";
import type { View } from "./table/view.ts";

const SUGGESTIONS = 10;

/**
 * The rows of X worth anchoring: a typical row from each of ten regions. First come the large regions that the `rivals`,
 * which are the covariances of alignments, send to the most different places.
 */
export function suggestAnchors(
  { landmarks, landmarkRows }: View,
  rivals: readonly DenseMatrix[],
  anchored: ReadonlySet<number>,
  random: Random,
): number[] {
  const points = landmarks.coordinates;
  const regions = kmeans(points, Math.min(SUGGESTIONS, points.rows), random);
  const centres = groupMeans(points, regions);
  const destinations = rivals.map((covariance) => unitRows(multiply(centres, covariance)));
  // The mean of unit vectors is the shorter the more they disagree.
  const agreement = squaredLengths(
    combine(
      destinations,
      destinations.map(() => 1 / destinations.length),
    ),
  );
  const offCentre = squaredLengths(residuals(points, regions));
  return largest(
    regions.sizes.map((size, region) => size * (rivals.length > 1 ? 1 - agreement[region] : 1)),
    SUGGESTIONS,
  ).flatMap((region) => {
    const members = range(points.rows).filter(
      (i) => regions.groups[i] === region && !anchored.has(landmarkRows[i]),
    );
    return members.length === 0 ? [] : landmarkRows[members[argmax(members.map((i) => -offCentre[i]))]];
  });
}
