import { InputError } from "@coot/core";
import { isSparse, rowOf } from "@coot/core/internal/matrix";
import { forEachEntry, valuesOf } from "../draft/missing.ts";
import { transposeDraft, withoutParts } from "../draft/select.ts";
import type { Draft, DraftAxis, Reading } from "../draft/types.ts";
import { labelOf } from "../grid/label.ts";
import { describeColumns, findColumns, findLabelCopies } from "../grid/named.ts";
import { draftOfGrid } from "../grid/table.ts";
import type { Row } from "../grid/types.ts";
import { listSome, quote } from "../messages.ts";
import type { Table } from "../types.ts";
import type { Axis, NamedContent } from "./content.ts";

type Matrix = Table["matrix"];

/** The table in an array file. Only some formats, such as AnnData, name and annotate the rows and columns. */
export function draftOfArray({ content, axes }: NamedContent, reading: Reading): Draft {
  if (Array.isArray(content)) throw new InputError("it holds text where a matrix of numbers is needed");
  const { options, notes } = reading;
  if (options.long && !isSparse(content)) {
    const marks = (): ReturnType<Row["marks"]> => ({ first: false, last: false });
    const rows = Array.from({ length: content.rows }, (_, i) => ({
      line: i + 1,
      lead: "",
      cells: () => [...rowOf(content, i)],
      marks,
    }));
    return draftOfGrid(
      {
        rows,
        columns: {
          names: axes?.columns.names ?? Array.from({ length: content.columns }, (_, j) => `${j + 1}`),
        },
      },
      reading,
    );
  }
  const whole: Draft = {
    matrix: content,
    rows: { names: axes?.rows.names },
    columns: { names: axes?.columns.names },
    describeMissing: (i, j) => `${describePlace(i, j)} is NaN`,
  };
  const dropped = new Set(findNamed("--drop-columns", options.dropColumns ?? [], whole, reading));
  if (dropped.size > 0) notes.push(`left out ${describeColumns([...dropped], whole.columns.names)}`);
  checkInfinities(content, options.allowInfinity ?? false, dropped);

  // The labels are a column of the result, and so a row of the file if that is transposed.
  const unlabelled = options.labelColumn === undefined && options.labelCopy === undefined;
  const turn = (draft: Draft): Draft => (options.transpose && !unlabelled ? transposeDraft(draft) : draft);
  const { draft, taken } = withLabels(turn(whole), options.transpose ? axes?.columns : axes?.rows, reading);
  const [rows, columns] = options.transpose
    ? [taken, dropped]
    : [new Set<number>(), new Set([...dropped, ...taken])];
  if (columns.size === content.columns || rows.size === content.rows)
    throw new InputError("no column of numbers is left");
  return withoutParts(turn(draft), rows, columns);
}

/** Gives the rows their labels, from an annotation or a column. `taken` are the columns that are then not data. */
function withLabels(
  draft: Draft,
  axis: Axis | undefined,
  reading: Reading,
): { draft: Draft; taken: Set<number> } {
  const { labelColumn } = reading.options;
  const { matrix, columns } = draft;
  const annotation = labelColumn === undefined ? undefined : axis?.annotations?.get(labelColumn);
  const wanted = labelColumn === undefined || annotation ? [] : [labelColumn];
  const [index]: (number | undefined)[] = findNamed(
    "--label-column",
    wanted,
    draft,
    reading,
    axis?.annotations,
  );
  // A gene may well share its name with another table's labels, so annotated data keep all their columns.
  const copies = axis?.annotations ? [] : findLabelCopies(columns.names, reading).filter((j) => j !== index);
  if (copies.length > 0)
    reading.notes.push(`left out ${describeColumns(copies, columns.names)} (a copy of the label column)`);
  const taken = new Set(index === undefined ? copies : [index, ...copies]);
  const cells = annotation?.() ?? (index === undefined ? undefined : columnOf(matrix, index));
  if (cells === undefined) return { draft, taken };
  const labelAt: DraftAxis["labelAt"] = (i) => ({ label: labelOf(cells[i]) });
  const labelName = index === undefined ? labelColumn : columns.names?.[index];
  return { draft: { ...draft, rows: { ...draft.rows, labelAt }, labelName }, taken };
}

/** A name that no column has is most likely that of another variable in the file, or of an annotation. */
function findNamed(
  flag: string,
  wanted: readonly string[],
  { matrix, columns: { names } }: Draft,
  reading: Reading,
  annotations: Axis["annotations"] = new Map(),
): number[] {
  const unknown = wanted.find(
    (name) =>
      !/^\d+$/.test(name) && !names?.includes(name) && !reading.options.optionalColumns?.includes(name),
  );
  if (unknown !== undefined && annotations.size > 0) {
    throw new InputError(
      `it has no column ${quote(unknown)}; give one of ${listSome([...annotations.keys()].map(quote), 30)}`,
    );
  }
  if (unknown !== undefined && names === undefined) {
    throw new InputError(
      `it has no column ${quote(unknown)}; ${flag} names a column of the table, not a variable of the file, ` +
        `and these columns have only numbers, from 1 to ${matrix.columns}`,
    );
  }
  return findColumns(wanted, matrix.columns, names, reading);
}

export function columnOf(matrix: Matrix, column: number): number[] {
  if (!isSparse(matrix))
    return Array.from({ length: matrix.rows }, (_, i) => matrix.data[i * matrix.columns + column]);
  const values = new Array<number>(matrix.rows).fill(0);
  forEachEntry(matrix, (value, _, i, j) => {
    if (j === column) values[i] = value;
  });
  return values;
}

function describePlace(row: number, column: number): string {
  return `row ${row + 1}, column ${column + 1} (counting from 1)`;
}

function checkInfinities(matrix: Matrix, allowInfinity: boolean, dropped: ReadonlySet<number>): void {
  const refused = allowInfinity ? [-Infinity] : [-Infinity, Infinity];
  if (!refused.some((value) => valuesOf(matrix).includes(value))) return;
  forEachEntry(matrix, (value, _, i, j) => {
    if (refused.includes(value) && !dropped.has(j))
      throw new InputError(
        `${describePlace(i, j)} is ${value}; put a finite number there, or remove the row`,
      );
  });
}
