import { InputError } from "@coot/core";
import { checkSize } from "../limits.ts";
import { places, quote } from "../messages.ts";
import type { FileOptions } from "../types.ts";
import { commonWidth, countsFrom, isDistinct, rowAt, sampleOf, unitOf, usedWidth } from "./cells.ts";
import { isNumber, isText } from "./number.ts";
import { isYear } from "./numeric-header.ts";
import type { Cell, Frame, Grid, Row, Rows } from "./types.ts";
import { isMostlyNames } from "./words.ts";

const MOST_TITLES = 50;

/** Finds the table in a grid. Whatever it passes over, it notes. */
export function frameOf(grid: Grid, options: FileOptions, notes: string[]): Frame {
  const { spellFlag } = options;
  if (grid.columns) {
    if (grid.rows.length === 0) throw new InputError("it holds no rows");
    const { names } = grid.columns;
    return { ...grid, spellFlag, start: 0, end: names.length, header: { cells: [...names], line: 0 } };
  }
  const hashed = grid.rows.filter(({ lead }) => lead.startsWith("#"));
  const unhashed = without(grid.rows, hashed);
  const body = sampleOf(unhashed.length > 1 ? unhashed : grid.rows.filter((row) => !isPlainComment(row)));
  // A header such as #OTU ID has a say in the width.
  const hashedHeader = sampleOf(
    hashed.filter((row) => !isPlainComment(row) && row.line + 1 === unhashed.at(0)?.line),
  );
  const end = widthOf([...hashedHeader.filter((cells) => cells.length === body[0]?.length), ...body], grid);
  const comments = new Set(hashed.filter((row) => isComment(row, end)));
  const rows = withoutFooter({ ...grid, rows: without(grid.rows, comments) }, end, notes);
  if (rows.length === 0) throw new InputError("it holds no data; check that the file was saved in full");
  checkSize(rows.length, end);

  const sample = sampleOf(rows);
  const filled = sample.filter((cells) => usedWidth(cells) === end);
  const margin = Math.min(end - 1, ...filled.map((cells) => cells.findIndex((cell) => cell !== "")));
  // Without a header above it, an empty first column of a text file is a column of missing values.
  const start = grid.delimiter === undefined || filled[0]?.some(isText) ? margin : 0;
  const top = new Top({ ...grid, rows, start, end }, sample, options);
  let titles = 0;
  while (titles < Math.min(sample.length - 1, MOST_TITLES) && top.isTitle(titles)) titles++;

  const unit = unitOf(grid);
  const linesOf = (some: Iterable<Row>): string =>
    places(
      unit,
      Array.from(some, ({ line }) => line),
    );
  if (titles > 0) {
    const text = sample[0].filter((cell) => cell !== "").join(" ");
    notes.push(`passed over ${linesOf(rows.slice(0, titles))} as a title (${quote(text)})`);
  }
  if (sample[titles].length > end) notes.push(`nothing stands after column ${end}, though delimiters follow`);
  const short = top.isShortHeader(titles);
  const frame = { ...grid, spellFlag, rows: rows.slice(titles + (short ? 1 : 0)), start, end };
  const above = [...comments].findLast(({ line }) => line < rowAt(frame.rows, 0).line);
  let header = short ? { cells: ["", ...sample[titles]], line: rowAt(rows, titles).line } : undefined;
  if (
    !short &&
    above &&
    options.header === undefined &&
    !top.isHeader(titles) &&
    sample[titles].some(isNumber)
  ) {
    header = commentedHeader(above, end);
    if (header) comments.delete(above);
  }
  if (comments.size > 0) notes.push(`passed over ${linesOf(comments)} as comments`);
  return { ...frame, header };
}

function without(rows: Rows, some: Iterable<Row>): Rows {
  const lines = new Set(Array.from(some, ({ line }) => line));
  return lines.size === 0 ? rows : rows.filter(({ line }) => !lines.has(line));
}

/** Passes over the notes below a table: a few rows of one piece of text each, set apart by a blank line. */
function withoutFooter(grid: Grid, width: number, notes: string[]): Rows {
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
  if (
    end === rows.length ||
    !rowAt(rows, end - 1)
      .cells()
      .some(isNumber)
  )
    return rows;
  const lines = Array.from(rows.slice(end), ({ line }) => line);
  notes.push(
    `passed over ${places(unitOf(grid), lines)} as a footnote (${quote(rowAt(rows, end).cells()[0])})`,
  );
  return rows.slice(0, end);
}

/** The usual width of a row, or more if the last columns are mostly left empty. */
function widthOf(sample: Cell[][], { delimiter }: Grid): number {
  const used = commonWidth(sample, usedWidth);
  const room = commonWidth(sample, (cells) => cells.length);
  const heading = usedWidth(sample[0] ?? []);
  if (heading > used && heading <= room) return heading;
  // Below any titles, the first row that is filled so far is the header, or else a row of data.
  const first =
    sample.find(
      (cells) =>
        cells.slice(1, used).filter((cell) => cell !== "").length > used / 2 - 1 && usedWidth(cells) >= used,
    ) ?? [];
  if (areHeadings(first.slice(1, usedWidth(first)))) {
    return usedWidth(first) > used && (usedWidth(first) <= room || delimiter === undefined)
      ? usedWidth(first)
      : used;
  }
  const widths = sample.map(usedWidth).filter((width, i) => width <= room && isNumber(sample[i][width - 1]));
  return Math.max(used, ...widths);
}

/** Text, or text and three or more years in a row. */
function areHeadings(cells: Cell[]): boolean {
  const others = cells.filter((cell) => !isText(cell));
  return (
    others.length === 0 ||
    (others.length > 2 && others.every(isYear) && countsFrom(others, Number(others[0])))
  );
}

function isPlainComment({ lead }: Row): boolean {
  return lead === "# " || lead === "##";
}

/** "#OTU ID" may head a table and "#ff0000" may name a row, so a line that fits the table stays in it. */
function isComment(row: Row, width: number): boolean {
  if (!row.lead.startsWith("#")) return false;
  if (isPlainComment(row)) return true;
  const cells = row.cells();
  // QIIME 2 states each column's type in such a row.
  if (cells[0] === "#q2:types") return true;
  return usedWidth(cells) !== width && !(cells.length >= width && cells.some(isNumber) && row.line > 1);
}

/** numpy.savetxt writes the header as a comment. */
function commentedHeader(row: Row, width: number): Frame["header"] {
  const [first, ...rest] = row.cells();
  const cells = [String(first).replace(/^#+\s*/, ""), ...rest].filter((cell) => cell !== "");
  return width > 1 && cells.length === width && cells.every(isText) ? { cells, line: row.line } : undefined;
}

/** Judges the first rows of a grid, by their positions in the sample. */
class Top {
  private readonly frame: Frame;
  private readonly sample: Cell[][];
  private readonly options: FileOptions;

  constructor(frame: Frame, sample: Cell[][], options: FileOptions) {
    this.frame = frame;
    this.sample = sample;
    this.options = options;
  }

  isTitle(i: number): boolean {
    const { rows, start, end, delimiter } = this.frame;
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
    const { start, end } = this.frame;
    const cells = this.sample[i];
    const used = usedWidth(cells);
    const across = used === end ? areHeadings(cells.slice(Math.min(start + 1, end - 1), end)) : false;
    return (across || this.isShortHeader(i)) && (this.sample[i + 1]?.some(isNumber) ?? false);
  }

  /** R leaves the column of row names without a heading. */
  isShortHeader(i: number): boolean {
    const { rows, end, delimiter } = this.frame;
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
