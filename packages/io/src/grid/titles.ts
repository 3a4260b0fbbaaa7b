// The titles above a table, and the footnotes below it.
import { places, quote } from "../messages.ts";
import type { FileOptions } from "../types.ts";
import { countsFrom, isDistinct, rowAt, unitOf, usedWidth } from "./cells.ts";
import { isNumber, isText } from "./number.ts";
import { isYear } from "./numeric-header.ts";
import type { Cell, Grid, Region, Row, Rows } from "./types.ts";
import { isMostlyNames } from "./words.ts";

export const MOST_TITLES = 50;

/** Judges the first rows of a grid, by their positions in the sample. */
export class Titles {
  private readonly region: Region;
  private readonly sample: Cell[][];
  private readonly options: FileOptions;

  constructor(region: Region, sample: Cell[][], options: FileOptions) {
    this.region = region;
    this.sample = sample;
    this.options = options;
  }

  isTitle(i: number): boolean {
    const { rows, start, end, delimiter } = this.region;
    const used = usedWidth(this.sample[i]);
    const filled = this.sample[i].filter((cell) => cell !== "");
    const headerBelow = this.sample.slice(i + 1, MOST_TITLES).some((_, k) => this.isHeader(i + 1 + k));
    // A GCT file gives its size, as two numbers, above the header.
    if (!isText(filled[0]))
      return filled.length <= 2 && end - start > filled.length + 1 && this.isHeader(i + 1);
    if (used === end && filled.length >= end - start - 1) {
      const setApart = delimiter === " " || rowAt(rows, i + 1).line > rowAt(rows, i).line + 1;
      return setApart && this.isHeader(i + 1);
    }
    if (this.isShortHeader(i)) return false;
    const prose = delimiter === " " && used !== end - 1 && 2 * filled.filter(isText).length > filled.length;
    return filled.length === 1 || prose || headerBelow;
  }

  /** Text all across, above a row with numbers. */
  isHeader(i: number): boolean {
    const { start, end } = this.region;
    const cells = this.sample[i];
    const used = usedWidth(cells);
    const across = used === end ? areHeadings(cells.slice(Math.min(start + 1, end - 1), end)) : false;
    return (across || this.isShortHeader(i)) && (this.sample[i + 1]?.some(isNumber) ?? false);
  }

  /** R leaves the column of row names without a heading. */
  isShortHeader(i: number): boolean {
    const { rows, end, delimiter } = this.region;
    const { header, rowNames } = this.options;
    const [cells, next] = this.sample.slice(i, i + 2);
    if (delimiter === undefined || header === false || rowNames === false) return false;
    if (cells.length + 1 !== next?.length || usedWidth(cells) !== end - 1 || usedWidth(next) !== end)
      return false;
    const quoted = rowAt(rows, i).marks().first && rowAt(rows, i + 1).marks().first;
    const worded = next.every((cell) => !isNumber(cell));
    if (
      worded &&
      !(
        quoted &&
        this.sample
          .slice(i + 1)
          .flat()
          .every((cell) => !isNumber(cell))
      )
    )
      return false;
    const firsts = this.sample.slice(i + 1).map(([first]) => first);
    if (rowNames || quoted) return true;
    // A name and then numbers is a row of data that is one field short.
    if (end === 2 || !isDistinct(firsts) || (isText(cells[0]) && isNumber(cells[1]))) return false;
    return isMostlyNames(firsts) || (cells.every(isText) && firsts.length > 1 && countsFrom(firsts, 1));
  }
}

/** Text, or text and three or more years in a row. */
export function areHeadings(cells: Cell[]): boolean {
  const others = cells.filter((cell) => !isText(cell));
  return (
    others.length === 0 ||
    (others.length > 2 && others.every(isYear) && countsFrom(others, Number(others[0])))
  );
}

/** Passes over the notes below a table: a few rows of one piece of text each, set apart by a blank line. */
export function withoutFooter(grid: Grid, width: number, notes: string[]): Rows {
  const { rows, delimiter } = grid;
  const isNote = (row: Row): boolean => {
    const cells = row.cells();
    const filled = cells.filter((cell) => cell !== "");
    if (delimiter === " ")
      return isText(filled[0]) && 2 * filled.filter(isText).length > filled.length && cells.length !== width;
    // A single word may be the name of a row whose values are all missing.
    return filled.every(isText) && filled.length < width && /\s/.test(String(cells[0]));
  };
  let end = rows.length;
  for (let i = end - 1; i > 1 && i >= rows.length - MOST_TITLES && width > 1 && isNote(rowAt(rows, i)); i--) {
    if (rowAt(rows, i).line > rowAt(rows, i - 1).line + 1) end = i;
  }
  if (end === rows.length) return rows;
  const above = rowAt(rows, end - 1).cells();
  if (!above.some(isNumber)) return rows;
  const lines = Array.from(rows.slice(end), ({ line }) => line);
  notes.push(
    `passed over ${places(unitOf(grid), lines)} as a footnote (${quote(rowAt(rows, end).cells()[0])})`,
  );
  return rows.slice(0, end);
}
