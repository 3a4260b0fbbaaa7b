// One fit: from a set of links to the scales, the unmatched rows and the problem that the descent solves.
import type { DenseMatrix } from "@coot/core";
import { multiply, zeros } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { groupMeans } from "@coot/geometry";
import { range, submatrix } from "@coot/geometry/internal";
import { scale } from "./algebra.ts";
import { descend, type Problem, type Solution } from "./descent.ts";
import { type Groups, removeBatches } from "./groups.ts";
import { COMPONENTS, type Landmarks } from "./landmarks.ts";
import { fitMetric, linkAxes, linkCost, type Metric } from "./link-cost.ts";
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
  /** The linked columns of Y before they were rescaled, and where 0 lies, both in the units of `columns`. */
  readonly raw: DenseMatrix;
  readonly zeros: Float64Array;
  readonly axes: DenseMatrix;
  readonly metric: Metric;
  readonly problem: Problem;
}

/**
 * A row is unmatched if its foreignness is above the last of these. A new population hides itself by pulling the scales
 * its way, so the scales are first fitted again without the rows above each of the others.
 */
export const FOREIGN = [1.2, 1.8, 2.6];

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
  const metric = fitMetric(x, axes, groups);
  const { neighbours, components } = landmarks.y;
  const weights = new Float64Array(raw.rows).fill(1);
  const { y, shares } = rescale({ x, groups, metric }, raw, neighbours, weights, batches.y);
  return {
    links,
    columns: { x, y },
    raw,
    zeros: standardiseBy(zeros(1, links.length), moments).data,
    axes,
    metric,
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

/** The fit with weight 0 for the rows of Y that X has no population for. It is the same object if there are none. */
export function withoutForeign(setting: Setting, first: Fit): Fit {
  const { groups, batches, random } = setting;
  const { columns, raw, metric, problem } = first;
  let fit = first;
  for (const limit of FOREIGN) {
    const clouds = cloudsOf(setting, fit);
    const weights = foreignness(clouds.y, clouds.x, random).map((score) => Number(score <= limit));
    if (!weights.includes(0) || !weights.includes(1)) return first;
    if (weights.every((weight, row) => weight === fit.problem.weights[row])) continue;
    const { y, shares } = rescale(
      { x: columns.x, groups, metric },
      raw,
      problem.neighbours,
      weights,
      batches.y,
    );
    fit = { ...first, columns: { ...columns, y }, problem: { ...problem, shares, weights } };
  }
  return fit;
}

/** Both tables on the leading axes of the linked columns. */
export function cloudsOf({ landmarks }: Setting, { columns, axes }: Fit): Both<Cloud> {
  const leading = submatrix(axes, range(axes.rows), range(Math.min(COMPONENTS, axes.columns)));
  return both((side) => ({
    points: multiply(columns[side], leading),
    neighbours: landmarks[side].neighbours,
  }));
}

/** Solves the fit's problem, with some rows of Y held to a class. */
export function solver({ problem, metric, columns }: Fit): (held: ReadonlyMap<number, number>) => Solution {
  const cost = linkCost(metric, columns.y);
  return (held) => descend(problem, cost, held);
}
