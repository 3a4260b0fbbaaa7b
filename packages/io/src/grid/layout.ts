import { InputError } from "@coot/core";
import { listSome, quote } from "../messages.ts";
import type { TableOptions } from "../types.ts";
import { findColumn, framedCells, isDistinct, isMostlyNames, sampleOf, unitOf } from "./cells.ts";
import { frameOf } from "./frame.ts";
import { detectHeader, detectRowNames, isNameHeading } from "./header.ts";
import type { Cell, Frame, Grid, Row } from "./types.ts";

/** The part that each row and column of a grid plays. Columns go by their positions in the file. */
export interface Layout {
  readonly frame: Frame;
  readonly header?: Cell[];
  readonly dataRows: readonly Row[];
  readonly dataColumns: readonly number[];
  readonly nameColumn?: number;
  readonly labelColumn?: number;
  readonly labelRow?: Row;
}

export function layoutOf(grid: Grid, options: TableOptions, notes: string[]): Layout {
  const frame = frameOf(grid, options, notes);
  const { start, end } = frame;
  const { header, rows } = splitHeader(frame, options, notes);
  if (rows.length === 0) {
    throw new InputError(`${unitOf(frame)} ${frame.rows[0].line} is text, and no row of numbers follows it`);
  }
  const { labelColumn: label, dropColumns = [], transpose } = options;
  const find = (wanted: string): number => findColumn(wanted, end, header?.slice(0, end));
  const labelColumn = label === undefined || transpose ? undefined : find(label);
  const dropped = new Set(dropColumns.map(find));
  const free = (j: number): boolean => j !== labelColumn && !dropped.has(j);

  const all = Array.from({ length: end - start }, (_, k) => start + k);
  const nameColumn =
    options.rowNames === false
      ? undefined
      : findNames(all.filter(free), { ...frame, rows }, header, options, notes);
  notes.push(nameColumn === undefined ? "no row names" : `row names in column ${nameColumn + 1}`);
  const columns = all.filter((j) => j !== nameColumn);
  // Each time that pandas reads its own file and saves it again, the old index becomes one more such column.
  for (const j of columns)
    if (options.rowNames !== false && /^Unnamed: 0(\.\d+)?$/.test(String(header?.[j]))) dropped.add(j);
  if (dropped.size > 0)
    notes.push(
      `left out ${listSome([...dropped].map((j) => `column ${header ? quote(header[j]) : j + 1}`))}`,
    );
  const dataColumns = columns.filter(free);
  if (dataColumns.length === 0) throw new InputError("no column of numbers is left");

  const layout = {
    frame,
    header,
    dataRows: rows,
    dataColumns,
    nameColumn,
    labelColumn,
  };
  return label !== undefined && transpose ? withLabelRow(layout, label) : layout;
}

function splitHeader(
  frame: Frame,
  options: TableOptions,
  notes: string[],
): { header?: Cell[]; rows: readonly Row[] } {
  const { rows, start, end } = frame;
  const note = (line: number): number => notes.push(`header on ${unitOf(frame)} ${line}`);
  if (frame.header) {
    if (!frame.columns) note(frame.header.line);
    return { header: frame.header.cells, rows };
  }
  const first = framedCells(frame, rows[0]);
  const { labelColumn, dropColumns = [], transpose } = options;
  const asked = transpose ? dropColumns : [labelColumn, ...dropColumns];
  const namedByUser = asked.some((name) => name !== undefined && !/^\d+$/.test(name) && first.includes(name));
  const sample = (): Cell[][] => sampleOf(rows).map((cells) => cells.slice(start, end));
  if (options.header ?? (namedByUser || detectHeader(frame, sample(), notes))) {
    note(rows[0].line);
    return { header: first, rows: rows.slice(1) };
  }
  notes.push("no header");
  return { rows };
}

/** The first column, if it holds names. Any other must be called "name" or "id", and hold distinct text. */
function findNames(
  columns: number[],
  { rows, start, columns: known }: Frame,
  header: Cell[] | undefined,
  options: TableOptions,
  notes: string[],
): number | undefined {
  const sample = sampleOf(rows);
  const cellsOf = (j: number): Cell[] => sample.map((cells) => cells[j] ?? "");
  if (known?.index !== undefined && columns.includes(known.index)) return known.index;
  if (options.rowNames) return columns[0];
  if (columns.length < 2) return undefined;
  if (columns[0] === start && detectRowNames(header?.[start], cellsOf(start), notes)) return start;
  return columns.find(
    (j) => header?.[j] && isNameHeading(header[j]) && isMostlyNames(cellsOf(j)) && isDistinct(cellsOf(j)),
  );
}

/** With `transpose`, the labels are one of the file's rows. */
function withLabelRow(layout: Layout, wanted: string): Layout {
  const { dataRows, nameColumn } = layout;
  const names = nameColumn === undefined ? [] : dataRows.map((row) => row.cells()[nameColumn]);
  const index = findColumn(wanted, dataRows.length, names, "row");
  if (dataRows.length === 1) throw new InputError("no row of numbers is left");
  return { ...layout, labelRow: dataRows[index], dataRows: dataRows.toSpliced(index, 1) };
}
