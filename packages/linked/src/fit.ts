// One fit: from a set of links to the scales, the unmatched rows and the problem that the descent solves.
import type { DenseMatrix } from "@coot/core";
import { multiply, zeros } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { groupMeans } from "@coot/geometry";
import { range, submatrix } from "@coot/geometry/internal";
import { scale } from "./algebra.ts";
import type { Problem } from "./descent.ts";
import { type Groups, removeBatches } from "./groups.ts";
import { COMPONENTS, type Landmarks } from "./landmarks.ts";
import { fitMetric, linkAxes, linkCost } from "./link-cost.ts";
import { momentsOf, standardiseBy } from "./moments.ts";
import { type Both, both, endOf, type Pair } from "./pairs.ts";
import { rescale } from "./shares.ts";
import { type Cloud, foreignness } from "./unmatched.ts";

/** What all fits to two tables share. Rows are counted among the landmarks. */
export interface Setting {
  readonly landmarks: Both<Landmarks>;
  readonly groups: Groups;
  /** The class of each row of X, if it has classes. */
  readonly classes: readonly number[] | undefined;
  readonly batches: Both<readonly number[] | undefined>;
  readonly featureStep: boolean;
  readonly random: Random;
}

export interface Fit {
  readonly links: readonly Pair[];
  /** The linked columns: those of X standardised, and those of Y on the same scale. */
  readonly columns: Both<DenseMatrix>;
  /** The means that the linked columns of Y had before they were rescaled, in the units of `columns`. */
  readonly offsets: Float64Array;
  /** Where 0 lies, in the same units. */
  readonly zeros: Float64Array;
  readonly axes: DenseMatrix;
  readonly clouds: Both<Cloud>;
  readonly linkCost: DenseMatrix;
  readonly problem: Problem;
}

/**
 * A row is unmatched if its foreignness is above the last of these. A new population hides itself by pulling the scales
 * its way, so the scales are first fitted again without the rows above each of the others.
 */
export const FOREIGN = [1.2, 1.6, 2.2];

/** With a `sign` of -1, each linked column of Y is taken to fall as its partner rises. */
export function fitLinks(setting: Setting, links: readonly Pair[], sign: 1 | -1): Fit {
  const { landmarks, groups, classes, batches, featureStep, random } = setting;
  const entries = both((side) =>
    submatrix(
      landmarks[side].table,
      landmarks[side].rows,
      links.map((link) => endOf(link, side)),
    ),
  );
  const pooled = removeBatches(entries.x, batches.x, classes);
  const moments = momentsOf(pooled);
  const [x, raw] = [pooled, scale(entries.y, sign)].map((points) => standardiseBy(points, moments));
  const axes = linkAxes({ x, y: raw }, random);
  const reference = { x, groups, metric: fitMetric(x, axes, groups) };
  const leading = submatrix(axes, range(axes.rows), range(Math.min(COMPONENTS, axes.columns)));
  const { neighbours, components } = landmarks.y;
  const xCloud = { points: multiply(x, leading), neighbours: landmarks.x.neighbours };
  const cloudOf = (y: DenseMatrix): Cloud => ({ points: multiply(y, leading), neighbours });

  let weights: Float64Array = new Float64Array(raw.rows).fill(1);
  const first = rescale(reference, raw, neighbours, weights, batches.y);
  let rescaled = first;
  for (const limit of FOREIGN) {
    const next = foreignness(cloudOf(rescaled.y), xCloud, random).map((score) => Number(score <= limit));
    if (next.every((weight, row) => weight === weights[row])) break;
    weights = next;
    rescaled = weights.includes(0) ? rescale(reference, raw, neighbours, weights, batches.y) : first;
  }
  const { y, shares } = rescaled;
  return {
    links,
    columns: { x, y },
    offsets: momentsOf(raw, weights).means,
    zeros: standardiseBy(zeros(1, links.length), moments).data,
    axes,
    clouds: { x: xCloud, y: cloudOf(y) },
    linkCost: linkCost(reference.metric, y),
    problem: {
      x: groupMeans(landmarks.x.components, groups),
      y: components,
      neighbours,
      classes: groups.classes,
      shares,
      weights,
      featureStep,
    },
  };
}
