import type { DenseMatrix } from "@coot/core";
import {
  dot,
  multiplyTransposed,
  rowOf,
  squaredDistances,
  sum,
  tabulate,
  transpose,
} from "@coot/core/internal";
import { type Domain, whitenWithin } from "../domain.ts";
import { cosines, gramOf, recentre } from "../gram.ts";
import { range, ratio } from "../numbers.ts";
import { at, centre, diagonal, groupMeans, type Partition, unitColumns } from "../points.ts";
import { type Spectrum, spectrum } from "../spectrum.ts";

/** What can be said of one side's groups without naming a feature, and so can be compared with the other side. */
export interface Portrait {
  /** Tables of groups x groups. */
  readonly relations: Record<"distance" | "mahalanobis" | "angle" | "standardised" | "reach", DenseMatrix>;
  /** Tables with one row for each group. */
  readonly traits: Record<"size" | "spread" | "profile", DenseMatrix>;
  /** The principal axes of the groups' means, and how many of them stand out from the noise. */
  readonly axes: Spectrum;
  readonly rank: number;
}

/** Keeps the logarithm of a vanishing spread or length finite. */
const TINY = 1e-6;

/** The quantiles that stand for the entries of a group's mean. */
const QUANTILES = 8;

export function portray(domain: Domain, partition: Partition): Portrait {
  const means = groupMeans(domain.points, partition);
  const gram = recentre(domain.gram, partition);
  const between = blockMeans(gram, partition);
  const angles = cosines(recentre(domain.unitGram, partition));
  const meanAngles = blockMeans(angles, partition);
  const white = centre(groupMeans(whitenWithin(domain.white, partition).points, partition));
  const squares = groupMeans(column(diagonal(gram)), partition).data;
  const axes = spectrum(multiplyTransposed(white, white));
  const unit = Math.sqrt(dot(means.data, means.data) / means.data.length);
  return {
    relations: {
      distance: distances(centre(means)),
      mahalanobis: distances(white),
      angle: cosines(meanAngles),
      standardised: cosines(gramOf(unitColumns(centre(means)))),
      reach: reach(angles, meanAngles, partition),
    },
    traits: {
      size: logColumn(partition.sizes),
      spread: logColumn(
        squares.map((square, a) =>
          Math.sqrt(
            Math.max(0, ratio((square - at(between, a, a)) * partition.sizes[a], partition.sizes[a] - 1)),
          ),
        ),
      ),
      profile: profiles(means, unit),
    },
    axes,
    rank: axes.values.filter((value) => value > noiseLevel(white, partition)).length,
  };
}

/** The distances between the rows, over their root mean square. */
export function distances(points: DenseMatrix): DenseMatrix {
  const squares = squaredDistances(points);
  const mean = sum(squares.data) / squares.data.length;
  return { ...squares, data: squares.data.map((square) => Math.sqrt(ratio(square, mean))) };
}

/** The mean of each block of a symmetric matrix. */
function blockMeans(matrix: DenseMatrix, partition: Partition): DenseMatrix {
  return groupMeans(transpose(groupMeans(matrix, partition)), partition);
}

/** The log of the deviation of group b's rows along group a's mean direction. */
function reach(angles: DenseMatrix, meanAngles: DenseMatrix, partition: Partition): DenseMatrix {
  const count = partition.sizes.length;
  const along = groupMeans(angles, partition);
  const squares = tabulate(
    angles.rows,
    count,
    (i, a) => (at(along, a, i) - at(meanAngles, a, partition.groups[i])) ** 2,
  );
  const variances = groupMeans(squares, partition);
  const table = tabulate(count, count, (a, b) => ratio(at(variances, b, a), at(meanAngles, a, a)));
  const floor = TINY + (0.1 * sum(table.data)) / table.data.length;
  return { ...table, data: table.data.map((variance) => Math.log(variance + floor) / 2) };
}

/** Quantiles of each mean's entries. Their distance is the transport cost between the features, for that pair alone. */
function profiles(means: DenseMatrix, unit: number): DenseMatrix {
  const sorted = range(means.rows).map((a) => rowOf(means, a).toSorted());
  return centre(
    tabulate(means.rows, QUANTILES, (a, q) =>
      ratio(sorted[a][Math.floor(((q + 0.5) * means.columns) / QUANTILES)], unit),
    ),
  );
}

/** Twice the largest eigenvalue that sampling noise alone gives the means of white rows (the Marchenko-Pastur edge). */
function noiseLevel({ rows, columns }: DenseMatrix, { sizes }: Partition): number {
  return (2 * (Math.sqrt(rows) + Math.sqrt(columns)) ** 2 * sum(sizes.map((size) => 1 / size))) / rows;
}

function column(data: Float64Array): DenseMatrix {
  return { rows: data.length, columns: 1, data };
}

function logColumn(values: Float64Array): DenseMatrix {
  const floor = TINY + (0.05 * sum(values)) / values.length;
  return centre(column(values.map((value) => Math.log(value + floor))));
}
