import type { DenseMatrix } from "@coot/core";
import {
  mapEntries,
  multiplyTransposed,
  selectRows,
  squaredDistances,
  sum,
} from "@coot/core/internal/matrix";
import { centre, groupMeans, inverse, partitionOf, unitRows } from "@coot/geometry";
import { combine, joinColumns, quantile, scale, scaleRows, translate, weightedMean } from "../algebra.ts";
import { both, endOf } from "../both.ts";
import type { Knowledge, Link } from "../knowledge/knowledge.ts";
import { landmarkColumns, placesOf, type View } from "../table/view.ts";
import type { Both } from "../types.ts";
import type { Summary } from "./summary.ts";

/** The weight of a prior beside the two correlations of the objective, once it rests on this many links or pairs. */
const FULL_WEIGHT = 4;
const ENOUGH = 10;
/** The diffusion coordinates of a very common population are mostly detail, so nearness also uses their broadest. */
const BROAD_SHARE = 0.6;
/** A population spans this share of the largest squared distance. One with fewer of the rows counts for less. */
const POPULATION = { reach: 0.2, leastShare: 0.03 };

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

/** The clusters' means in the paired columns, turned to rise together. Their origin does not depend on the shares. */
export function pairedMeans(
  views: Both<View>,
  summaries: Both<Summary>,
  { featurePairs, direction }: Knowledge,
): Both<DenseMatrix> {
  return both((side) => {
    const columns = landmarkColumns(
      views[side],
      featurePairs.map((pair) => endOf(pair, side)),
    );
    const means = groupMeans(columns, summaries[side].partition);
    const centred = translate(means, weightedMean(means, evenWeights(summaries[side])));
    return scale(centred, direction === "opposed" && side === "y" ? -1 : 1);
  });
}

/** Weights under which each population counts about alike: a cluster's share, over that of the clusters around it. */
function evenWeights({ coordinates, weights }: Summary): Float64Array {
  const squares = squaredDistances(coordinates, coordinates);
  const reach = POPULATION.reach * quantile(squares.data, 1);
  const around = weightedMean(
    mapEntries(squares, (square) => Math.exp(-square * inverse(reach))),
    weights,
  );
  const even = weights.map((weight, i) => weight / (around[i] + POPULATION.leastShare));
  const total = sum(even);
  return even.map((weight) => weight / total);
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
    const view = views[side];
    const linked = links.map((link) => link[side]);
    const profile = (points: DenseMatrix, linkedPoints: DenseMatrix): DenseMatrix => {
      const sources = scaleRows(unitRows(groupMeans(linkedPoints, groups)), groups.sizes.map(Math.sqrt));
      return groupMeans(unitRows(multiplyTransposed(points, sources)), summaries[side].partition);
    };
    const fine = profile(centre(view.landmarks.diffusion), selectRows(view.all.diffusion, linked));
    const broad = profile(placesOf(view, view.landmarkRows), placesOf(view, linked));
    return joinColumns(scale(fine, Math.sqrt(1 - BROAD_SHARE)), scale(broad, Math.sqrt(BROAD_SHARE)));
  });
}
