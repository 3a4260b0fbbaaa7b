import { InputError } from "@coot/core";
import { matchNames } from "@coot/core/internal/names";
import { commonWidth, countsFrom, isDistinct } from "../grid/cells.ts";
import { isNumber, isText } from "../grid/number.ts";
import type { Cell } from "../grid/types.ts";
import type { ListOptions } from "../types.ts";
import { findRows } from "./lines.ts";
import { Text } from "./source.ts";

export const DELIMITERS: Readonly<Record<string, string>> = {
  tab: "\t",
  semicolon: ";",
  comma: ",",
  pipe: "|",
  space: " ",
};

/** No text holds it, so each line stays whole. */
export const NO_DELIMITER = "\0";

/** What a list expects: it may be one column of words or of decimal commas, which must not be split. */
export interface ListHint extends Pick<ListOptions, "length" | "names" | "decimal"> {
  readonly numeric: boolean;
}

interface Trial {
  readonly delimiter: string;
  readonly rows: Cell[][];
  readonly numbers: number;
  /** Cells of text outside the first column. */
  readonly words: number;
  /** Whether the first line and all in the lower half have as many cells. */
  readonly even: boolean;
}

/** So much of a line is enough to judge by. */
const LONGEST = 2000;

/** The delimiter that splits the top of the text into the most numbers. The order above breaks ties. */
export function detectDelimiter(text: Text, start: number, list?: ListHint): string {
  const top = topOf(text, start);
  // MovieLens separates its columns with two colons.
  const trials = [...Object.values(DELIMITERS), "::"].flatMap(
    (delimiter) => tryDelimiter(top, delimiter) ?? [],
  );
  const spaced = trials.find(({ delimiter }) => delimiter === " ");
  const marked = trials.filter((trial) => trial !== spaced).sort((a, b) => b.numbers - a.numbers);
  const best = marked.find((trial) => holdsLists(trial, marked[0])) ?? marked[0];
  // Names hold spaces, and so "sample 1" yields a number: white space must also leave less text unexplained.
  const preferSpace =
    spaced &&
    (!best || (spaced.numbers > best.numbers && spaced.words < best.words && !holdsLists(best, spaced)));
  const chosen = preferSpace ? spaced : best;
  if (
    chosen === undefined ||
    (chosen.delimiter === "::" && chosen.numbers === 0) ||
    (list && isOneColumn(chosen, list))
  )
    return NO_DELIMITER;
  return chosen.delimiter;
}

/** Whether `trial` gives the true columns, and `rival` more numbers only by splitting the lists or the prose in them. */
function holdsLists(trial: Trial, rival: Trial): boolean {
  if (trial.numbers === 0 || !trial.even) return false;
  if (rival.delimiter === " ") return !rival.even;
  const straddles = (cells: Cell[]): boolean => cells.some((cell) => String(cell).includes(trial.delimiter));
  if (rival.delimiter === "\t" || !rival.rows.every(straddles)) return false;
  // No cell holds a tab. Otherwise the rival must fail to fit the header; and as commas may be decimal, the rows too.
  const ragged = new Set(rival.rows.slice(rival.rows.length >> 1).map((cells) => cells.length)).size > 1;
  return trial.delimiter === "\t" || (!rival.even && (trial.delimiter === ";" || ragged));
}

/** The first lines that are not comments, each cut short. */
function topOf(text: Text, start: number): Text {
  const lines: string[] = [];
  for (let at = start; at < Math.min(text.length, start + 2 ** 24) && lines.length < 100; ) {
    const { line, next } = text.line(at, LONGEST);
    if (!/^\s*(#[ #]|$)/.test(line)) lines.push(line);
    at = next;
  }
  return new Text(new TextEncoder().encode(lines.join("\n")));
}

function tryDelimiter(top: Text, delimiter: string): Trial | undefined {
  const rows = Array.from(findRows(top, 0, 1, delimiter, []), (row) => row.cells());
  // The lower half is clear of titles.
  const body = rows.slice(Math.floor(rows.length / 2));
  const split = rows.filter((cells) => cells.length > 1).length;
  if (2 * split <= rows.length && commonWidth(body, (cells) => cells.length) < 2) return undefined;
  const numbers = body.flat().filter(isNumber).length;
  const words = body.flatMap((cells) => cells.slice(1)).filter(isText).length;
  const isCut = (cells: Cell[]): boolean => cells.join(" ").length > 0.9 * LONGEST;
  const even = body.every((cells) => cells.length === rows[0].length || (cells.length > 1 && isCut(cells)));
  return { delimiter, rows, numbers, words, even };
}

function isOneColumn({ delimiter, rows }: Trial, hint: ListHint): boolean {
  const { length, names, numeric } = hint;
  if (rows.length <= 2 && rows.length < length) return false;
  const body = rows.length > 2 ? rows.slice(1) : rows;
  const firsts = body.map(([first]) => String(first));
  if (delimiter === "," && numeric) {
    const headed = rows[0].length > 1 && !rows[0].every(isNumber);
    const decimals = body.every((cells) => /^\d+(,\d+(e[+-]?\d+)?)?$/i.test(cells.join(",")));
    return !headed && decimals && hasDecimalCommas(firsts, hint);
  }
  if (delimiter !== " " || numeric) return false;
  // "T cell" is one label; "cell7 T" is a name and a label.
  const hasNames = (cells: string[]): boolean =>
    isDistinct(cells) && 2 * matchNames(names ?? [], cells).size > Math.min(cells.length, length);
  const named =
    (isDistinct(firsts) && firsts.every((first) => /\d$/.test(first))) ||
    hasNames(firsts) ||
    hasNames(body.map((cells) => (isText(cells.at(-1)) ? String(cells.at(-1)) : "")));
  return !named && !body.every((cells) => cells.every(isNumber));
}

/** Whether lines such as 0,25 are single numbers, and not a row's name and its weight. */
function hasDecimalCommas(firsts: string[], { names, decimal }: ListHint): boolean {
  if (decimal !== undefined) return decimal === "comma";
  if (!isDistinct(firsts)) return true;
  if (firsts.every((first) => names?.includes(first))) return false;
  if (firsts.length < 2 || !countsFrom(firsts, Number(firsts[0]))) return true;
  throw new InputError(
    "its lines could be a numbered list or decimal commas; pass --decimal point for the first, or --decimal comma",
  );
}
