// Tells a list of rows, columns and values from a table that has few columns.
import type { TableOptions } from "../types.ts";
import { countsFrom, sampleOf } from "./cells.ts";
import { isIdentifierHeading } from "./identifiers.ts";
import { isMissing, isNumber, isText, looseValue } from "./number.ts";
import type { Cell, Region, Rows } from "./types.ts";

const KEY =
  /^#?\s*(user|item|movie|film|book|song|track|artist|anime|product|customer|source|target|from|to|src|dst|origin|destination|row|col|column|i|j|u|v|node|doc|document|term|word|gene|cell|barcode|feature|var)(node)?[ _.-]?(ids?|index|idx|name|[12ab])?$/i;
const VALUE =
  /^((.*[ _.-])?(ratings?|weights?|counts?)|values?|val|score|stars|plays|freq|frequency|mass|quantity|n)$/i;
const TIME = /^((unix|review|rating)?[ _.-]?time[ _.-]?(stamp)?|ts|date([ _.-]?time)?)$/i;
/** Seconds since 1970, from 1973 on. */
const EPOCH = 1e8;
/** Enough lines for the pairs of a large, sparse list to repeat, if they are going to. */
const LINES = 10_000;

/** The header, the lines, and the columns that may hold the keys and the value. */
export interface LongParts {
  readonly header?: Cell[];
  readonly lines: Rows;
  readonly columns: number[];
}

/** Splits off a list's header, and any column that only numbers its lines. */
export function partsOfLong(region: Region, options: TableOptions): LongParts {
  const { rows, start, end } = region;
  const [first, ...body] = sampleOf(rows).map((cells) => cells.slice(0, end));
  const headed =
    !region.header &&
    (options.header ??
      isHeader(
        first.slice(start),
        body.map((cells) => cells.slice(start)),
      ));
  const header = region.header?.cells ?? (headed ? first : undefined);
  const firsts = (headed ? body : [first, ...body]).map((cells) => cells[start]);
  const counts = countsFrom(firsts, 0) || countsFrom(firsts, 1);
  const heading = String(header?.[start]);
  const numbered =
    heading === "" || (counts && end - start > 3 && /^(id|index|row\.?names|unnamed: 0|X)$/i.test(heading));
  const numbering = region.columns?.index ?? ((options.rowNames ?? numbered) ? start : undefined);
  const columns = Array.from({ length: end - start }, (_, k) => start + k).filter((j) => j !== numbering);
  return { header, lines: headed ? rows.slice(1) : rows, columns: keysFirst(columns, header) };
}

/** A header such as rating,user,item overrules the usual order. */
function keysFirst(columns: number[], header: readonly Cell[] = []): number[] {
  const keys = columns.filter((j) => isKeyHeading(header[j] ?? ""));
  const value = columns.slice(0, 2).find((j) => isValueHeading(header[j]));
  if (keys.length !== 2 || value === undefined) return columns;
  return [...new Set([...keys, value, ...columns])];
}

/** Text above numbers, or the usual names of keys above text. */
function isHeader(first: Cell[], body: Cell[][]): boolean {
  if (first.some(isNumber)) return first[0] === "" && countsFrom(first.slice(1), 0);
  const aboveNumbers = first.some(
    (cell, j) => isText(cell) && 2 * body.filter((cells) => isNumber(cells[j])).length > body.length,
  );
  // Above user2 and user3, user1 is no heading.
  const stem = (cell: Cell = ""): string => String(cell).replace(/\d{1,9}$/, "");
  const recurs = first.some((cell, j) => body.some((cells) => stem(cells[j]) === stem(cell) && cell !== ""));
  return aboveNumbers || (!recurs && (first[0] === "" || first.some(isKeyHeading)));
}

export function isValueHeading(cell: Cell | undefined): boolean {
  return VALUE.test(String(cell));
}

function isKeyHeading(cell: Cell): boolean {
  return KEY.test(String(cell)) || isIdentifierHeading(cell);
}

/** A column of times or dates, by its heading or its size. */
export function isTime(heading: Cell | undefined, cells: readonly Cell[]): boolean {
  if (heading !== undefined) return TIME.test(String(heading));
  return cells.every((cell) => Number.isInteger(looseValue(cell)) && looseValue(cell) > EPOCH);
}

/**
 * "certain" takes a header that names two keys and a value, and lines that bear it out. "likely" takes two columns
 * whose entries repeat while their pairs do not, or not as often as chance would have them.
 */
export function judgeLong(region: Region, options: TableOptions): "certain" | "likely" | undefined {
  const width = region.end - region.start;
  if (width < 2 || width > 8 || region.rows.length < 4 || options.labelColumn !== undefined) return undefined;
  const { header, lines, columns } = partsOfLong(region, options);
  const [first, second, value, ...further] = columns;
  const top = sampleOf(lines);
  const cellsOf = (j: number): Cell[] => top.map((cells) => cells[j] ?? "");
  if (second === undefined || ![first, second].every((j) => cellsOf(j).every(isKey))) return undefined;
  const called = header !== undefined && isKeyHeading(header[first]) && isKeyHeading(header[second]);
  const numeric = value === undefined || (cellsOf(value).some(isNumber) && !cellsOf(value).some(isText));
  if (!numeric && !called) return undefined;
  const timed = columns.slice(2).some((j) => isTime(header?.[j], cellsOf(j)));
  const measured = further.filter((j) => !isTime(header?.[j], cellsOf(j)) && cellsOf(j).some(isNumber));
  if (measured.length > (called ? 2 : header ? 0 : 1) || (!called && further.length > 2)) return undefined;

  const pairs = Array.from(lines.slice(0, LINES), (row) => row.cells()).map((cells) => [
    cells[first],
    cells[second],
  ]);
  const { length } = pairs;
  const [rows, columnKeys, both] = [
    pairs.map(([row]) => row),
    pairs.map(([, column]) => column),
    pairs.map((pair) => pair.join("\n")),
  ].map(countRepeats);
  const fewest = Math.min(rows.distinct, columnKeys.distinct);
  if (fewest < 2 || fewest > 0.8 * length) return undefined;
  const repeating = rows.distinct < length && columnKeys.distinct < length;
  if (called) {
    const valued = value === undefined ? both.distinct === length : isValueHeading(header[value]);
    const plain =
      measured.length === 0 &&
      (value === undefined || second < value) &&
      !options.dropColumns?.length &&
      !options.keepColumns?.length &&
      options.rowNames === undefined;
    if (valued && numeric && plain && repeating && both.distinct >= 0.95 * length) return "certain";
    return repeating || valued ? "likely" : undefined;
  }
  if (length < 6) return undefined;
  const mostlyDistinct = 2 * both.distinct >= length;
  if (timed && !header && mostlyDistinct) return "likely";
  if (!repeating) return undefined;
  const worded = [first, second].filter((j) => cellsOf(j).some(isText)).length;
  if (worded === 2 && mostlyDistinct) return "likely";
  // If the two keys were independent, so many pairs of lines would share both.
  const expected = (rows.twins * columnKeys.twins) / ((length * (length - 1)) / 2);
  const sorted = pairs.filter(([row], k) => row !== pairs[k - 1]?.[0]).length === rows.distinct;
  const needed = measured.length > 0 || (header && worded === 0) ? 5 : sorted && length >= 8 ? 0 : 1;
  return expected >= needed && both.twins <= expected / 10 ? "likely" : undefined;
}

/** A name, or a whole number from 0. */
function isKey(cell: Cell): boolean {
  const value = looseValue(cell);
  return Number.isNaN(value) ? cell === "NA" || !isMissing(cell) : Number.isInteger(value) && value >= 0;
}

/** How many different values there are, and how many pairs of equal ones. */
function countRepeats(values: readonly Cell[]): { distinct: number; twins: number } {
  const counts = new Map<Cell, number>();
  let twins = 0;
  for (const value of values) {
    const earlier = counts.get(value) ?? 0;
    twins += earlier;
    counts.set(value, earlier + 1);
  }
  return { distinct: counts.size, twins };
}
