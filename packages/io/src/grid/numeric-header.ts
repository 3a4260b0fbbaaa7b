// A first row of numbers may be a header: pandas' 0, 1, 2, or years, doses or wavelengths.
import { countsFrom } from "./cells.ts";
import { isNumber, isWhole, looseValue } from "./number.ts";
import type { Cell } from "./types.ts";

/** The three in the middle are read as data: with nothing said, with a note, and with a warning. */
type RowKind = "header" | "data" | "probably data" | "doubtful" | "unclear";

interface Signs {
  /** The rows have names. */
  readonly named: boolean;
  /** The row also has a word that reads as a heading. */
  readonly titled: boolean;
}

/** Whether a first row of distinct numbers names the columns of `body`. */
export function judgeNumbers(across: Cell[], body: Cell[][], { named, titled }: Signs): RowKind {
  const guess = judgeRising(across, body);
  const { length } = across;
  if (guess === "header" || length === 0) return guess;
  const ordered = length > 1 && isOrdered(across);
  // Even steps mean nothing if the other rows take them too, or stay close to this one.
  const even =
    isEven(across) &&
    2 * body.filter(isEven).length < body.length &&
    !body.some((row) => follows(row, across));
  const far = isFar(across, body);
  const cells = body.flat().filter(isNumber);
  const years = across.every(isYear) && 4 * cells.filter(isYear).length < cells.length;

  if (years && (titled || even || (far && ordered && (named || length > 2)))) return "header";
  if (titled && (even || (ordered && far))) return "header";
  if (far && even && (named || length >= 8)) return "header";
  if (guess === "unclear") return far && named && length >= 8 ? "header" : guess;
  if ((years && length > 1) || (titled && (far || ordered)) || (even && length > 4)) return "doubtful";
  if (far && length > 2 && body.length > 3) return ordered ? "doubtful" : "probably data";
  return titled || (even && length > 3) ? "probably data" : guess;
}

/** Judges a rising row by its course, and by whether the rows below are of its kind. */
function judgeRising(across: Cell[], body: Cell[][]): RowKind {
  const { length } = across;
  if (length < 2 || !isRising(across)) return "data";
  const cells = body.flat().filter(isNumber);
  if (across.every(isYear)) return cells.some(isYear) ? "probably data" : "header";
  const fractional = across.every(isWhole) && body.length > 1 && !cells.some(isWhole);
  const numbered = countsFrom(across, 0);
  if (fractional && numbered) return "header";
  // The costs between sorted points start with a rising row too, but the rows below it follow its course.
  if (body.some((row) => follows(row, across))) return numbered ? "probably data" : "data";
  if (numbered) {
    if (length < 4 || body.every(([cell], i) => looseValue(cell) === i + 1)) return "probably data";
    const rankings = cells.every((cell) => isWhole(cell) && looseValue(cell) < length);
    return length < 6 || rankings ? "unclear" : "header";
  }
  if (fractional && length > 2) return "unclear";
  if (length < 3 || 2 * body.filter(isRising).length >= body.length) return "data";
  if (length >= 8) return "unclear";
  return countsFrom(across, 1) ? "probably data" : "data";
}

/** Whether a row lies, on average, within a sixth of an ordered row's range from it. */
function follows(row: Cell[], ordered: Cell[]): boolean {
  const values = ordered.map(looseValue);
  const gap = values.reduce((total, value, k) => total + Math.abs(looseValue(row[k]) - value), 0);
  return gap / values.length <= Math.abs(values[values.length - 1] - values[0]) / 6;
}

function isRising(cells: Cell[]): boolean {
  return cells.every((cell, k) => k === 0 || looseValue(cell) > looseValue(cells[k - 1]));
}

export function isYear(cell: Cell): boolean {
  return /^(19|20)\d\d$/.test(String(cell));
}

function isOrdered(cells: Cell[]): boolean {
  return isRising(cells) || isRising(cells.toReversed());
}

/** Three or more values in equal steps. The steps of a long row may differ a little, by rounding. */
function isEven(cells: Cell[]): boolean {
  const values = cells.map(looseValue);
  const step = (values[values.length - 1] - values[0]) / (values.length - 1);
  const slack = Math.abs(step) * (values.length < 6 ? 1e-6 : 0.25);
  return (
    values.length > 2 &&
    step !== 0 &&
    values.every((value, k) => k === 0 || Math.abs(value - values[k - 1] - step) <= slack)
  );
}

/** Whether nine in ten of the numbers are three times larger, or smaller, than all below them. */
function isFar(across: Cell[], body: Cell[][]): boolean {
  const far = across.filter((cell, j) => {
    const size = Math.abs(looseValue(cell));
    const below = body.map((row) => Math.abs(looseValue(row[j]))).filter((value) => !Number.isNaN(value));
    return size > 3 * Math.max(...below) || 3 * size < Math.min(...below);
  });
  return body.length > 1 && far.length >= 0.9 * across.length;
}
