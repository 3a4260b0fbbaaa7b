import { InputError } from "@coot/core";
import { checkSize } from "../limits.ts";
import { places, quote } from "../messages.ts";
import type { FileOptions } from "../types.ts";
import { commonWidth, rowAt, sampleOf, unitOf, usedWidth } from "./cells.ts";
import { isNumber, isText } from "./number.ts";
import { areHeadings, MOST_TITLES, Titles, withoutFooter } from "./titles.ts";
import type { Cell, Grid, Region, Row, Rows } from "./types.ts";

/** Finds the table in a grid. Whatever it passes over, it notes. */
export function regionOf(grid: Grid, options: FileOptions, notes: string[]): Region {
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
  const top = new Titles({ ...grid, rows, start, end }, sample, options);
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
  const region = { ...grid, spellFlag, rows: rows.slice(titles + (short ? 1 : 0)), start, end };
  const above = [...comments].findLast(({ line }) => line < rowAt(region.rows, 0).line);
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
  return { ...region, header };
}

function without(rows: Rows, some: Iterable<Row>): Rows {
  const lines = new Set(Array.from(some, ({ line }) => line));
  return lines.size === 0 ? rows : rows.filter(({ line }) => !lines.has(line));
}

/** The usual width of a row, or more if the last columns are mostly left empty. */
function widthOf(sample: Cell[][], { delimiter }: Grid): number {
  const used = commonWidth(sample, usedWidth);
  const room = commonWidth(sample, (cells) => cells.length);
  const heading = usedWidth(sample[0] ?? []);
  if (heading > used && heading <= room) return heading;
  // Below any titles, the first row that is filled so far is the header, or else a row of data.
  const top = sample.findIndex(
    (cells) => usedWidth(cells) >= used && 2 * cells.filter((cell) => cell !== "").length >= used,
  );
  const reach = usedWidth(sample[top] ?? []);
  if (top >= 0 && areHeadings(sample[top].slice(1, reach))) {
    const fits = reach <= room || delimiter === undefined;
    return fits && sample[top + 1]?.some(isNumber) ? reach : used;
  }
  const widths = sample.map(usedWidth).filter((width, i) => width <= room && isNumber(sample[i][width - 1]));
  return Math.max(used, ...widths);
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
function commentedHeader(row: Row, width: number): Region["header"] {
  const [first, ...rest] = row.cells();
  const cells = [String(first).replace(/^#+\s*/, ""), ...rest].filter((cell) => cell !== "");
  return width > 1 && cells.length === width && cells.every(isText) ? { cells, line: row.line } : undefined;
}
