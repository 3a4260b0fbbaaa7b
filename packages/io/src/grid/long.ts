// A long list: each line gives a row, a column and the value there.
import { InputError, type SparseMatrix } from "@coot/core";
import { sparseFromEntries } from "@coot/core/internal/matrix";
import type { Draft, DraftAxis, PlacedLabel, Reading } from "../draft/types.ts";
import { checkSize } from "../limits.ts";
import { count, flag, quote } from "../messages.ts";
import { cellsWithin, nameOf, placeOf, rowAt, sampleOf, unitOf } from "./cells.ts";
import { describeMissing } from "./decimal.ts";
import { isIdentifierHeading } from "./identifiers.ts";
import { keyOf, labelOf } from "./label.ts";
import { isTime, isValueHeading, type LongParts, partsOfLong } from "./long-signs.ts";
import { describeColumns, findColumns } from "./named.ts";
import type { Cell, Region } from "./types.ts";
import { readValues } from "./values.ts";
import { isPlainlyText } from "./words.ts";

/** The distinct keys of a column, and for each line the position of its key among them. */
interface Keys {
  readonly names: string[];
  readonly positions: Int32Array;
}

/** A sparse table in which absent pairs are 0 and repeated pairs add up. With no column of values, each line counts 1. */
export function draftOfLong(region: Region, reading: Reading): Draft {
  const { options, notes } = reading;
  const { header, lines, columns } = partsOfLong(region, options);
  const find = (wanted?: readonly (string | undefined)[]): number[] =>
    findColumns(wanted, region.end, header, reading);
  const dropped = new Set(find(options.dropColumns));
  const [labelColumn]: (number | undefined)[] = find([options.labelColumn]);
  const parts = { header, lines, columns: columns.filter((j) => !dropped.has(j) && j !== labelColumn) };
  const [rowColumn, columnColumn] = parts.columns;
  if (columnColumn === undefined || lines.length === 0)
    throw new InputError(
      `${flag(options, "long")} needs lines of a row, a column and a value; it has no two such columns`,
    );
  const valueColumn = chooseValue(region, parts, reading);
  const dataColumns = valueColumn === undefined ? [] : [valueColumn];
  // The values may not be taken for text, whatever stands among them.
  const layout = { region, header, dataRows: lines, dataColumns, dropped, kept: new Set(dataColumns) };
  const { matrix: values, texts } = readValues(
    layout,
    [rowColumn, columnColumn],
    internedKeys(region),
    reading,
  );
  const [rows, columnKeys] = texts.map(numberKeys);
  for (const [side, j] of [rowColumn, columnColumn].entries()) {
    const line = texts[side].indexOf("");
    if (line < 0) continue;
    const place = placeOf(region, rowAt(lines, line).line, j, header);
    throw new InputError(
      `${place}: the cell is empty, but must name a ${side === 0 ? "row" : "column"}; fill it in, or remove the line`,
    );
  }
  checkSize(rows.names.length, columnKeys.names.length, lines.length);
  const entries = valueColumn === undefined ? new Float64Array(lines.length).fill(1) : values.data;
  const sumOf = (some: Float64Array): SparseMatrix =>
    sparseFromEntries(rows.names.length, columnKeys.names.length, rows.positions, columnKeys.positions, some);
  const matrix = sumOf(entries);
  const repeats = lines.length - matrix.values.length;
  const averaged = repeats > 0 && options.repeats === "mean";
  if (averaged) {
    const copies = sumOf(new Float64Array(lines.length).fill(1)).values;
    for (const [k, number] of copies.entries()) matrix.values[k] /= number;
  }

  const describe = (j: number): string => describeColumns([j], header);
  notes.push(
    `a list of ${count(lines.length, unitOf(region))}, with rows in ${describe(rowColumn)}, columns in ${describe(columnColumn)} and ` +
      `${valueColumn === undefined ? "1 as every value" : `values in ${describe(valueColumn)}`}` +
      (options.long ? "" : ` (${flag(options, "no-long")} reads it as it stands)`),
  );
  const unused = columns.filter((j) => ![rowColumn, columnColumn, valueColumn, labelColumn].includes(j));
  if (unused.length > 0) notes.push(`left out ${describeColumns(unused, header)}`);
  if (repeats > 0) notes.push(`${averaged ? "averaged" : "added up"} ${count(repeats, "repeated pair")}`);
  if (lines.length > 3 && rows.names.length === lines.length)
    reading.warnings.push(`no row has two lines; if it is no list, pass ${flag(options, "no-long")}`);

  const headingOf = (j: number | undefined): string | undefined =>
    header && j !== undefined ? nameOf(header[j]) : undefined;
  const sideOf = (keys: Keys, labelled: boolean): DraftAxis => ({
    names: keys.names,
    labelAt: labelled && labelColumn !== undefined ? labelsOf(region, parts, keys, labelColumn) : undefined,
  });
  return {
    matrix,
    rows: sideOf(rows, !options.transpose),
    columns: sideOf(columnKeys, options.transpose === true),
    labelName: headingOf(labelColumn),
    long: true,
    list: {
      rowHeading: headingOf(rowColumn),
      columnHeading: headingOf(columnColumn),
      valueHeading: headingOf(valueColumn),
      repeatedPairs: repeats,
    },
    describeMissing(i: number, j: number): string {
      const index = entries.findIndex(
        (value, k) => Number.isNaN(value) && rows.positions[k] === i && columnKeys.positions[k] === j,
      );
      const row = rowAt(lines, index);
      const [column] = dataColumns;
      return `${placeOf(region, row.line, column, header)}: ${describeMissing(String(cellsWithin(region, row)[column]))}`;
    },
  };
}

/** The third column, unless it is text, a time or an identifier. Then a later one, by its heading if possible. */
function chooseValue(
  region: Region,
  { header, lines, columns }: LongParts,
  reading: Reading,
): number | undefined {
  const sample = sampleOf(lines);
  const cellsOf = (j: number): Cell[] => sample.map((cells) => cells[j] ?? "");
  const [kept] = findColumns(reading.options.keepColumns, region.end, header, reading).filter(
    (j) => columns.indexOf(j) > 1,
  );
  const isStamp = (j: number): boolean => isTime(header?.[j], cellsOf(j)) && isTime(undefined, cellsOf(j));
  const rest = columns.slice(2);
  const candidates = rest.filter(
    (j) => !isPlainlyText(cellsOf(j)) && !(header && (isStamp(j) || isIdentifierHeading(header[j]))),
  );
  const called = candidates[0] === rest[0] ? undefined : candidates.find((j) => isValueHeading(header?.[j]));
  const value = kept ?? called ?? candidates.at(0);
  if (value !== undefined && kept === undefined && isStamp(value)) {
    reading.warnings.push(
      `the values in ${describeColumns([value], header)} may be times; if so, pass ${flag(region, "drop-columns", value + 1)}`,
    );
  }
  return value;
}

/** Converts each distinct cell once, so that all lines with one key share one string. */
function internedKeys({ delimiter }: Region): (cell: Cell) => string {
  const known = new Map<Cell, string>();
  return (cell) => {
    let key = known.get(cell);
    if (key === undefined) {
      key = keyOf(cell, delimiter);
      known.set(cell, key);
    }
    return key;
  };
}

/** Whole numbers are sorted, and names stay in the order in which they first appear. */
function numberKeys(keys: readonly string[]): Keys {
  const names = [...new Set(keys)];
  if (names.every((name) => /^\d{1,15}$/.test(name))) names.sort((a, b) => Number(a) - Number(b));
  const positionOf = new Map(names.map((name, position) => [name, position]));
  const positions = new Int32Array(keys.length);
  for (let k = 0; k < keys.length; k++) positions[k] = positionOf.get(keys[k]) ?? 0;
  return { names, positions };
}

/** Each key's label, on which all its lines must agree. */
function labelsOf(
  region: Region,
  { header, lines }: LongParts,
  keys: Keys,
  column: number,
): DraftAxis["labelAt"] {
  const labels: PlacedLabel[] = [];
  for (const [k, key] of keys.positions.entries()) {
    const row = rowAt(lines, k);
    const place = placeOf(region, row.line, column, header);
    const label = labelOf(cellsWithin(region, row)[column], region.delimiter);
    labels[key] ??= { label, place };
    if (labels[key].label === label) continue;
    throw new InputError(
      `${place}: ${quote(keys.names[key])} has another label at ${labels[key].place}; give it one label`,
    );
  }
  return (index) => labels[index];
}
