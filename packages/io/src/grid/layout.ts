import { InputError } from "@coot/core";
import type { Reading } from "../draft/types.ts";
import { flag, quote } from "../messages.ts";
import { countsFrom, framedCells, isDistinct, nameOf, sampleOf, unitOf } from "./cells.ts";
import { detectHeader } from "./header.ts";
import { findAnnotations, isNameHeading, judgeIdentifier } from "./identifiers.ts";
import { columnsFlag, describeColumns, findColumns, findLabelCopies } from "./named.ts";
import { booleanOf, isMissing, isText, isWhole } from "./number.ts";
import type { Cell, Frame, Row, Rows } from "./types.ts";
import { isMostlyNames, isPlainlyText } from "./words.ts";

/** The part that each row and column of a grid plays. Columns go by their positions in the file. */
export interface Layout {
  readonly frame: Frame;
  readonly header?: Cell[];
  readonly dataRows: Rows;
  /** Some may yet turn out to be text, further down than the layout is judged from. */
  readonly dataColumns: readonly number[];
  readonly textColumns: readonly number[];
  /** The columns that the user drops, and those that the user keeps. */
  readonly dropped: ReadonlySet<number>;
  readonly kept: ReadonlySet<number>;
  readonly nameColumn?: number;
  readonly labelColumn?: number;
  readonly labelRow?: Row;
}

/** The top of a table, column by column. */
interface Top {
  readonly header?: Cell[];
  cellsOf(column: number): Cell[];
}

export function layoutOf(frame: Frame, reading: Reading): Layout {
  const { options, notes } = reading;
  const { start, end } = frame;
  const { header, rows } = splitHeader(frame, reading);
  const find = (wanted?: readonly (string | undefined)[]): number[] =>
    findColumns(wanted, end, header, reading);
  const [labelColumn]: (number | undefined)[] = options.transpose ? [] : find([options.labelColumn]);
  const dropped = new Set(find(options.dropColumns));
  const kept = new Set(find(options.keepColumns));
  const sample = sampleOf(rows);
  const top: Top = { header, cellsOf: (j) => sample.map((cells) => cells[j] ?? "") };

  let columns = Array.from({ length: end - start }, (_, k) => start + k);
  const remove = (some: readonly (number | undefined)[]): void => {
    const removed = new Set(some);
    if (removed.size > 0) columns = columns.filter((j) => !removed.has(j));
  };
  const leaveOut = (some: readonly number[], reason?: string): void => {
    if (some.length === 0) return;
    const undo =
      reason && some.length < 9
        ? `; ${columnsFlag("keep-columns", [...kept, ...some], header, reading)} undoes this`
        : "";
    notes.push(`left out ${describeColumns(some, header)}${reason ? ` (${reason}${undo})` : ""}`);
    remove(some);
  };
  const unclaimed = (some: readonly number[]): number[] =>
    some.filter((j) => !kept.has(j) && columns.includes(j));

  remove([labelColumn, ...dropped]);
  const copies = options.transpose ? [] : unclaimed(findLabelCopies(header, reading));
  leaveOut(copies, "a copy of the label column");
  const free = (): number[] => columns.filter((j) => !kept.has(j));
  let nameColumn = options.rowNames === false ? undefined : findNames(columns, kept, frame, top, reading);
  remove([nameColumn]);
  const annotations = unclaimed(findAnnotations(header ?? []));
  const textColumns = free().filter((j) => !annotations.includes(j) && isPlainlyText(top.cellsOf(j)));
  remove(textColumns);
  // Coordinates that are all there is must be the data.
  if (annotations.length < columns.length) leaveOut(annotations, "annotation");

  const nameless = options.rowNames === false;
  const identifiers = findIdentifiers(
    free().filter((j) => !(nameless && (j === start || /^Unnamed: /.test(String(header?.[j]))))),
    rows.length,
    frame,
    top,
    reading,
    dropped,
  );
  if (!nameless) nameColumn ??= identifiers.find((j) => isDistinct(top.cellsOf(j)));
  notes.push(
    nameColumn === undefined
      ? "no row names"
      : `row names in column ${nameColumn + 1}${identifiers.includes(nameColumn) ? ` (${quote(header?.[nameColumn] ?? "")}), which is left out of the data` : ""}`,
  );
  remove([nameColumn]);
  leaveOut(unclaimed(identifiers), "identifiers");
  leaveOut([...dropped]);

  const layout = {
    frame,
    header,
    dataRows: rows,
    dataColumns: columns,
    textColumns,
    dropped,
    kept,
    nameColumn,
    labelColumn,
  };
  return options.transpose ? withLabelRow(layout, reading) : layout;
}

function splitHeader(frame: Frame, reading: Reading): { header?: Cell[]; rows: Rows } {
  const { options, notes } = reading;
  const { rows, start, end } = frame;
  const note = (line: number): number => notes.push(`header on ${unitOf(frame)} ${line}`);
  if (frame.header) {
    if (!frame.columns) note(frame.header.line);
    return { header: frame.header.cells.slice(0, end), rows };
  }
  const [top] = rows;
  const first = framedCells(frame, top).slice(0, end);
  const { labelColumn, dropColumns = [], transpose } = options;
  const asked = transpose ? dropColumns : [labelColumn, ...dropColumns];
  const namedByUser = asked.some((name) => name !== undefined && !/^\d+$/.test(name) && first.includes(name));
  const sample = (): Cell[][] => sampleOf(rows).map((cells) => cells.slice(start, end));
  if (!(options.header ?? (namedByUser || detectHeader(frame, sample(), reading)))) {
    notes.push("no header");
    return { rows };
  }
  if (rows.length === 1) {
    throw new InputError(`${unitOf(frame)} ${top.line} is text, and no row of numbers follows it`);
  }
  note(top.line);
  return { header: first, rows: rows.slice(1) };
}

/** The first column, if it holds names. Any other must be called "name" or "id", and hold distinct text. */
function findNames(
  columns: readonly number[],
  kept: ReadonlySet<number>,
  { start, columns: known }: Frame,
  { header, cellsOf }: Top,
  { options }: Reading,
): number | undefined {
  if (known?.index !== undefined && columns.includes(known.index)) return known.index;
  if (options.rowNames) return columns[0];
  if (columns.length < 2) return undefined;
  if (columns[0] === start && !kept.has(start) && holdsNames(header?.[start], cellsOf(start))) return start;
  return columns.find(
    (j) => header?.[j] && isNameHeading(header[j]) && isMostlyNames(cellsOf(j)) && isDistinct(cellsOf(j)),
  );
}

/** Whether the first column holds names, given its heading (if there is a header) and its first cells. */
function holdsNames(heading: Cell | undefined, cells: Cell[]): boolean {
  if (heading === "") return true;
  if (isMostlyNames(cells))
    return cells.length < 3 || !cells.every((cell) => booleanOf(cell) !== undefined || isMissing(cell));
  const identifiers = cells.every((cell) => isWhole(cell) || isText(cell));
  return heading !== undefined && isNameHeading(heading) && identifiers && isDistinct(cells);
}

/** The identifiers among `columns`. Those in doubt stay data, and are pointed out. */
function findIdentifiers(
  columns: readonly number[],
  height: number,
  { start, end }: Frame,
  { header, cellsOf }: Top,
  reading: Reading,
  dropped: ReadonlySet<number>,
): number[] {
  const { options, notes } = reading;
  // A square table may have a row for each of its columns, and then a heading is an item's name.
  const rowNames = new Set(height === end - start - 1 ? cellsOf(start) : []);
  const identifiers: number[] = [];
  const doubtful: number[] = [];
  for (const j of columns) {
    const cells = cellsOf(j);
    if (header && rowNames.has(header[j])) continue;
    const verdict = header ? judgeIdentifier(j, header, cells) : "data";
    const counts = cells.length > (j === start ? 3 : 7) && (countsFrom(cells, 0) || countsFrom(cells, 1));
    const headedAsNames = j === start && header !== undefined && isNameHeading(header[j]);
    if (verdict === "identifier" && end - start > 1) identifiers.push(j);
    else if (
      verdict !== "data" ||
      counts ||
      headedAsNames ||
      (j === start && holdsCodes(cells, cellsOf, end))
    )
      doubtful.push(j);
  }
  if (doubtful[0] === start) {
    doubtful.shift();
    notes.push(
      `the first column may only number the rows, but is read as data (${flag(options, "row-names")} reads it as names)`,
    );
  }
  if (doubtful.length > 0 && doubtful.length < 9) {
    const remedy = columnsFlag("drop-columns", [...dropped, ...doubtful], header, reading);
    notes.push(
      `read ${describeColumns(doubtful, header)} as data; if that only numbers the rows, pass ${remedy}`,
    );
  }
  return identifiers;
}

/** Nearly distinct numbers of five digits or more, beside columns a hundred times smaller, as in UCI's files. */
function holdsCodes(cells: Cell[], cellsOf: Top["cellsOf"], end: number): boolean {
  if (cells.length < 8 || end < 3 || !cells.every((cell) => /^\d{5,}$/.test(String(cell)))) return false;
  const others = Array.from({ length: Math.min(end, 50) - 1 }, (_, k) => cellsOf(k + 1));
  return (
    new Set(cells).size >= 0.9 * cells.length && !others.flat().some((cell) => /^\d{5}/.test(String(cell)))
  );
}

/** With `transpose`, the labels are one of the file's rows, and so is a copy of them. */
function withLabelRow(layout: Layout, reading: Reading): Layout {
  const { labelColumn, labelCopy } = reading.options;
  if (labelColumn === undefined && labelCopy === undefined) return layout;
  const { nameColumn } = layout;
  const rows = [...layout.dataRows];
  const names = nameColumn === undefined ? [] : rows.map((row) => nameOf(row.cells()[nameColumn]));
  const [index]: (number | undefined)[] = findColumns([labelColumn], rows.length, names, reading, "row");
  const copies = findLabelCopies(names, reading).filter((i) => i !== index);
  for (const i of copies) reading.notes.push(`left out row ${quote(names[i])} (a copy of the labels)`);
  const dataRows = rows.filter((_, i) => i !== index && !copies.includes(i));
  if (dataRows.length === 0) throw new InputError("no row of numbers is left");
  return { ...layout, labelRow: index === undefined ? undefined : rows[index], dataRows };
}
