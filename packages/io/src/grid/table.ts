import { transpose, zeros } from "@coot/core/internal/matrix";
import { quote } from "../messages.ts";
import type { Table, TableOptions } from "../types.ts";
import { framedCells, nameOf, placeOf } from "./cells.ts";
import { NumberReader } from "./decimal.ts";
import { labelOf, noteLookalikes } from "./label.ts";
import { type Layout, layoutOf } from "./layout.ts";
import { isMissing, isNumber, isText } from "./number.ts";
import { type NamedMatrix, withoutTotals } from "./totals.ts";
import type { Cell, Grid, Row } from "./types.ts";

interface PlacedLabel {
  readonly label: string | null;
  readonly place: string;
}

/** The table in a text file or a sheet. */
export function tableOfGrid(grid: Grid, options: TableOptions, notes: string[]): Table {
  const layout = layoutOf(grid, options, notes);
  const { matrix, rowNames, columnNames } = withoutTotals(readCells(layout, options, notes), notes);
  noteRepeats("row", rowNames, notes);
  noteRepeats("column", columnNames, notes);
  const entries = readLabelCells(layout, options.transpose ? matrix.columns : matrix.rows);
  const labels = entries?.map(({ label }) => label);
  const rest = { labels, labelPlaces: entries?.map(({ place }) => place), notes };
  if (labels) noteLookalikes(labels, notes);
  if (!options.transpose) return { matrix, rowNames, columnNames, ...rest };
  return { matrix: transpose(matrix), rowNames: columnNames, columnNames: rowNames, ...rest };
}

function readCells(layout: Layout, options: TableOptions, notes: string[]): NamedMatrix {
  const { frame, header, dataRows, dataColumns, nameColumn } = layout;
  const { decimal, allowInfinity } = options;
  const numbers = new NumberReader(
    { decimal, delimiter: frame.delimiter, cells: () => dataCells(layout) },
    notes,
  );
  const matrix = zeros(dataRows.length, dataColumns.length);
  const names: string[] = [];
  let filled = 0;
  for (const row of dataRows) {
    const cells = framedCells(frame, row);
    if (nameColumn !== undefined) names.push(nameOf(cells[nameColumn]));
    for (const j of dataColumns) {
      const value = numbers.read(cells[j]);
      // 1e999 overflows to infinity, and is not a way to write it.
      if (!Number.isFinite(value) && !(allowInfinity && value > 0 && !/\d/.test(String(cells[j])))) {
        // In a row of units or notes, a word shows the cause better than a dash does.
        const k = isMissing(cells[j]) ? (dataColumns.find((other) => isText(cells[other])) ?? j) : j;
        throw numbers.refuse(placeOf(frame, row.line, k, header), cells[k], textRemedy(layout, row, k));
      }
      matrix.data[filled++] = value;
    }
  }
  return {
    matrix,
    rowNames: nameColumn === undefined ? undefined : names,
    columnNames: header && dataColumns.map((j) => nameOf(header[j])),
  };
}

function* dataCells({ dataRows, dataColumns }: Layout): Generator<Cell> {
  for (const row of dataRows) {
    const cells = row.cells();
    for (const j of dataColumns) yield cells[j] ?? "";
  }
}

/** The likeliest cure for text among the numbers, by where it stands. */
function textRemedy({ frame, header, dataRows, dataColumns }: Layout, row: Row, column: number): string {
  const cells = row.cells();
  const wordy = dataColumns.length > 1 && !dataColumns.some((j) => isNumber(cells[j]));
  const drop = `leave the column out with --drop-columns ${column + 1}`;
  if (frame.end === 1 && row === dataRows[0] && /\d\D+\d/.test(String(cells[0]))) {
    return "if the line holds several numbers, name what separates them with --delimiter";
  }
  if (row === dataRows[0] && header && (wordy || frame.end === 1)) {
    return `if this is the header, pass --skip ${row.line - 1}; otherwise remove it`;
  }
  if (wordy) return "remove the row, if it is a note or a second header";
  if (row === dataRows[0] && !header) return `correct it, pass --header if the row holds names, or ${drop}`;
  if (column === frame.start) return "correct it, or pass --row-names if the column holds names";
  if (row === dataRows[0]) return `correct it, ${drop}, or name a column of labels with --label-column`;
  return `correct it, or ${drop}`;
}

function readLabelCells(layout: Layout, length: number): PlacedLabel[] | undefined {
  const { frame, header, dataRows, dataColumns, labelColumn, labelRow } = layout;
  const read = (row: Row, cells: Cell[], j: number): PlacedLabel => {
    const place = placeOf(frame, row.line, j, header);
    return { label: labelOf(cells[j], () => place), place };
  };
  if (labelRow) {
    const cells = framedCells(frame, labelRow);
    return dataColumns.slice(0, length).map((j) => read(labelRow, cells, j));
  }
  if (labelColumn === undefined) return undefined;
  return dataRows.slice(0, length).map((row) => read(row, framedCells(frame, row), labelColumn));
}

function noteRepeats(noun: string, names: readonly string[] | undefined, notes: string[]): void {
  const repeated = names?.toSorted().find((name, k, sorted) => name === sorted[k - 1]);
  if (repeated !== undefined)
    notes.push(`${noun} names repeat (${quote(repeated)}), and every ${noun} is kept`);
}
