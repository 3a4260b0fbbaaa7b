import { InputError } from "@coot/core";
import { ChoiceError } from "../choice.ts";
import { withoutParts } from "../draft/select.ts";
import { findTotals } from "../draft/totals.ts";
import type { Draft, PlacedLabel, Reading } from "../draft/types.ts";
import { flag, quote } from "../messages.ts";
import { cellsWithin, nameOf, placeOf, rowAt } from "./cells.ts";
import { describeMissing } from "./decimal.ts";
import { labelOf } from "./label.ts";
import { type Layout, layoutOf } from "./layout.ts";
import { draftOfLong } from "./long.ts";
import { judgeLong } from "./long-signs.ts";
import { describeColumns } from "./named.ts";
import { regionOf } from "./region.ts";
import type { Cell, Grid, Region, Row } from "./types.ts";
import { readValues } from "./values.ts";

/** The table in a text file, a sheet or a data frame, whether it is laid out as one or is a long list. */
export function draftOfGrid(grid: Grid, reading: Reading): Draft {
  const { options, notes, warnings } = reading;
  const region = regionOf(grid, options, notes);
  const guess = options.long === undefined ? judgeLong(region, options) : undefined;
  if (options.long || guess === "certain") return draftOfLong(region, reading);
  if (guess !== "likely") return draftOfWide(region, reading);
  const long = flag(options, "long");
  try {
    const draft = draftOfWide(region, reading);
    warnings.push(
      `it looks like a list of rows, columns and values, but is read as it stands; pass ${long} to read it as a list, ` +
        `or ${flag(options, "no-long")} if it is none`,
    );
    return draft;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const message = `${error.message}. If it is a list of rows, columns and values, pass ${long}`;
    throw new ChoiceError(message, { option: "long", among: [] });
  }
}

function draftOfWide(region: Region, reading: Reading): Draft {
  const layout = layoutOf(region, reading);
  const { header, dataRows, dataColumns, nameColumn, labelColumn, labelRow } = layout;
  const { matrix, texts, textColumns } = readValues(
    layout,
    nameColumn === undefined ? [] : [nameColumn],
    nameOf,
    reading,
  );
  const allText = [...layout.textColumns, ...textColumns].sort((a, b) => a - b);
  if (textColumns.length === dataColumns.length) throw noNumbers(layout, allText);
  if (allText.length > 0) reading.notes.push(`left out ${describeColumns(allText, header)} (text)`);

  const label = (row: Row, cells: Cell[], j: number): PlacedLabel => {
    const place = placeOf(region, row.line, j, header);
    return { label: labelOf(cells[j], region.delimiter), place };
  };
  const labelCells = labelRow && cellsWithin(region, labelRow);
  const slotsOf = (columns: ReadonlySet<number>, among: readonly number[]): Set<number> =>
    new Set(among.flatMap((j, slot) => (columns.has(j) ? [slot] : [])));
  const whole: Draft = {
    matrix,
    rows: {
      names: texts[0],
      labelAt:
        labelColumn === undefined
          ? undefined
          : (i) => label(rowAt(dataRows, i), cellsWithin(region, rowAt(dataRows, i)), labelColumn),
    },
    columns: {
      names: header && dataColumns.map((j) => nameOf(header[j])),
      labelAt: labelRow && labelCells && ((slot) => label(labelRow, labelCells, dataColumns[slot])),
    },
    labelName: labelNameOf(layout),
    describeMissing(i: number, slot: number): string {
      const [row, j] = [rowAt(dataRows, i), dataColumns[slot]];
      return `${placeOf(region, row.line, j, header)}: ${describeMissing(String(cellsWithin(region, row)[j]))}`;
    },
  };
  const text = new Set(textColumns);
  const draft = withoutParts(whole, new Set(), slotsOf(text, dataColumns));
  const kept = slotsOf(
    layout.kept,
    dataColumns.filter((j) => !text.has(j)),
  );
  return withoutParts(draft, ...findTotals(draft, kept, reading.notes));
}

function labelNameOf({ header, nameColumn, labelColumn, labelRow }: Layout): string | undefined {
  if (labelRow) return nameColumn === undefined ? undefined : nameOf(labelRow.cells()[nameColumn]);
  return header && labelColumn !== undefined ? nameOf(header[labelColumn]) : undefined;
}

function noNumbers({ region, header, dataRows }: Layout, textColumns: readonly number[]): InputError {
  const row = rowAt(dataRows, 0);
  const [column] = textColumns;
  if (column === undefined)
    return new InputError(
      `no column of numbers is left; ${flag(region, "keep-columns", "NAME")} reads identifiers as data`,
    );
  const cell = row.cells()[column] ?? "";
  const remedy =
    region.end - region.start === 1
      ? "if the line holds several numbers, name what separates them with --delimiter"
      : `to count how often each pair of the first two columns occurs, pass ${flag(region, "long")}`;
  return new InputError(
    `${placeOf(region, row.line, column, header)}: ${quote(cell)} is not a number, and no column of numbers is left; ${remedy}`,
  );
}
