import { InputError } from "@coot/core";
import { listSome, quote } from "../messages.ts";
import { countsFrom, isDistinct, isMostlyNames, unitOf } from "./cells.ts";
import { isMissing, isNumber, isText, isWhole, looseValue } from "./number.ts";
import type { Cell, Frame } from "./types.ts";

/** Headings of a column that names the rows, even with numbers: id, Sample ID, patientId, pandas' Unnamed: 0. */
export function isNameHeading(cell: Cell): boolean {
  const text = String(cell);
  return (
    /^(|#|index|name|row|row\.?names?|sample|subject|unnamed: 0|\.\.\.1|(.*[ _.#-])?id)$/i.test(text) ||
    /[a-z]I[dD]$/.test(text)
  );
}

/**
 * Whether the first row holds names. `sample` is cut to the frame.
 * A row that could as well be data is never taken for a header: it is read as data, with a note, or refused.
 */
export function detectHeader(frame: Frame, sample: Cell[][], notes: string[]): boolean {
  const [first, ...body] = sample;
  if (body.length === 0) return first.every((cell) => !isNumber(cell));
  const numeric = first.map((_, j) => body.some((cells) => isNumber(cells[j])));
  if (!numeric.includes(true)) return first.every((cell) => !isNumber(cell));
  const firsts = body.map(([cell]) => cell);
  const named = isMostlyNames(firsts);
  const heads = first.filter((cell, j) => numeric[j] && !(j === 0 && (named || cell === "")));
  const numbers = heads.filter(isNumber);
  const words = heads.filter(isText).length;
  if (numbers.length === 0) return words > 0;
  // Numbers among the headings, such as years, need some other sign.
  const [marks, nextMarks] = frame.rows.slice(0, 2).map((row) => row.marks());
  if (marks.last && !nextMarks.last && isNumber(body[0].at(-1)) && isNumber(first.at(-1))) return true;
  if (words > numbers.length || (words === numbers.length && numbers.every(isYear))) return true;
  const cornered = named || !isNumber(first[0]);
  const across = cornered ? first.slice(1) : first;
  if (!across.every(isNumber) || !isDistinct(across)) return false;
  if (cornered && isCornerOfHeader(first[0], across, firsts, named)) return true;
  const verdict = judgeNumbers(
    across,
    body.map((cells) => cells.slice(cornered ? 1 : 0)),
  );
  const { line } = frame.rows[0];
  const subject = `${unitOf(frame)} ${line} (${listSome(
    first.map((cell) => (isNumber(cell) ? cell : quote(cell))),
    4,
  )})`;
  if (verdict === "unclear") {
    throw new InputError(`${subject} could be column names or data; pass --header or --no-header`);
  }
  if (verdict === "probably data") notes.push(`${subject} is read as data (--header reads it as names)`);
  return verdict === "header";
}

/** Whether the top left cell shows that the numbers beside it are names. */
function isCornerOfHeader(corner: Cell, across: Cell[], firsts: Cell[], named: boolean): boolean {
  if (named) return isNameHeading(corner);
  const mirrored = firsts.every(
    (cell, k) => k >= across.length || looseValue(cell) === looseValue(across[k]),
  );
  const indexed = firsts.every(isWhole) && isDistinct(firsts);
  if (corner !== "") return !isMissing(corner) && indexed && (isNameHeading(corner) || across.every(isYear));
  const counted = countsFrom(firsts, 0) || countsFrom(firsts, 1);
  return (
    (mirrored && firsts.length > 1) ||
    (indexed && (countsFrom(across, 0) || across.every(isYear))) ||
    (counted && across.every(isWhole))
  );
}

/** Whether a first row of distinct numbers names the columns: pandas' 0, 1, 2, or years, or wavelengths. */
function judgeNumbers(across: Cell[], body: Cell[][]): "header" | "data" | "probably data" | "unclear" {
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

/** Whether a row lies, on average, within a sixth of the rising row's range from it. */
function follows(row: Cell[], rising: Cell[]): boolean {
  const values = rising.map(looseValue);
  const gap = values.reduce((total, value, k) => total + Math.abs(looseValue(row[k]) - value), 0);
  return gap / values.length <= (values[values.length - 1] - values[0]) / 6;
}

function isRising(cells: Cell[]): boolean {
  return cells.every((cell, k) => k === 0 || looseValue(cell) > looseValue(cells[k - 1]));
}

function isYear(cell: Cell): boolean {
  return /^(19|20)\d\d$/.test(String(cell));
}

/** Whether the first column holds names, given its heading (if there is a header) and its first cells. */
export function detectRowNames(heading: Cell | undefined, firsts: Cell[], notes: string[]): boolean {
  if (heading === "" || isMostlyNames(firsts)) return true;
  const identifiers = firsts.every((cell) => isWhole(cell) || isText(cell));
  if (heading !== undefined && isNameHeading(heading) && identifiers && isDistinct(firsts)) return true;
  const counted = firsts.length > 3 && (countsFrom(firsts, 0) || countsFrom(firsts, 1));
  if (counted || (heading !== undefined && isNameHeading(heading))) {
    notes.push(
      "the first column may only number the rows, but is read as data (--row-names reads it as names)",
    );
  }
  return false;
}
