import type { DenseMatrix } from "@coot/core";
import {
  argmax,
  mapEntries,
  multiply,
  selectRows,
  squaredDistances,
  sum,
  tabulate,
} from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import {
  coordinates,
  groupMeans,
  type Partition,
  partitionOf,
  residuals,
  squaredLengths,
  tableKind,
  unitColumns,
  unitRows,
} from "@coot/geometry";
import type { Known } from "../classes.ts";
import { at, range } from "../numbers.ts";
import { whitenWithin } from "./descriptors.ts";
import { cluster } from "./populations.ts";
import { refine, type Split, spreadLabels } from "./refine.ts";
import { graphSpectrum, type Space } from "./space.ts";

/** A split of the target with a column for each class. Where it has fewer groups, the other columns are zeros. */
export interface Grouping extends Split {
  /** Whether it grew from the labelled rows, so that group c stands for class c unless the evidence says otherwise. */
  readonly seeded: boolean;
  /** Whether it was held to the source's proportions. */
  readonly firm: boolean;
}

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
  const kept = 2 * count + 5;
  const modes = graphSpectrum(space, kept, random);
  const spectral = (groups: number): DenseMatrix => unitRows(coordinates(modes, groups, 0));
  const split = (
    points: DenseMatrix,
    groups: number,
    holds: readonly boolean[],
    within: Space = space,
  ): Grouping[] => {
    const partition = cluster(points, groups, random);
    const scores = closeness(points, partition);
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
  if (rows < count) return split(space.points, rows, [false]);

  const diffusion = unitRows(coordinates(modes, kept, 3 / 2));
  const whole = [diffusion, space.points].flatMap((points) =>
    split(points, count, free ? [true, false] : [true]),
  );
  if (tableKind(space.table) === "narrow") {
    const points = roundClusters(space.linear, count, random);
    whole.push(...split(points, count, [!free], { ...space, points }));
  }
  // With classes absent there are fewer clusters: one fewer, or as many as precede the widest gap in the spectrum.
  const height = (k: number): number => 1.001 - (modes.values[k] ?? 0);
  const gaps = range(count).map((k) => height(k + 1) / height(k));
  const counts = new Set(
    free ? [count, count - 1, 2 + argmax(gaps.slice(1))].filter((groups) => groups > 1) : [],
  );
  return [...whole, ...[...counts].flatMap((groups) => split(spectral(groups), groups, [false]))];
}

/**
 * The split that keeps every population to itself, however small. If they are fewer than the classes, the widest groups
 * are halved until the numbers agree. There is none if the populations are one, or too many.
 */
export function populationGroupings(
  space: Space,
  populations: Partition,
  count: number,
  random: Random,
): Grouping[] {
  const { points } = space;
  if (populations.sizes.length === 1 || populations.sizes.length > count || points.rows < count) return [];
  const groups = Array.from(populations.groups);
  const known: (number | null)[] = [...groups];
  for (let next = populations.sizes.length; next < count; next++) {
    const scatters = new Float64Array(next);
    for (const [i, square] of squaredLengths(residuals(points, partitionOf(groups, next))).entries())
      scatters[groups[i]] += square;
    const widest = argmax(scatters);
    const members = range(points.rows).filter((i) => groups[i] === widest);
    if (members.length < 2) return [];
    const halves = cluster(selectRows(points, members), 2, random).groups;
    for (const [k, i] of members.entries()) [groups[i], known[i]] = [halves[k] === 0 ? widest : next, null];
  }
  const partition = partitionOf(groups, count);
  const constraints = { known, proportions: partition.sizes, firmness: 0 };
  return [{ ...refine(space, closeness(points, partition), constraints), seeded: false, firm: false }];
}

/** Rows x groups: minus the squared distance to each group's mean. */
function closeness(points: DenseMatrix, partition: Partition): DenseMatrix {
  return mapEntries(squaredDistances(points, groupMeans(points, partition)), (square) => -square);
}

/** Coordinates in which long, thin clusters are round: k-means alternates with whitening the scatter within its groups. */
function roundClusters(linear: DenseMatrix, count: number, random: Random): DenseMatrix {
  let points = unitColumns(linear);
  for (let round = 0; round < 3; round++)
    points = multiply(points, whitenWithin(points, cluster(points, count, random), 1e-6));
  return points;
}

function widen(split: Split, columns: readonly number[], count: number): Split {
  const places = range(count).map((c) => columns.indexOf(c));
  const [memberships, surroundings] = [split.memberships, split.surroundings].map((matrix) =>
    tabulate(matrix.rows, count, (i, c) => (places[c] < 0 ? 0 : at(matrix, i, places[c]))),
  );
  return { memberships, surroundings };
}
