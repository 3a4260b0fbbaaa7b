import type { DenseMatrix } from "@coot/core";
import { zeros } from "@coot/core/internal/matrix";
import type { Reading } from "../draft/types.ts";
import { flag } from "../messages.ts";
import { cellsWithin, placeOf, rowAt } from "./cells.ts";
import { NumberReader } from "./decimal.ts";
import type { Layout } from "./layout.ts";
import { columnsFlag } from "./named.ts";
import { booleanOf, isMissing, isNumber } from "./number.ts";
import { AS_TEXT, type Cell, MARGIN, type Row, type Scan, UNUSED } from "./types.ts";
import { Words } from "./words.ts";

type Columns = Pick<Layout, "region" | "header" | "dataRows" | "dataColumns" | "dropped" | "kept">;

/** The cells of a column that could not be read. */
interface Fault {
  readonly column: number;
  /** The first of them. */
  readonly row: Row;
  readonly cell: Cell;
  readonly words: Words;
  /** All of them, words or not. */
  count: number;
}

export interface Values {
  /** NaN where a value is missing. */
  readonly matrix: DenseMatrix;
  /** For each of the columns that were asked for as text, its cells, converted. */
  readonly texts: string[][];
  /** The data columns that turned out to be text. Their values mean nothing. */
  readonly textColumns: number[];
}

/** So many cells may settle the decimal mark of a large file, if nothing later contradicts them. */
const PATIENCE = 20_000;

/** Reads every row once: the data columns as numbers, and the columns `asText` through `convert`. */
export function readValues(
  layout: Columns,
  asText: readonly number[],
  convert: (cell: Cell) => string,
  reading: Reading,
  patience: number = PATIENCE,
): Values {
  const { region, dataRows, dataColumns } = layout;
  const { options } = reading;
  const notes: string[] = [];
  const setting = { ...options, delimiter: region.delimiter, cells: () => dataCells(layout), patience };
  const numbers = new NumberReader(setting, notes);
  const matrix = zeros(dataRows.length, dataColumns.length);
  const texts = asText.map(() => new Array<string>(dataRows.length));
  const faults = new Map<number, Fault>();
  const slots = new Int32Array(region.end).fill(UNUSED).fill(MARGIN, 0, region.start);
  for (const [slot, j] of dataColumns.entries()) slots[j] = slot;
  for (const j of asText) slots[j] = AS_TEXT;

  let row: Row;
  let index = 0;
  const readNumber = (column: number, cell: Cell): number => {
    const value = numbers.read(cell);
    // 1e999 overflows to infinity, and is not a way to write it.
    if (Number.isFinite(value) || (options.allowInfinity && value > 0 && !/\d/.test(String(cell))))
      return value;
    const truth = booleanOf(cell);
    if (truth !== undefined || isMissing(String(cell))) return truth ?? Number.NaN;
    const fault = faults.get(column) ?? { column, row, cell, words: new Words(), count: 0 };
    faults.set(column, fault);
    fault.count++;
    if (!isNumber(cell)) fault.words.add(String(cell));
    return Number.NaN;
  };
  const scan: Scan = {
    slots,
    values: matrix.data,
    offset: 0,
    decimal: numbers.decimal,
    take(column: number, cell: Cell): void {
      if (slots[column] === AS_TEXT) texts[asText.indexOf(column)][index] = convert(cell);
      else matrix.data[scan.offset + slots[column]] = readNumber(column, cell);
    },
  };
  const needed = [...asText, ...dataColumns];
  for (; index < dataRows.length; index++) {
    row = rowAt(dataRows, index);
    if (!row.scan?.(scan)) {
      const cells = cellsWithin(region, row);
      for (const j of needed) scan.take(j, cells[j]);
    }
    if (numbers.overturned) return readValues(layout, asText, convert, reading, Infinity);
    scan.decimal = numbers.decimal;
    scan.offset += matrix.columns;
  }

  const isText = ({ column, words, count }: Fault): boolean =>
    !layout.kept.has(column) &&
    words.count > 0 &&
    words.outweigh(countNumbers(matrix, slots[column]) + count - words.count);
  const textColumns = new Set([...faults.values()].filter(isText).map(({ column }) => column));
  const wrong = [...faults.values()].filter(({ column }) => !textColumns.has(column));
  if (wrong.length > 0) {
    const [{ row, column, cell }] = wrong;
    throw numbers.refuse(
      placeOf(region, row.line, column, layout.header),
      String(cell),
      remedyFor(wrong, layout, reading),
    );
  }
  reading.notes.push(...notes);
  return { matrix, texts, textColumns: [...textColumns] };
}

function* dataCells({ dataRows, dataColumns }: Columns): Generator<Cell> {
  for (const row of dataRows) {
    const cells = row.cells();
    for (const j of dataColumns) yield cells[j] ?? "";
  }
}

function countNumbers({ columns, data }: DenseMatrix, column: number): number {
  let count = 0;
  for (let k = column; k < data.length; k += columns) if (!Number.isNaN(data[k])) count++;
  return count;
}

/** The likeliest cure for text among the numbers, by where the first of it stands. */
function remedyFor(faults: readonly Fault[], layout: Columns, reading: Reading): string {
  const { region, header, dataRows, dataColumns, dropped } = layout;
  const [{ row, column, cell }] = faults;
  const cells = row.cells();
  const topmost = row.line === dataRows.at(0)?.line;
  const wordy = dataColumns.length > 1 && !dataColumns.some((j) => isNumber(cells[j]));
  if (region.end === 1 && topmost && /\d\D+\d/.test(String(cell)))
    return "if the line holds several numbers, name what separates them with --delimiter";
  if (topmost && header && !region.columns && (wordy || region.end === 1))
    return `if this is the header, pass ${flag(region, "skip", row.line - 1)}; otherwise remove it`;
  if (wordy) return "remove the row, if it is a note or a second header";

  const remedies = ["correct it"];
  if (topmost && !header) remedies.push(`pass ${flag(region, "header")} if the row holds names`);
  if (column === region.start) remedies.push(`pass ${flag(region, "row-names")} if the column holds names`);
  // The advice names every faulty column, so that one more run is enough.
  if (faults.length < Math.min(dataColumns.length, 30)) {
    const drop = columnsFlag(
      "drop-columns",
      [...dropped, ...faults.map((fault) => fault.column)],
      header,
      reading,
    );
    remedies.push(
      `leave ${faults.length === 1 ? "the column" : "the columns with such cells"} out with ${drop}`,
    );
  }
  return remedies.length === 1 ? "correct it" : `${remedies.slice(0, -1).join(", ")}, or ${remedies.at(-1)}`;
}
