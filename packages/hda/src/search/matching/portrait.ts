import type { DenseMatrix } from "@coot/core";
import {
  dot,
  mapEntries,
  multiplyTransposed,
  rowOf,
  sum,
  tabulate,
  transpose,
} from "@coot/core/internal/matrix";
import { centre, groupMeans, type Partition, type Spectrum, spectrum, unitColumns } from "@coot/geometry";
import { type Domain, whitenWithin } from "../domain.ts";
import { at, diagonal } from "../entries.ts";
import { cosines, gramOf, recentre } from "../gram.ts";
import { range, ratio } from "../numbers.ts";
import { distances, tilt } from "./tables.ts";

export type Relation =
  "distance" | "mahalanobis" | "angle" | "near" | "far" | "standardised" | "rooted" | "uncentred" | "reach";
export type Trait = "size" | "spread" | "profile";

/** What can be said of one side's groups without naming a feature, and so can be compared with the other side. */
export interface Portrait {
  /** Tables of groups x groups. */
  readonly relations: Record<Relation, DenseMatrix>;
  /** Tables with one row for each group, and columns of mean 0. */
  readonly traits: Record<Trait, DenseMatrix>;
  /** The principal axes of the groups' means, in units of the spread within the groups. */
  readonly axes: Spectrum;
  /** How many of those axes stand out from the noise. */
  readonly rank: number;
  readonly features: number;
}

const NEAR = 0.5;
const FAR = -1;

/** The quantiles that stand for the entries of a group's mean. */
const QUANTILES = 8;

export function portray(domain: Domain, partition: Partition): Portrait {
  const means = groupMeans(domain.points, partition);
  const centred = centre(means);
  const white = centre(groupMeans(whitenWithin(domain.white, partition).points, partition));
  const axes = spectrum(multiplyTransposed(white, white));
  const rowCosines = cosines(recentre(domain.unitGram, partition));
  const angle = cosines(blockMeans(rowCosines, partition));
  const roots = mapEntries(means, (mean) => Math.sign(mean) * Math.sqrt(Math.abs(mean)));
  return {
    relations: {
      distance: distances(centred),
      mahalanobis: distances(white),
      angle,
      near: tilt(angle, NEAR),
      far: tilt(angle, FAR),
      standardised: tilt(cosines(gramOf(unitColumns(centred))), FAR),
      rooted: tilt(cosines(gramOf(centre(roots))), FAR),
      uncentred: cosines(gramOf(means)),
      reach: reach(rowCosines, partition),
    },
    traits: {
      size: centre(logarithms(column(partition.sizes))),
      spread: centre(logarithms(column(spreads(domain.gram, partition)))),
      profile: centre(profiles(means)),
    },
    axes,
    features: means.columns,
    rank: axes.values.filter((value) => value > noiseLevel(white, partition)).length,
  };
}

/** The mean of each block of a symmetric matrix. */
function blockMeans(matrix: DenseMatrix, partition: Partition): DenseMatrix {
  return groupMeans(transpose(groupMeans(matrix, partition)), partition);
}

/** Entry (a, b) is the log of the deviation of group a's rows along group b's mean direction. */
function reach(rowCosines: DenseMatrix, partition: Partition): DenseMatrix {
  const count = partition.sizes.length;
  const along = transpose(groupMeans(rowCosines, partition));
  const means = groupMeans(along, partition);
  const squares = tabulate(along.rows, count, (i, b) =>
    ratio((at(along, i, b) - at(means, partition.groups[i], b)) ** 2, at(means, b, b)),
  );
  return mapEntries(logarithms(groupMeans(squares, partition)), (log) => log / 2);
}

/** The standard deviation of each group's rows about their mean. */
function spreads(gram: DenseMatrix, partition: Partition): Float64Array {
  const squares = groupMeans(column(diagonal(gram)), partition).data;
  const ofMeans = diagonal(blockMeans(gram, partition));
  return partition.sizes.map((size, a) =>
    Math.sqrt(Math.max(0, squares[a] - ofMeans[a]) * ratio(size, size - 1)),
  );
}

/** Quantiles of each mean's entries. Their squared distance is the COOT value of that one pair of means, coarsely. */
function profiles(means: DenseMatrix): DenseMatrix {
  const unit = Math.sqrt(dot(means.data, means.data) / means.data.length);
  const sorted = range(means.rows).map((a) => rowOf(means, a).toSorted());
  const position = (quantile: number): number => Math.floor(((quantile + 0.5) * means.columns) / QUANTILES);
  return tabulate(means.rows, QUANTILES, (a, quantile) => ratio(sorted[a][position(quantile)], unit));
}

/** Twice the largest eigenvalue that sampling alone gives the means of white rows (the Marchenko-Pastur edge). */
function noiseLevel({ rows, columns }: DenseMatrix, { sizes }: Partition): number {
  return (2 * (Math.sqrt(rows) + Math.sqrt(columns)) ** 2 * sum(sizes.map((size) => 1 / size))) / rows;
}

/** log(entry + a tenth of the mean entry), which stays finite for a group of one row, and for data without spread. */
function logarithms(table: DenseMatrix): DenseMatrix {
  const floor = sum(table.data) / (10 * table.data.length) + 1e-12;
  return mapEntries(table, (entry) => Math.log(entry + floor));
}

function column(data: Float64Array): DenseMatrix {
  return { rows: data.length, columns: 1, data };
}
