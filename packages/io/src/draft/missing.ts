import { InputError } from "@coot/core";
import { isSparse } from "@coot/core/internal/matrix";
import { count, listSome, quote } from "../messages.ts";
import type { Kept, Missing, Table } from "../types.ts";
import { positionsWithout, withoutParts } from "./select.ts";
import type { Draft, DraftAxis, Reading } from "./types.ts";

type Matrix = Table["matrix"];

/** How many values each row and each column lacks. */
interface Gaps {
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  readonly total: number;
  /** The row and the column of the first. */
  readonly first: readonly [number, number];
}

interface Dropped {
  readonly rows: Set<number>;
  readonly columns: Set<number>;
}

/** Refuses, drops or fills the missing values, as `missing` asks. */
export function resolveMissing(
  draft: Draft,
  { options, warnings }: Reading,
): { draft: Draft } & Pick<Table, "keptRows" | "keptColumns"> {
  const { matrix } = draft;
  const gaps = findGaps(matrix);
  if (gaps === undefined) return { draft };
  const { missing = "error" } = options;
  if (missing === "error") throw refusal(draft, gaps, "fill in a number, or pass");
  const dropped = chooseDropped(matrix, gaps, missing);
  if (!leavesData(matrix, dropped))
    throw refusal(draft, gaps, `--missing ${missing} leaves nothing, so pass`);

  const keptRows = report("row", draft.rows, matrix.rows, dropped.rows, warnings);
  const keptColumns = report("column", draft.columns, matrix.columns, dropped.columns, warnings);
  const rest = withoutParts(draft, dropped.rows, dropped.columns);
  const unfilled = gaps.total - dropped.columns.size * matrix.rows;
  if ((missing !== "mean" && missing !== "zero") || unfilled === 0)
    return { draft: rest, keptRows, keptColumns };
  const fillings = missing === "mean" ? columnMeans(rest.matrix) : new Float64Array(rest.matrix.columns);
  warnings.push(
    `filled ${count(unfilled, "missing value")} with ${missing === "mean" ? "the column's mean" : "0"}`,
  );
  const blank = matrix.columns > 1 ? gaps.rows.filter((lacking) => lacking === matrix.columns).length : 0;
  if (blank > 0)
    warnings.push(
      `${count(blank, "row")} had no value at all; if that is a note or a line of units, remove it`,
    );
  return { draft: { ...rest, matrix: fill(rest.matrix, fillings) }, keptRows, keptColumns };
}

/** Calls `visit` with each stored value, its place among them, its row and its column. */
export function forEachEntry(
  matrix: Matrix,
  visit: (value: number, index: number, row: number, column: number) => void,
): void {
  if (isSparse(matrix)) {
    const { rowStarts, columnIndices, values } = matrix;
    for (let i = 0; i < matrix.rows; i++)
      for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++) visit(values[k], k, i, columnIndices[k]);
  } else {
    const { rows, columns, data } = matrix;
    for (let i = 0, k = 0; i < rows; i++) for (let j = 0; j < columns; j++, k++) visit(data[k], k, i, j);
  }
}

export function valuesOf(matrix: Matrix): Float64Array {
  return isSparse(matrix) ? matrix.values : matrix.data;
}

function findGaps(matrix: Matrix): Gaps | undefined {
  if (!valuesOf(matrix).includes(Number.NaN)) return undefined;
  const rows = new Int32Array(matrix.rows);
  const columns = new Int32Array(matrix.columns);
  let total = 0;
  let first: Gaps["first"] = [0, 0];
  forEachEntry(matrix, (value, _, i, j) => {
    if (!Number.isNaN(value)) return;
    if (total++ === 0) first = [i, j];
    rows[i]++;
    columns[j]++;
  });
  return { rows, columns, total, first };
}

/** A column with no value at all has no mean, and would cost every row, so it is dropped first. Likewise a row. */
function chooseDropped(matrix: Matrix, gaps: Gaps, missing: Missing): Dropped {
  const lackingOver = (counts: Int32Array, most: number): Set<number> => {
    const positions = new Set<number>();
    for (let k = 0; k < counts.length; k++) if (counts[k] > most) positions.add(k);
    return positions;
  };
  if (missing === "zero") return { rows: new Set(), columns: new Set() };
  if (missing === "drop-columns") {
    const rows = lackingOver(gaps.rows, matrix.columns - 1);
    return { rows, columns: lackingOver(gaps.columns, rows.size) };
  }
  const columns = lackingOver(gaps.columns, matrix.rows - 1);
  return { rows: missing === "mean" ? new Set() : lackingOver(gaps.rows, columns.size), columns };
}

function leavesData(matrix: Matrix, { rows, columns }: Dropped): boolean {
  return rows.size < matrix.rows && columns.size < matrix.columns;
}

/** Names the first missing value, and each choice that would leave some data. */
function refusal({ matrix, describeMissing }: Draft, gaps: Gaps, remedy: string): InputError {
  const choices = (["drop-rows", "drop-columns", "mean"] as const).flatMap((choice) => {
    const dropped = chooseDropped(matrix, gaps, choice);
    if (!leavesData(matrix, dropped)) return [];
    const left = `${matrix.rows - dropped.rows.size} x ${matrix.columns - dropped.columns.size}`;
    return [choice === "mean" ? choice : `${choice} (leaves ${left})`];
  });
  return new InputError(
    `${describeMissing(...gaps.first)}; ${remedy} --missing ${choices.join(", ")}${choices.length > 0 ? " or " : ""}zero. ` +
      `The table is ${matrix.rows} x ${matrix.columns}, and lacks ${count(gaps.total, "value")}`,
  );
}

function report(
  noun: string,
  { names }: DraftAxis,
  length: number,
  dropped: ReadonlySet<number>,
  warnings: string[],
): Kept | undefined {
  if (dropped.size === 0) return undefined;
  const which = listSome([...dropped].map((k) => (names ? quote(names[k]) : k + 1)));
  warnings.push(
    `dropped ${dropped.size} of ${count(length, noun)} for missing values: ${which}${names ? "" : " (counting from 1)"}`,
  );
  return { positions: positionsWithout(length, dropped), length, names };
}

/** The absent entries of a sparse matrix count as zeros. Infinite costs do not count. */
function columnMeans(matrix: Matrix): Float64Array {
  const sums = new Float64Array(matrix.columns);
  const counts = new Float64Array(matrix.columns).fill(matrix.rows);
  forEachEntry(matrix, (value, _, __, j) => {
    if (Number.isFinite(value)) sums[j] += value;
    else counts[j]--;
  });
  return sums.map((sum, j) => (counts[j] > 0 ? sum / counts[j] : Infinity));
}

/** A copy, since an array's values may be a view of the caller's bytes. */
function fill(matrix: Matrix, fillings: Float64Array): Matrix {
  const filled = new Float64Array(valuesOf(matrix).length);
  forEachEntry(matrix, (value, k, _, j) => {
    filled[k] = Number.isNaN(value) ? fillings[j] : value;
  });
  return isSparse(matrix) ? { ...matrix, values: filled } : { ...matrix, data: filled };
}
