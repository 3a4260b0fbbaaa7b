import { InputError } from "@coot/core";
import { checkSize } from "../limits.ts";
import { places, quote } from "../messages.ts";
import type { FileOptions } from "../types.ts";
import { commonWidth, countsFrom, isDistinct, isMostlyNames, sampleOf, unitOf, usedWidth } from "./cells.ts";
import { isNumber, isText } from "./number.ts";
import type { Cell, Frame, Grid, Row } from "./types.ts";

const MOST_TITLES = 50;

/** Finds the table in a grid. Whatever it passes over, it notes. */
export function frameOf(grid: Grid, options: FileOptions, notes: string[]): Frame {
  if (grid.columns) {
    const { names } = grid.columns;
    return { ...grid, start: 0, end: names.length, header: { cells: [...names], line: 0 } };
  }
  const unhashed = grid.rows.filter(({ lead }) => !lead.startsWith("#"));
  const end = widthOf(
    sampleOf(unhashed.length > 1 ? unhashed : grid.rows.filter((row) => !isPlainComment(row))),
  );
  const comments = new Set(grid.rows.filter((row) => isComment(row, end)));
  const rows = grid.rows.filter((row) => !comments.has(row));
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
  const frame = { ...grid, rows: rows.slice(titles + (short ? 1 : 0)), start, end };
  const above = [...comments].findLast(({ line }) => line < frame.rows[0].line);
  let header = short ? { cells: ["", ...sample[titles]], line: rows[titles].line } : undefined;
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

/** The usual width of a row, or that of a header whose last columns are mostly left empty. */
function widthOf(sample: Cell[][]): number {
  const used = commonWidth(sample, usedWidth);
  const room = commonWidth(sample, (cells) => cells.length);
  const heading = usedWidth(sample[0] ?? []);
  return heading > used && heading <= room ? heading : used;
}

function isPlainComment({ lead }: Row): boolean {
  return lead === "# " || lead === "##";
}

/** "#OTU ID" may head a table and "#ff0000" may name a row, so a line that fits the table stays in it. */
function isComment(row: Row, width: number): boolean {
  if (!row.lead.startsWith("#")) return false;
  if (isPlainComment(row)) return true;
  const cells = row.cells();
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
    if (!isText(filled[0])) return filled.length === 1 && end - start > 2 && this.isHeader(i + 1);
    if (used === end && filled.length >= end - start - 1) {
      const setApart = delimiter === " " || rows[i + 1].line > rows[i].line + 1;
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
    const across = used === end ? cells.slice(Math.min(start + 1, end - 1), end).every(isText) : false;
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
    const quoted = rows[i].marks().first && rows[i + 1].marks().first;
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
