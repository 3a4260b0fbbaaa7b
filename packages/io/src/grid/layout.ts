import { InputError } from "@coot/core";
import { listSome, quote } from "../messages.ts";
import type { TableOptions } from "../types.ts";
import { findColumn, framedCells, sampleOf, unitOf } from "./cells.ts";
import { frameOf } from "./frame.ts";
import { detectHeader, detectRowNames } from "./header.ts";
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

  const firsts = sampleOf(rows).map((cells) => cells[start] ?? "");
  const named =
    free(start) && (options.rowNames ?? (end - start > 1 && detectRowNames(header?.[start], firsts, notes)));
  notes.push(named ? "row names in the first column" : "no row names");
  const columns = Array.from({ length: end - start }, (_, k) => start + k).slice(named ? 1 : 0);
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
    nameColumn: named ? start : undefined,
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
    note(frame.header.line);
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

/** With `transpose`, the labels are one of the file's rows. */
function withLabelRow(layout: Layout, wanted: string): Layout {
  const { dataRows, nameColumn } = layout;
  const names = nameColumn === undefined ? [] : dataRows.map((row) => row.cells()[nameColumn]);
  const index = findColumn(wanted, dataRows.length, names, "row");
  if (dataRows.length === 1) throw new InputError("no row of numbers is left");
  return { ...layout, labelRow: dataRows[index], dataRows: dataRows.toSpliced(index, 1) };
}
