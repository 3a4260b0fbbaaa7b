// The rows of X are pooled into groups of alike rows. The plan treats a group's rows alike, so it has few unknowns.
import type { DenseMatrix } from "@coot/core";
import { selectRows } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import {
  groupMeans,
  kmeans,
  nearestNeighbours,
  type Partition,
  partitionOf,
  residuals,
} from "@coot/geometry";
import { range } from "@coot/geometry/internal";
import { combine, toSphere } from "./algebra.ts";

export interface Groups extends Partition {
  /** The share of the rows in each group. */
  readonly shares: Float64Array;
  /** The class of each group. Without labels, each group is its own class. */
  readonly classes: readonly number[];
}

/** A class is split into groups of at least this many rows, so that it may have any shape. */
const ROWS_PER_GROUP = { labelled: 40, unlabelled: 12 };
const MOST_GROUPS = 40;
const BATCH_ROUNDS = 10;

/** A row whose class is -1 joins the class of the nearest row that has one. */
export function groupRows(
  components: DenseMatrix,
  known: readonly number[] | undefined,
  random: Random,
): Groups {
  const { rows } = components;
  const points = toSphere(components);
  const labels = known ? fillIn(points, known, random) : range(rows).fill(0);
  const size = Math.max(ROWS_PER_GROUP[known ? "labelled" : "unlabelled"], rows / MOST_GROUPS);
  const groups = new Int32Array(rows);
  const classes: number[] = [];
  for (const label of new Set(labels)) {
    const members = range(rows).filter((row) => labels[row] === label);
    const parts = kmeans(selectRows(points, members), Math.max(1, Math.floor(members.length / size)), random);
    for (const [k, row] of members.entries()) groups[row] = classes.length + parts.groups[k];
    for (const _ of parts.sizes) classes.push(known ? label : classes.length);
  }
  const partition = partitionOf(groups, classes.length);
  return { ...partition, shares: partition.sizes.map((count) => count / rows), classes };
}

function fillIn(points: DenseMatrix, known: readonly number[], random: Random): readonly number[] {
  const labelled = range(points.rows).filter((row) => known[row] >= 0);
  if (labelled.length === points.rows) return known;
  const { indices } = nearestNeighbours(selectRows(points, labelled), 1, random, points);
  return known.map((label, row) => (label >= 0 ? label : known[labelled[indices[row]]]));
}

/**
 * Takes each batch's shift from its rows. The shifts are fitted together with the means of the `classes`, so that a batch
 * which is merely rich in one class is not moved.
 */
export function removeBatches(
  points: DenseMatrix,
  batches: readonly number[] | undefined,
  classes: readonly number[] = range(points.rows).fill(0),
): DenseMatrix {
  if (!batches) return points;
  const [byBatch, byClass] = [batches, classes].map((list) => {
    const distinct = [...new Set(list)];
    return partitionOf(
      list.map((key) => distinct.indexOf(key)),
      distinct.length,
    );
  });
  return range(BATCH_ROUNDS).reduce(
    (moved) =>
      combine([moved, selectRows(groupMeans(residuals(moved, byClass), byBatch), byBatch.groups)], [1, -1]),
    points,
  );
}
