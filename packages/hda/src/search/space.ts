import type { DenseMatrix, SparseMatrix } from "@coot/core";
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
  embedTable,
  inverse,
  leadingSpectrum,
  type Neighbours,
  nearestNeighbours,
  neighbourGraph,
  principalComponents,
  type Spectrum,
  squaredLengths,
  tableKind,
} from "@coot/geometry";
import type { Table } from "../blocks.ts";
import type { Known } from "../classes.ts";
import { at, leadingColumns, mean, range } from "../numbers.ts";
import { removeBatches } from "./batches.ts";
import { whitener } from "./whiten.ts";

/** A sample of a table's rows, as points and as a graph of neighbours. */
export interface Space {
  readonly table: Table;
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

const MOST_SAMPLED = 2500;
const NEIGHBOURS = 10;
const LEAST_DIMENSIONS = 20;
const MOST_DIMENSIONS = 60;

/**
 * Embeds a table that holds about `count` classes. No one number of components suits all data, so the graph is the mean
 * of several: on the leading components, on twice as many in the metric of `whitenLocally`, and for counts on half.
 */
export function embed(table: Table, known: Known, count: number, random: Random): Space {
  const dimensions = Math.min(MOST_DIMENSIONS, Math.max(LEAST_DIMENSIONS, 3 * count));
  const sample = sampleRows(known, count, random);
  const neighbours = Math.min(NEIGHBOURS, Math.max(3, Math.floor(sample.length / (2 * count))));
  const kind = tableKind(table);
  const shape = (view: DenseMatrix): DenseMatrix =>
    kind === "narrow" ? unitSpread(view) : evenLengths(view);
  const link = (view: DenseMatrix): Neighbours =>
    nearestNeighbours(selectRows(view, sample), neighbours, random);

  const wide = removeBatches(
    embedTable(table, 2 * dimensions, random),
    sample,
    sample.map((row) => known[row]),
    count,
    random,
  );
  const leading = [...(kind === "counts" ? [dimensions / 2] : []), dimensions].flatMap((kept) =>
    wide.map((view) => shape(leadingColumns(view, kept))),
  );
  const near = leading.map(link);
  const whitened = wide.map((view) => shape(whitenLocally(shape(view), sample, near)));
  // Dividing each edge by the root of its ends' degrees keeps hubs from joining the classes.
  const graph = normalise(neighbourGraph(sample.length, [...near, ...whitened.map(link)]), 1 / 2, 1 / 2);
  const all = merge([...leading, ...whitened], Math.min(dimensions, table.columns), random);
  return {
    table,
    all,
    sample,
    points: selectRows(all, sample),
    linear: unitSpread(selectRows(leadingColumns(wide[wide.length - 1], dimensions), sample)),
    graph,
    walk: normalise(graph, 1, 0),
  };
}

/** Values for all the table's rows from those of the sample: any other row gets the mean of its nearest sampled rows. */
export function extend({ all, sample, points }: Space, values: DenseMatrix, random: Random): DenseMatrix {
  if (sample.length === all.rows) return values;
  const { count, indices } = nearestNeighbours(points, NEIGHBOURS, random, all);
  const result = zeros(all.rows, values.columns);
  for (let k = 0; k < indices.length; k++) {
    const offset = Math.floor(k / count) * values.columns;
    for (let c = 0; c < values.columns; c++) result.data[offset + c] += at(values, indices[k], c) / count;
  }
  for (const [i, row] of sample.entries())
    for (let c = 0; c < values.columns; c++) result.data[row * values.columns + c] = at(values, i, c);
  return result;
}

/** The leading eigenpairs of ((I + D^-½ W D^-½) / 2)^8. The power spreads out eigenvalues that lie close to 1. */
export function graphSpectrum({ graph }: Space, count: number, random: Random): Spectrum {
  const symmetric = normalise(graph, 1 / 2, 1 / 2);
  const times = (basis: DenseMatrix): DenseMatrix => {
    const block = transpose(basis);
    for (let step = 0; step < 8; step++) {
      const image = multiplySparse(symmetric, block).data;
      for (let k = 0; k < image.length; k++) block.data[k] = (block.data[k] + image[k]) / 2;
    }
    return transpose(block);
  };
  return leadingSpectrum({ rows: graph.rows, times }, count + 5, 4, random);
}

/** D^-left W D^-right, where D holds the degrees of the graph W. */
function normalise(graph: SparseMatrix, left: number, right: number): SparseMatrix {
  const { rows, rowStarts, columnIndices } = graph;
  const [before, after] = [left, right].map((power) =>
    degrees(graph).map((degree) => inverse(degree ** power)),
  );
  const values = graph.values.slice();
  for (let i = 0; i < rows; i++)
    for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++) values[k] *= before[i] * after[columnIndices[k]];
  return { ...graph, values };
}

/** All rows, or a random sample together with an equal allowance of each class's labelled rows. */
function sampleRows(known: Known, count: number, random: Random): number[] {
  if (known.length <= MOST_SAMPLED) return range(known.length);
  const seen = new Int32Array(count);
  const allowance = Math.ceil(MOST_SAMPLED / (5 * count));
  return random
    .permutation(known.length)
    .filter((row, place) => (known[row] !== null && ++seen[known[row]] <= allowance) || place < MOST_SAMPLED)
    .sort((a, b) => a - b);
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
