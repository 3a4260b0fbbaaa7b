// A matrix of any size as a small picture.
import type { DenseMatrix, Plan, SparseMatrix } from "@coot/core";
import { forEachStored, storedRow, TiledPlan } from "@coot/core/internal/large";
import { isSparse, rowOf, tabulate, zeros } from "@coot/core/internal/matrix";
import { encode } from "fast-png";
import { base64 } from "./pack.ts";

/** A matrix whose entry (i, j) is entry (rows[i], columns[j]) of another, or unknown if either is null. */
export interface Rearranged {
  readonly matrix: DenseMatrix | SparseMatrix;
  readonly rows: readonly (number | null)[];
  readonly columns: readonly (number | null)[];
}

export type Source = DenseMatrix | SparseMatrix | Plan | Rearranged;
export type Range = readonly [low: number, high: number];
/** Evenly spaced colours, from the lowest value to the highest. */
export type Palette = readonly (readonly [red: number, green: number, blue: number])[];

/** Neighbouring rows and columns are averaged down to this many, so that the report's size does not grow with the data. */
export const MAX_CELLS = 240;
/** The grey of a cell whose value is unknown. */
const BLANK = 228;
const MOST_COPIED = 2 ** 24;

/** The mean of the entries that are stored in each cell, or NaN if it has none. */
export function shrinkStored(
  matrix: SparseMatrix,
  rowOrder: readonly number[],
  columnOrder: readonly number[],
): DenseMatrix {
  const ones = { ...matrix, values: new Float64Array(matrix.values.length).fill(1) };
  const [means, shares] = [matrix, ones].map((source) => shrink(source, rowOrder, columnOrder));
  return { ...means, data: means.data.map((mean, k) => mean / shares.data[k]) };
}

/** The mean of each cell. The orders list every row, or column, once. */
export function shrink(
  source: Source,
  rowOrder: readonly number[],
  columnOrder: readonly number[],
): DenseMatrix {
  const rows = binsOf(rowOrder);
  const columns = binsOf(columnOrder);
  const cells = zeros(rows.sizes.length, columns.sizes.length);
  if (isRearranged(source)) addRearranged(cells, source, rows.bins, columns.bins);
  else if (source instanceof TiledPlan) {
    source.forEachRow((i, masses) => {
      const [line, { bins }] = [rowOf(cells, rows.bins[i]), columns];
      for (let j = 0; j < masses.length; j++) line[bins[j]] += masses[j];
    });
  } else {
    forEachEntry(source, (i: number, j: number, value: number): void => {
      cells.data[rows.bins[i] * cells.columns + columns.bins[j]] += value;
    });
  }
  return tabulate(
    cells.rows,
    cells.columns,
    (i, j) => cells.data[i * cells.columns + j] / (rows.sizes[i] * columns.sizes[j]),
  );
}

function isRearranged(source: Source): source is Rearranged {
  return Array.isArray(source.rows);
}

/** Adds up each bin's rows first, so that the rearranged matrix is never made. */
function addRearranged(
  cells: DenseMatrix,
  source: Rearranged,
  rowBins: Int32Array,
  columnBins: Int32Array,
): void {
  const { matrix } = source;
  const sums = zeros(cells.rows, matrix.columns);
  source.rows.forEach((partner, i) => {
    const line = rowOf(sums, rowBins[i]);
    if (partner === null) {
      rowOf(cells, rowBins[i]).fill(Number.NaN);
    } else if (isSparse(matrix)) {
      const { indices, values } = storedRow(matrix, partner);
      for (let k = 0; k < values.length; k++) line[indices[k]] += values[k];
    } else {
      for (let k = 0; k < line.length; k++) line[k] += matrix.data[partner * line.length + k];
    }
  });
  for (let bin = 0; bin < cells.rows; bin++) {
    const [line, out] = [rowOf(sums, bin), rowOf(cells, bin)];
    source.columns.forEach((partner, j) => {
      out[columnBins[j]] += partner === null ? Number.NaN : line[partner];
    });
  }
}

/** From the least value to the 99th percentile of those above it, so that a few outliers do not take all the colour. */
export function rangeOf(values: Float64Array): Range {
  const sorted = values.filter(Number.isFinite).sort();
  const above = sorted.filter((value) => value > sorted[0]);
  return [sorted[0] ?? 0, above[Math.floor(0.99 * above.length)] ?? sorted[0] ?? 0];
}

/** A PNG data address with one pixel per cell. */
export function paint({ rows, columns, data }: DenseMatrix, [low, high]: Range, palette: Palette): string {
  const pixels = new Uint8Array(3 * data.length);
  data.forEach((value, k) => {
    const position = Math.min(1, Math.max(0, (value - low) / (high - low) || 0)) * (palette.length - 1);
    const [from, to] = [palette[Math.floor(position)], palette[Math.ceil(position)]];
    for (let c = 0; c < 3; c++) pixels[3 * k + c] = Math.round(from[c] + (to[c] - from[c]) * (position % 1));
    if (Number.isNaN(value)) pixels.fill(BLANK, 3 * k, 3 * k + 3);
  });
  const png = encode({ width: columns, height: rows, data: pixels, channels: 3 });
  return `data:image/png;base64,${base64(png)}`;
}

function binsOf(order: readonly number[]): { bins: Int32Array; sizes: Int32Array } {
  const bins = new Int32Array(order.length);
  const sizes = new Int32Array(Math.min(order.length, MAX_CELLS));
  order.forEach((index, position) => {
    bins[index] = Math.floor((position * sizes.length) / order.length);
    sizes[bins[index]]++;
  });
  return { bins, sizes };
}

/** Visits at least the entries that are not zero, row by row. */
export function forEachEntry(
  source: Exclude<Source, Rearranged>,
  visit: (row: number, column: number, value: number) => void,
): void {
  if ("entries" in source) {
    // Making an object for each entry of a dense plan costs far more than a copy of it.
    if (!source.sparse && source.rows * source.columns <= MOST_COPIED) forEachEntry(source.toMatrix(), visit);
    else for (const { row, column, mass } of source.entries()) visit(row, column, mass);
  } else if (isSparse(source)) {
    forEachStored(source, visit);
  } else {
    const { rows, columns, data } = source;
    for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) visit(i, j, data[i * columns + j]);
  }
}
