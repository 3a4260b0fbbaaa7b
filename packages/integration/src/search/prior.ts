import type { DenseMatrix } from "@coot/core";
import { multiplyTransposed, selectRows, sum } from "@coot/core/internal/matrix";
import { centre, groupMeans, partitionOf, unitRows } from "@coot/geometry";
import { combine, scale, scaleRows } from "../algebra.ts";
import { both, endOf } from "../both.ts";
import type { Knowledge, Link } from "../knowledge/knowledge.ts";
import { landmarkColumns, type View } from "../table/view.ts";
import type { Both } from "../types.ts";
import type { Summary } from "./summary.ts";

/** The weight of a prior beside the two correlations of the objective, once it rests on this many links or pairs. */
const FULL_WEIGHT = 4;
const ENOUGH = 10;

/** How far the knowledge can steer a search, from 0 for none to 1 for enough. */
export function strengthOf({ links, featurePairs }: Knowledge): number {
  return Math.min(1, (links.length + featurePairs.length) / ENOUGH);
}

/** How alike each pair of clusters is by what the user knows, or nothing if that is nothing. */
export function priorOf(
  views: Both<View>,
  summaries: Both<Summary>,
  knowledge: Knowledge,
): DenseMatrix | undefined {
  const { links, featurePairs } = knowledge;
  const profiles: Both<DenseMatrix>[] = [];
  if (links.length > 0) profiles.push(linkProfiles(views, summaries, links));
  if (featurePairs.length > 0) {
    const means = pairedMeans(views, summaries, knowledge);
    profiles.push(both((side) => unitRows(means[side])));
  }
  if (profiles.length === 0) return undefined;
  const counts = [links.length, featurePairs.length]
    .filter((count) => count > 0)
    .map((count) => Math.min(count, ENOUGH));
  return combine(
    profiles.map(({ x, y }) => multiplyTransposed(x, y)),
    counts.map((count) => (FULL_WEIGHT * strengthOf(knowledge) * count) / sum(counts)),
  );
}

/** The clusters' means in the paired columns, standardised, and turned so that they rise together. */
export function pairedMeans(
  views: Both<View>,
  summaries: Both<Summary>,
  { featurePairs, opposed }: Knowledge,
): Both<DenseMatrix> {
  return both((side) => {
    const columns = landmarkColumns(
      views[side],
      featurePairs.map((pair) => endOf(pair, side)),
    );
    return scale(groupMeans(columns, summaries[side].partition), opposed && side === "y" ? -1 : 1);
  });
}

/** Describes each cluster by how near it is, along the neighbour graph, to each anchor and each class. */
function linkProfiles(
  views: Both<View>,
  summaries: Both<Summary>,
  links: readonly Link[],
): Both<DenseMatrix> {
  const names = [...new Set(links.map(({ group }) => group))];
  const groups = partitionOf(
    links.map(({ group }) => names.indexOf(group)),
    names.length,
  );
  return both((side) => {
    const { all, landmarks } = views[side];
    const linked = selectRows(
      all.diffusion,
      links.map((link) => link[side]),
    );
    const sources = scaleRows(unitRows(groupMeans(linked, groups)), groups.sizes.map(Math.sqrt));
    const nearness = multiplyTransposed(centre(landmarks.diffusion), sources);
    return groupMeans(unitRows(nearness), summaries[side].partition);
  });
}
