import { argmax, multiply } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { groupMeans, kmeans, residuals, squaredLengths, unitRows } from "@coot/geometry";
import { combine, largest, range } from "./algebra.ts";
import type { Round } from "./search/search.ts";
import type { View } from "./table/view.ts";

const SUGGESTIONS = 10;

/**
 * The rows of X worth anchoring: a typical row from each of ten regions. First come the large regions that the searches'
 * best and second-best solutions send to the most different places.
 */
export function suggestAnchors(
  { landmarks, landmarkRows }: View,
  rounds: readonly Round[],
  anchored: ReadonlySet<number>,
  random: Random,
): number[] {
  const points = landmarks.coordinates;
  const regions = kmeans(points, Math.min(SUGGESTIONS, points.rows), random);
  const centres = groupMeans(points, regions);
  const destinations = rounds
    .flatMap(({ searches }) => searches.flatMap(({ solutions }) => solutions.slice(0, 2)))
    .map(({ covariance }) => unitRows(multiply(centres, covariance)));
  // The mean of unit vectors is the shorter the more they disagree.
  const agreement = squaredLengths(
    combine(
      destinations,
      destinations.map(() => 1 / destinations.length),
    ),
  );
  const offCentre = squaredLengths(residuals(points, regions));
  return largest(
    regions.sizes.map((size, region) => size * (1 - agreement[region])),
    SUGGESTIONS,
  ).flatMap((region) => {
    const members = range(points.rows).filter(
      (i) => regions.groups[i] === region && !anchored.has(landmarkRows[i]),
    );
    return members.length === 0 ? [] : landmarkRows[members[argmax(members.map((i) => -offCentre[i]))]];
  });
}
