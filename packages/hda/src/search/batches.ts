import type { DenseMatrix } from "@coot/core";
import { argmax, dot, selectRows, sum, tabulate } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import {
  assignRows,
  centre,
  groupMeans,
  inverse,
  kmeans,
  lloyd,
  nearestCentres,
  nearestNeighbours,
  type Partition,
  partitionOf,
  principalComponents,
  unitColumns,
} from "@coot/geometry";
import { median } from "simple-statistics";
import { classSizes, type Known } from "../classes.ts";
import { at, leadingColumns, mean, range } from "../numbers.ts";
import { cluster, LEAST_ROWS, LEAST_SEPARATION, separations } from "./populations.ts";

/** How often the estimates that alternate are renewed, and how many clouds of noise are tried. */
const ROUNDS = 3;

/** Corrected rows hold classes if those are this many times as well separated as k-means makes Gaussian noise. */
const LEAST_CLASS_SEPARATION = 1.7;

/** Or if the labels' `togetherness` in them exceeds that in the batches by this much. */
const LEAST_LABEL_GAIN = 0.3;

/** Corrected batches overlie each other if rows have this share of the foreign neighbours that chance would give them. */
const LEAST_MIXING = 0.75;

/**
 * Undoes a batch effect, if the rows show one: distinct groups that hold the same `count` clusters, each group with an
 * offset of its own. The views are principal coordinates of the same rows, and `known` labels the sampled ones.
 */
export function removeHiddenBatches(
  views: DenseMatrix[],
  sample: readonly number[],
  known: Known,
  count: number,
  random: Random,
): DenseMatrix[] {
  if (count < 2) return views;
  const all = leadingCoordinates(views, count);
  const points = selectRows(all, sample);
  const found = proposeBatches(points, count, random)
    .filter(({ sizes }) => Math.min(...sizes) >= LEAST_ROWS * count)
    .filter((batches) => Math.min(...separations(points, batches)) > LEAST_SEPARATION)
    .map((batches) => {
      const classes = clusterAcross(points, batches, count, random);
      return { batches, classes, corrected: correct(points, batches, classes) };
    })
    // Groups that sort the labelled rows as well as their clusters do are classes of one shape.
    .filter(
      ({ batches, classes }) =>
        new Set(known).size < 3 || conflicts(classes, known) < conflicts(batches, known),
    )
    .filter(({ batches, corrected }) => mixing(corrected, batches, random) > LEAST_MIXING)
    .filter(({ batches, classes, corrected }) => {
      const spans = range(classes.sizes.length).map((c) => Number(spansBatches(classes, c, batches)));
      if (mean(spans) >= 3 / 4 && labelsVouch(batches, classes, known)) return true;
      const shared = separations(corrected, classes).map((ratio, c) => ratio * spans[c]);
      return median(shared) > LEAST_CLASS_SEPARATION * noiseSeparation(corrected, count, random);
    });
  if (found.length === 0) return views;
  // Two classes in two batches look the same either way round. Then only the labels can tell.
  const { batches, classes } = found[argmax(found.map(({ classes }) => -conflicts(classes, known)))];
  const { groups } = assignRows(all, groupMeans(points, batches));
  for (const [i, row] of sample.entries()) groups[row] = batches.groups[i];
  return views.map((view) =>
    centre(subtract(view, offsets(selectRows(view, sample), batches, classes), groups)),
  );
}

/** Takes each batch's offset from its rows. Batches may differ in their shares of the classes. */
export function removeKnownBatches(
  views: DenseMatrix[],
  { groups, sizes }: Partition,
  sample: readonly number[],
  known: Known,
  count: number,
  random: Random,
): DenseMatrix[] {
  const batches = partitionOf(
    sample.map((row) => groups[row]),
    sizes.length,
  );
  const points = selectRows(leadingCoordinates(views, count), sample);
  const classes = known.includes(null)
    ? clusterAcross(points, batches, Math.min(count, sample.length), random)
    : partitionOf(known as number[], count);
  return views.map((view) =>
    centre(subtract(view, offsets(selectRows(view, sample), batches, classes), groups)),
  );
}

function leadingCoordinates(views: readonly DenseMatrix[], count: number): DenseMatrix {
  return leadingColumns(views[views.length - 1], count + 5);
}

/** Clusters that the batches share: k-means alternates with the estimate of the batches' offsets. */
function clusterAcross(points: DenseMatrix, batches: Partition, count: number, random: Random): Partition {
  let classes: Partition = partitionOf(new Int32Array(points.rows), 1);
  for (let round = 0; round < ROUNDS; round++)
    classes = cluster(correct(points, batches, classes), count, random);
  return classes;
}

/** Splits in two that start from each leading component, and splits of the first components in three and four. */
function proposeBatches(points: DenseMatrix, count: number, random: Random): Partition[] {
  // In white coordinates no direction is favoured for its length, so 2-means turns towards one with two modes.
  const white = unitColumns(points);
  const halves = range(Math.min(points.columns, count, 5)).map((axis) => {
    const poles = tabulate(2, points.columns, (side, k) => (k === axis ? 2 * side - 1 : 0));
    return lloyd(white, nearestCentres(white, poles));
  });
  const more = [2, 3, 4].filter((parts) => parts <= points.rows);
  return [...more.map((parts) => kmeans(leadingColumns(points, parts - 1), parts, random)), ...halves];
}

/** Each batch's offset b in the model row = class mean + b + noise, by alternating least squares. */
function offsets(points: DenseMatrix, batches: Partition, classes: Partition): DenseMatrix {
  let found = groupMeans(points, batches);
  for (let round = 0; round < ROUNDS; round++) {
    const means = groupMeans(subtract(points, found, batches.groups), classes);
    found = groupMeans(subtract(points, means, classes.groups), batches);
  }
  return found;
}

function correct(points: DenseMatrix, batches: Partition, classes: Partition): DenseMatrix {
  return subtract(points, offsets(points, batches, classes), batches.groups);
}

function subtract(points: DenseMatrix, offsets: DenseMatrix, groups: ArrayLike<number>): DenseMatrix {
  return tabulate(points.rows, points.columns, (i, k) => at(points, i, k) - at(offsets, groups[i], k));
}

/** Whether no one batch holds nine tenths of a class. */
function spansBatches(classes: Partition, c: number, batches: Partition): boolean {
  const homes = Array.from(batches.groups).filter((_, i) => classes.groups[i] === c);
  return Math.max(...classSizes(homes)) < 0.9 * homes.length;
}

/** The most that k-means separates three Gaussian clouds with the points' size and covariance. */
function noiseSeparation(points: DenseMatrix, count: number, random: Random): number {
  const { singularValues } = principalComponents(points, points.columns, random);
  const draws = range(ROUNDS).map(() => {
    const noise = tabulate(points.rows, singularValues.length, (_, k) => singularValues[k] * random.normal());
    return median(separations(noise, cluster(noise, count, random)));
  });
  return Math.max(...draws);
}

/** The share of neighbours that lie in another batch, over the share to expect by chance. */
function mixing(points: DenseMatrix, { groups, sizes }: Partition, random: Random): number {
  const { count, indices } = nearestNeighbours(points, 5, random);
  const foreign = mean(indices.map((row, k) => Number(groups[row] !== groups[Math.floor(k / count)])));
  return foreign / (1 - dot(sizes, sizes) / points.rows ** 2);
}

/** How many different labels share a group, plus how many different groups share a label, up to a constant. */
function conflicts({ groups }: Partition, known: Known): number {
  const pairs = new Set(known.flatMap((label, i) => (label === null ? [] : [`${label} ${groups[i]}`])));
  return 2 * pairs.size - new Set(known.flatMap((label, i) => (label === null ? [] : [groups[i]]))).size;
}

/**
 * Classes that overlap do not stand out from noise, but the labelled rows can show that they follow the corrected
 * clusters and not the batches. One wrong label makes one class straddle the batches, so two must.
 */
function labelsVouch(batches: Partition, classes: Partition, known: Known): boolean {
  const straddling = new Set(
    known.filter((label, i) => label !== null && batches.groups[i] !== batches.groups[known.indexOf(label)]),
  );
  return (
    straddling.size >= 2 && togetherness(classes, known) > togetherness(batches, known) + LEAST_LABEL_GAIN
  );
}

/** How often two rows of one label share a group: 1 if always, and 0 if by chance or if no label has two rows. */
function togetherness({ groups, sizes }: Partition, known: Known): number {
  const pairs = (counts: Float64Array): number => sum(counts.map((count) => count * (count - 1)));
  const cells = known.map((label, i) => (label === null ? null : label * sizes.length + groups[i]));
  const [all, together] = [pairs(classSizes(known)), pairs(classSizes(cells))];
  const chance = (all * dot(sizes, sizes)) / known.length ** 2;
  return (together - chance) * inverse(all - chance);
}
