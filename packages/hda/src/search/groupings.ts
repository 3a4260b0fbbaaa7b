import type { DenseMatrix } from "@coot/core";
import { argmax, mapEntries, multiply, squaredDistances, sum, tabulate } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { coordinates, groupMeans, kmeans, tableKind, unitColumns, unitRows } from "@coot/geometry";
import type { Known } from "../classes.ts";
import { at, range } from "../numbers.ts";
import { whitenWithin } from "./descriptors.ts";
import { refine, type Split, spreadLabels } from "./refine.ts";
import { graphSpectrum, type Space } from "./space.ts";

/** A split of the target with a column for each class. Where it has fewer groups, the other columns are zeros. */
export interface Grouping extends Split {
  /** Whether it grew from the labelled rows, so that group c stands for class c unless the evidence says otherwise. */
  readonly seeded: boolean;
  /** Whether it was held to the source's proportions. */
  readonly firm: boolean;
}

const KMEANS_STARTS = 5;

/** Splits that grow from the labelled rows: into all classes, and into the labelled ones alone. */
export function seededGroupings(
  space: Space,
  known: Known,
  proportions: Float64Array,
  free: boolean,
): Grouping[] {
  const count = proportions.length;
  const labelled = range(count).filter((c) => known.includes(c));
  if (labelled.length === 0) return [];
  const choices =
    free && labelled.length < count && labelled.length > 1 ? [range(count), labelled] : [range(count)];
  return choices.flatMap((classes) => {
    const total = sum(classes.map((c) => proportions[c]));
    const constraints = {
      known: known.map((label) => (label === null ? null : classes.indexOf(label))),
      proportions: Float64Array.from(classes, (c) => proportions[c] / total),
    };
    const scores = spreadLabels(space, constraints.known, classes.length);
    return (free ? [true, false] : [true]).map((firm) => ({
      ...widen(refine(space, scores, { ...constraints, firmness: Number(firm) }), classes, count),
      seeded: true,
      firm,
    }));
  });
}

/** Splits that ignore the labels: k-means on the points and on the graph's smoothest modes, refined. */
export function clusteredGroupings(
  space: Space,
  proportions: Float64Array,
  free: boolean,
  random: Random,
): Grouping[] {
  const count = proportions.length;
  const rows = space.sample.length;
  const modes = graphSpectrum(space, 2 * count + 5, random);
  const spectral = (groups: number): DenseMatrix => unitRows(coordinates(modes, groups, 0));
  const cluster = (
    points: DenseMatrix,
    groups: number,
    holds: readonly boolean[],
    within: Space = space,
  ): Grouping[] => {
    const partition = kmeans(points, groups, random, { starts: KMEANS_STARTS });
    const scores = mapEntries(squaredDistances(points, groupMeans(points, partition)), (square) => -square);
    // Before the groups have names, the largest is held to the largest proportion, and so on.
    const bySize = range(groups).sort((a, b) => partition.sizes[a] - partition.sizes[b]);
    const sorted = proportions.toSorted();
    const constraints = {
      known: space.sample.map(() => null),
      proportions: Float64Array.from(range(groups), (group) => sorted[bySize.indexOf(group)]),
    };
    return holds.map((firm) => ({
      ...widen(refine(within, scores, { ...constraints, firmness: Number(firm) }), range(groups), count),
      seeded: false,
      firm,
    }));
  };
  if (rows < count) return cluster(space.points, rows, [false]);

  const diffusion = unitRows(coordinates(modes, 2 * count + 5, 3 / 2));
  const whole = [diffusion, space.points].flatMap((points) =>
    cluster(points, count, free ? [true, false] : [true]),
  );
  if (tableKind(space.table) === "narrow") {
    const points = roundClusters(space.linear, count, random);
    whole.push(...cluster(points, count, [!free], { ...space, points }));
  }
  // With classes absent there are fewer clusters: one fewer, or as many as precede the widest gap in the spectrum.
  const gaps = range(count).map((k) => (1.001 - (modes.values[k + 1] ?? 0)) / (1.001 - modes.values[k]));
  const counts = new Set(
    free ? [count, count - 1, 2 + argmax(gaps.slice(1))].filter((groups) => groups > 1) : [],
  );
  return [...whole, ...[...counts].flatMap((groups) => cluster(spectral(groups), groups, [false]))];
}

/** Coordinates in which long, thin clusters are round: k-means alternates with whitening the scatter within its groups. */
function roundClusters(linear: DenseMatrix, count: number, random: Random): DenseMatrix {
  let points = unitColumns(linear);
  for (let round = 0; round < 3; round++)
    points = multiply(
      points,
      whitenWithin(points, kmeans(points, count, random, { starts: KMEANS_STARTS }), 1e-6),
    );
  return points;
}

function widen(split: Split, columns: readonly number[], count: number): Split {
  const places = range(count).map((c) => columns.indexOf(c));
  const [memberships, surroundings] = [split.memberships, split.surroundings].map((matrix) =>
    tabulate(matrix.rows, count, (i, c) => (places[c] < 0 ? 0 : at(matrix, i, places[c]))),
  );
  return { memberships, surroundings };
}
