import type { DenseMatrix, SparseMatrix } from "@coot/core";
import type { Matrix } from "@coot/core/internal/matrix";
import {
  mapEntries,
  multiply,
  multiplySparse,
  rowOf,
  selectRows,
  sum,
  tabulate,
  transpose,
  zeros,
} from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import {
  degrees,
  inverse,
  type Neighbours,
  nearestNeighbours,
  neighbourGraph,
  principalComponents,
  type Spectrum,
  squaredLengths,
  tableKind,
} from "@coot/geometry";
import {
  drawLandmarks,
  keepPart,
  neighbourMeans,
  normaliseGraph,
  scalings,
  walkSpectrum,
  whitener,
  zeroShare,
} from "@coot/geometry/internal";
import type { PartlyLabelledTable } from "../blocks.ts";
import type { Known } from "../classes.ts";
import { at, leadingColumns, mean } from "../numbers.ts";
import { removeHiddenBatches, removeKnownBatches } from "./batches.ts";
import { LEAST_ROWS, NEIGHBOURS } from "./populations.ts";

/** A sample of a table's rows, as points and as a graph of neighbours. */
export interface Space {
  readonly table: Matrix;
  /** Every row of the table, in the coordinates of `points`. */
  readonly all: DenseMatrix;
  /** The sampled rows. The fields below have one row for each. */
  readonly sample: readonly number[];
  /** Principal coordinates. In a table of many columns, the rows are drawn towards one length. */
  readonly points: DenseMatrix;
  /** Principal coordinates as they are: a linear image of the scaled table. */
  readonly linear: DenseMatrix;
  readonly graph: SparseMatrix;
  /** The random walk on the graph: each row of weights sums to 1. */
  readonly walk: SparseMatrix;
}

/** From this share of zeros, counts are like those of words, of which the rare ones say most. In an image they say least. */
const TEXT_ZERO_SHARE = 0.9;

const MOST_SAMPLED = 2500;
const LEAST_DIMENSIONS = 20;
const MOST_DIMENSIONS = 60;

/** How many principal components to keep of a table with `count` classes. */
export function dimensionsFor(count: number): number {
  return Math.min(MOST_DIMENSIONS, Math.max(LEAST_DIMENSIONS, 3 * count));
}

/**
 * Embeds a table that holds about `count` classes. No one number of components suits all data, so the graph is the mean
 * of several: on the leading components, on twice as many in the metric of `whitenLocally`, and for counts on half.
 */
export function embed({ table, known, batches }: PartlyLabelledTable, count: number, random: Random): Space {
  const dimensions = dimensionsFor(count);
  const sample = sampleRows(known, count, random);
  const neighbours = Math.min(NEIGHBOURS, Math.max(LEAST_ROWS, Math.floor(sample.length / (2 * count))));
  const kind = tableKind(table);
  const shape = (view: DenseMatrix): DenseMatrix =>
    kind === "narrow" ? unitSpread(view) : evenLengths(view);
  const link = (view: DenseMatrix): Neighbours =>
    nearestNeighbours(selectRows(view, sample), neighbours, random);

  const views = scalings(table, zeroShare(table) > TEXT_ZERO_SHARE).map(
    (scaled) => principalComponents(scaled, 2 * dimensions, random).coordinates,
  );
  const sampled = sample.map((row) => known[row]);
  const wide = batches
    ? removeKnownBatches(views, batches, sample, sampled, count, random)
    : removeHiddenBatches(views, sample, sampled, count, random);
  const leading = [...(kind === "counts" ? [dimensions / 2] : []), dimensions].flatMap((kept) =>
    wide.map((view) => shape(leadingColumns(view, kept))),
  );
  const near = leading.map(link);
  const whitened = wide.map((view) => shape(whitenLocally(shape(view), sample, near)));
  // Dividing each edge by the root of its ends' degrees keeps hubs from joining the classes.
  const graph = normaliseGraph(neighbourGraph(sample.length, [...near, ...whitened.map(link)]), 1 / 2, 1 / 2);
  const all = merge([...leading, ...whitened], Math.min(dimensions, table.columns), random);
  return {
    table,
    all,
    sample,
    points: selectRows(all, sample),
    linear: unitSpread(selectRows(leadingColumns(wide[wide.length - 1], dimensions), sample)),
    graph,
    walk: normaliseGraph(graph, 1, 0),
  };
}

/** The space of some of the sampled rows, given by their places in the sample, in ascending order. */
export function restrict(space: Space, places: readonly number[]): Space {
  if (places.length === space.sample.length) return space;
  const graph = keepPart(space.graph, places, places) as SparseMatrix;
  return {
    ...space,
    sample: places.map((i) => space.sample[i]),
    points: selectRows(space.points, places),
    linear: selectRows(space.linear, places),
    graph,
    walk: normaliseGraph(graph, 1, 0),
  };
}

/** Values for all the table's rows from those of the sample: any other row gets the mean of its nearest sampled rows. */
export function extend({ all, sample, points }: Space, values: DenseMatrix, random: Random): DenseMatrix {
  if (sample.length === all.rows) return values;
  const result = neighbourMeans(nearestNeighbours(points, NEIGHBOURS, random, all), values);
  for (const [i, row] of sample.entries())
    for (let c = 0; c < values.columns; c++) result.data[row * values.columns + c] = at(values, i, c);
  return result;
}

/** The graph's `count` smoothest modes, and a few more. */
export function graphSpectrum({ graph }: Space, count: number, random: Random): Spectrum {
  return walkSpectrum(graph, count + 5, 8, 4, random);
}

/** All rows, or a random sample together with an equal allowance of each class's labelled rows. */
export function sampleRows(known: Known, count: number, random: Random): number[] {
  const seen = new Int32Array(count);
  const allowance = Math.ceil(MOST_SAMPLED / (5 * count));
  return drawLandmarks(
    known.length,
    MOST_SAMPLED,
    random,
    (row) => known[row] !== null && ++seen[known[row]] <= allowance,
  );
}

/** The points, scaled to a mean squared length of 1. */
function unitSpread(points: DenseMatrix): DenseMatrix {
  const factor = inverse(Math.sqrt(mean(squaredLengths(points))));
  return mapEntries(points, (entry) => entry * factor);
}

/** z / √(‖z‖² + ¼ mean ‖z‖²): nearly the direction of z, but a cluster at the origin stays together. */
function evenLengths(points: DenseMatrix): DenseMatrix {
  const squares = squaredLengths(points);
  const softening = mean(squares) / 4;
  const factors = squares.map((square) => inverse(Math.sqrt(square + softening)));
  return tabulate(points.rows, points.columns, (i, k) => at(points, i, k) * factors[i]);
}

/** Shrinks the directions in which neighbours differ most, since those say least about their class. */
function whitenLocally(
  points: DenseMatrix,
  sample: readonly number[],
  near: readonly Neighbours[],
): DenseMatrix {
  const edges = neighbourGraph(sample.length, near);
  const links = { ...edges, values: edges.values.map(() => 1) };
  const rows = selectRows(points, sample);
  const [counts, sums] = [degrees(links), multiplySparse(links, rows)];
  // Z'(D − W)Z is the sum of (z_i − z_j)(z_i − z_j)' over the edges.
  const differences = tabulate(
    rows.rows,
    rows.columns,
    (i, k) => counts[i] * at(rows, i, k) - at(sums, i, k),
  );
  return multiply(points, whitener(multiply(transpose(rows), differences), 0.3));
}

/** The `count` leading principal coordinates of the views side by side. */
function merge(views: readonly DenseMatrix[], count: number, random: Random): DenseMatrix {
  const joined = zeros(views[0].rows, sum(views.map(({ columns }) => columns)));
  for (let i = 0, offset = 0; i < joined.rows; i++) {
    for (const view of views) {
      joined.data.set(rowOf(view, i), offset);
      offset += view.columns;
    }
  }
  return principalComponents(joined, count, random, 3).coordinates;
}
