// Which column of a side file holds the names, and which the labels or weights.
import { matchNames } from "@coot/core/internal/names";
import { ChoiceError } from "../choice.ts";
import { isDistinct, nameOf } from "../grid/cells.ts";
import { isIdentifierHeading, isNameHeading } from "../grid/identifiers.ts";
import { keyOf } from "../grid/label.ts";
import { findColumn } from "../grid/named.ts";
import { isMissing, isNumber, isText, isWhole } from "../grid/number.ts";
import type { Cell, Region } from "../grid/types.ts";
import { isMostlyNames } from "../grid/words.ts";
import { listSome, quote } from "../messages.ts";
import type { ListOptions } from "../types.ts";
import { isNumbering } from "./join.ts";
import type { ListKind } from "./types.ts";

interface Column {
  readonly index: number;
  /** The top cell, which may or may not be a heading. */
  readonly top: Cell;
  readonly cells: readonly Cell[];
  /** The cells that are certainly no heading. */
  readonly body: readonly Cell[];
}

const REMARKS = /^(remarks?|notes?|comments?|description)$/i;
/** Headings that decide between two columns, but not among the many of a whole table of metadata. */
const LIKELY_LABELS = /^((.*[ _.])?(type|annotation)|kind|group|ident|target|y)$/i;

/** The positions of the two columns among the cells of `lines`. */
export function chooseColumns(
  region: Region,
  lines: readonly Cell[][],
  options: ListOptions,
  kind: ListKind,
): { names?: number; values: number } {
  const { start, end, header } = region;
  const tops = (header?.cells ?? lines[0]).slice(0, end);
  const all = Array.from({ length: end - start }, (_, k): Column => {
    const cells = lines.map((line) => line[start + k]);
    const body = header || cells.length === 1 ? cells : cells.slice(1);
    return { index: start + k, top: tops[start + k], cells, body };
  });
  const called = only(all.filter(({ top }) => kind.heading.test(String(top))));
  const chosen =
    options.column === undefined
      ? (only(all) ?? called)?.index
      : findColumn(options.column, end, tops.some(isText) ? tops : []);
  const others = all.filter(({ index }) => index !== chosen);
  const names = options.rowNames === false ? undefined : findNames(others, region, options);
  const values = chosen ?? findValues(others, names, options, kind, region.delimiter)?.index;
  if (values !== undefined) return { names: names?.index, values };

  const headed = header !== undefined || all.every(({ top }) => top === "" || isText(top));
  const among = others
    .filter((column) => column !== names && !isLineNumbers(column))
    .map(({ top, index }) => (headed && top !== "" ? nameOf(top) : `${index + 1}`));
  throw new ChoiceError(
    `it has ${all.length} columns, which start with ${listSome(all.map(({ top }) => quote(top)))}; ` +
      `keep only the ${kind.noun}s, or choose a column by writing FILE:NAME or FILE:NUMBER in a command, ` +
      "or { column: NAME } in code",
    { option: "variable", among },
  );
}

/** How many of the table's names are among these cells. */
export function countNames(cells: readonly Cell[], { names }: ListOptions): number {
  return names ? matchNames(names.map(nameOf), cells.map(nameOf)).size : 0;
}

/** The column that has most of the table's names. If none has any, one that looks like names of its own. */
function findNames(columns: readonly Column[], region: Region, options: ListOptions): Column | undefined {
  const first = columns.find(({ index }) => index === (region.columns?.index ?? region.start));
  if (options.rowNames) return first;
  const leads = first !== undefined && !isLineNumbers(first) && looksLikeNames(first, columns.length);
  // One column must be left for the values, unless theirs is already chosen.
  const rest = columns.filter((column) => column !== first || !isLineNumbers(column));
  const spare = rest.length > 1 || columns.length < region.end - region.start;
  const countIn = (column: Column): number => {
    const { top, cells, body } = column;
    if (column === first) return isCodes(column) ? 0 : countNames(cells, options);
    if (2 * new Set(body).size <= body.length) return 0;
    if (!body.every(isNumber) || isIdentifier(top)) return countNames(cells, options);
    // Codes and weights can equal the names of a table whose rows are numbered.
    const found = spare && !leads && isDistinct(body) ? countNames(cells, options) : 0;
    return 2 * found > Math.min(body.length, options.length) ? found : 0;
  };
  const [best] = columns
    .map((column) => ({ column, found: countIn(column) }))
    .sort((a, b) => b.found - a.found || Number(isLineNumbers(a.column)) - Number(isLineNumbers(b.column)));
  if (best?.found > 0) return best.column;
  if (leads) return first;
  const other =
    spare && rest.find(({ top, body }) => isDistinct(body) && (isMostlyNames(body) || isIdentifier(top)));
  return (
    other || (first && (isLineNumbers(first) || region.columns?.index !== undefined) ? first : undefined)
  );
}

/** The one column that is left, or else the one whose cells can be labels or weights. */
function findValues(
  columns: readonly Column[],
  names: Column | undefined,
  { classes }: ListOptions,
  { noun }: ListKind,
  delimiter: string | undefined,
): Column | undefined {
  if (!names) return undefined;
  const rest = columns.filter((column) => column !== names);
  const candidates =
    rest.length > 1
      ? rest.filter((column) => !isLineNumbers(column) && !REMARKS.test(String(column.top)))
      : rest;
  const filled = ({ body }: Column): Cell[] => body.filter((cell) => !isMissing(cell));
  const where = (test: (cells: Cell[]) => boolean): Column | undefined =>
    only(candidates.filter((column) => test(filled(column))));
  if (noun === "weight") return only(candidates) ?? where((cells) => cells.some(isNumber));
  const known = new Set(classes);
  const mayBeClasses = (cells: Cell[]): boolean =>
    cells.some(isText) || (cells.length > 0 && cells.every((cell) => isWhole(keyOf(cell, delimiter))));
  return (
    only(candidates) ??
    where((cells) => cells.some((cell) => known.has(keyOf(cell, delimiter)))) ??
    (candidates.length === 2
      ? only(candidates.filter(({ top }) => LIKELY_LABELS.test(String(top))))
      : undefined) ??
    // A column of decimals, such as a confidence, holds no classes. Whole numbers may be classes or anything else.
    (where(mayBeClasses) && where((cells) => cells.some(isText)))
  );
}

/** Whole numbers under a heading such as n_genes name nothing, even if they all differ. */
function looksLikeNames({ top, body }: Column, width: number): boolean {
  if (isText(top) && isIdentifier(top)) return true;
  if (2 * new Set(body).size <= body.length || (body.length < 10 && !isDistinct(body))) return false;
  return isMostlyNames(body) || top === "" || (body.every(isWhole) && (!isText(top) || width <= 2));
}

/** Classes such as 0, 1 and 2, which may be among the table's names by chance. */
function isCodes({ top, body }: Column): boolean {
  return (
    body.every(isNumber) &&
    !isIdentifier(top) &&
    !isDistinct(body) &&
    2 * new Set(body).size <= body.length + 1
  );
}

function isIdentifier(heading: Cell): boolean {
  return isNameHeading(heading) || isIdentifierHeading(heading);
}

function isLineNumbers({ top, body }: Column): boolean {
  return /^(|index|unnamed: 0|X|\.\.\.1)$/i.test(String(top)) && isNumbering(body.map(String));
}

function only<T>(items: readonly T[]): T | undefined {
  return items.length === 1 ? items[0] : undefined;
}
