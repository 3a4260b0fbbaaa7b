import { type DenseMatrix, InputError } from "@coot/core";
import { isSparse, mapEntries, rowOf, transpose } from "@coot/core/internal/matrix";
import type { NamedTable } from "@coot/report/axis";
import { formatNumber } from "@coot/report/text";
import type { Option } from "commander";
import { choice } from "../flags.ts";
import type { Session } from "../session.ts";
import { type AnyTable, toDense } from "./tables.ts";

const SCALINGS = {
  none: (matrix: DenseMatrix): DenseMatrix => matrix,
  standard: (matrix: DenseMatrix): DenseMatrix =>
    transpose(mapRows(transpose(matrix), (column) => shift(column, ...standardFrame(column)))),
  range: (matrix: DenseMatrix): DenseMatrix =>
    transpose(mapRows(transpose(matrix), (column) => shift(column, ...rangeFrame(column)))),
  "unit-rows": (matrix: DenseMatrix): DenseMatrix => mapRows(matrix, toUnitLength),
  max: (matrix: DenseMatrix): DenseMatrix => ({
    ...matrix,
    data: shift(matrix.data, 0, largest(matrix.data)),
  }),
};

export type Scale = keyof typeof SCALINGS;

/** A value is rescaled to (value − origin) / unit. */
type Frame = readonly [origin: number, unit: number];

/** Spreads this many times apart, or means this many spreads apart, make the value a measure of that gap. */
const FAR_APART = 10;

export function scaleFlag(): Option {
  const help =
    "rescale first: each column to mean 0 and deviation 1 (standard) or to 0..1 (range), " +
    "each row to length 1 (unit-rows), or the table by its largest magnitude (max)";
  return choice("--scale <how>", help, Object.keys(SCALINGS)).default("none");
}

/** Centring makes entries negative, which the file would be blamed for later. The other scalings keep the signs. */
export function checkScale({ scale, loss }: { readonly scale: Scale; readonly loss?: string }): void {
  if (scale !== "standard" || loss !== "kl") return;
  throw new InputError(
    "--scale standard makes some entries negative, which --loss kl cannot take; use --scale range, unit-rows or max",
  );
}

export function rescale(table: NamedTable, scale: Scale): NamedTable {
  return { ...table, matrix: SCALINGS[scale](table.matrix) };
}

/** As {@link rescale}, but a sparse table stays sparse under the scalings that keep its zeros. */
export function rescaleAny(table: AnyTable, scale: Scale): AnyTable {
  const { matrix } = table;
  if (scale === "none") return table;
  if (!isSparse(matrix) || scale === "standard" || scale === "range") return rescale(toDense(table), scale);
  if (scale === "max")
    return { ...table, matrix: { ...matrix, values: shift(matrix.values, 0, largest(matrix.values)) } };
  const values = new Float64Array(matrix.values.length);
  for (let i = 0; i < matrix.rows; i++) {
    const [start, end] = matrix.rowStarts.subarray(i, i + 2);
    if (end > start) values.set(toUnitLength(matrix.values.subarray(start, end)), start);
  }
  return { ...table, matrix: { ...matrix, values } };
}

/** New rows, rescaled with the origins and units that `rescale` takes from the model. */
export function rescaleLike(rows: DenseMatrix, model: AnyTable, scale: Scale): DenseMatrix {
  const frames = framesOf(model, scale);
  if (!frames) return SCALINGS[scale](rows);
  return mapEntries(rows, (value, k) => {
    const [origin, unit] = frames[k % frames.length];
    return unit === 0 ? 0 : (value - origin) / unit;
  });
}

/** The reverse of `rescaleLike`. The lengths that `unit-rows` has taken away cannot be given back. */
export function restoreUnits(rows: DenseMatrix, model: AnyTable, scale: Scale): DenseMatrix {
  const frames = framesOf(model, scale);
  if (!frames) return rows;
  return mapEntries(rows, (value, k) => {
    const [origin, unit] = frames[k % frames.length];
    return origin + unit * value;
  });
}

/** A frame for each column, or one for all. Nothing if the scaling has none that outlasts a row. */
function framesOf(table: AnyTable, scale: Scale): Frame[] | undefined {
  const { matrix } = table;
  if (scale === "max") return [[0, largest(isSparse(matrix) ? matrix.values : matrix.data)]];
  if (scale !== "standard" && scale !== "range") return undefined;
  const columns = transpose(toDense(table).matrix);
  return Array.from({ length: columns.rows }, (_, k) =>
    (scale === "range" ? rangeFrame : standardFrame)(rowOf(columns, k)),
  );
}

export function warnOfScales(session: Session, x: AnyTable, y: AnyTable, remedy: string): void {
  const [first, second] = [x, y].map(({ matrix }) =>
    isSparse(matrix) ? moments(matrix.values, matrix.rows * matrix.columns) : moments(matrix.data),
  );
  const wide = Math.max(first.deviation, second.deviation);
  const narrow = Math.min(first.deviation, second.deviation);
  if (wide <= FAR_APART * narrow && Math.abs(first.mean - second.mean) <= FAR_APART * wide) return;
  const [a, b] = [first, second].map(
    ({ mean, deviation }) => `${formatNumber(mean, 3)} ± ${formatNumber(deviation, 3)}`,
  );
  session.warn(
    `the scales are far apart: entries are ${a} in ${x.name} but ${b} in ${y.name}, ` +
      `so the value mostly measures that gap and the result may mean little; try ${remedy}`,
  );
}

/** Of `length` values, of which those not given are zeros. */
function moments(values: Float64Array, length: number = values.length): { mean: number; deviation: number } {
  // Measured from one of the values and in units of the largest, so that a constant has no spread and nothing overflows.
  const unit = largest(values) || 1;
  const origin = length > values.length ? 0 : values[0] / unit;
  let offset = 0;
  for (const value of values) offset += (value / unit - origin) / length;
  let variance = (offset ** 2 * (length - values.length)) / length;
  for (const value of values) variance += (value / unit - origin - offset) ** 2 / length;
  return { mean: (origin + offset) * unit, deviation: Math.sqrt(variance) * unit };
}

function mapRows(matrix: DenseMatrix, map: (row: Float64Array) => Float64Array): DenseMatrix {
  const data = new Float64Array(matrix.data.length);
  for (let i = 0; i < matrix.rows; i++) data.set(map(rowOf(matrix, i)), i * matrix.columns);
  return { ...matrix, data };
}

function standardFrame(values: Float64Array): Frame {
  const { mean, deviation } = moments(values);
  return [mean, deviation];
}

function rangeFrame(values: Float64Array): Frame {
  const low = values.reduce((a, b) => Math.min(a, b));
  return [low, values.reduce((a, b) => Math.max(a, b)) - low];
}

function toUnitLength(values: Float64Array): Float64Array {
  const { mean, deviation } = moments(values);
  return shift(values, 0, Math.hypot(mean, deviation) * Math.sqrt(values.length));
}

function largest(values: Float64Array): number {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

/** (value − origin) / unit, or zeros if the unit is 0. */
function shift(values: Float64Array, origin: number, unit: number): Float64Array {
  return values.map((value) => (unit === 0 ? 0 : (value - origin) / unit));
}
