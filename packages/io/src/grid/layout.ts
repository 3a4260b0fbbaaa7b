import { InputError } from "@coot/core";
import type { Reading } from "../draft/types.ts";
import { quote } from "../messages.ts";
import { isDistinct, nameOf, sampleOf } from "./cells.ts";
import { splitHeader } from "./header.ts";
import { findAnnotations } from "./identifiers.ts";
import { columnsFlag, describeColumns, findColumns, findLabelCopies } from "./named.ts";
import { findIdentifiers, findNames, type Top } from "./names.ts";
import { isMissing, isNumber } from "./number.ts";
import type { Cell, Region, Row, Rows } from "./types.ts";
import { isPlainlyText } from "./words.ts";

/** The part that each row and column of a grid plays. Columns go by their positions in the file. */
export interface Layout {
  readonly region: Region;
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

/** Each kind of column is taken out in turn, and what remains is data. */
export function layoutOf(region: Region, reading: Reading): Layout {
  const { options, notes } = reading;
  const { start, end } = region;
  const { header, rows } = splitHeader(region, reading);
  const find = (wanted?: readonly (string | undefined)[]): number[] =>
    findColumns(wanted, end, header, reading);
  const [labelColumn]: (number | undefined)[] = options.transpose ? [] : find([options.labelColumn]);
  const dropped = new Set(find(options.dropColumns));
  const kept = new Set(find(options.keepColumns));
  const sample = sampleOf(rows);
  const top: Top = { height: rows.length, header, cellsOf: (j) => sample.map((cells) => cells[j] ?? "") };

  const remaining = new Set(Array.from({ length: end - start }, (_, k) => start + k));
  /** Those of the columns that remain, and that the user does not keep. */
  const free = (some: Iterable<number> = remaining): number[] =>
    [...some].filter((j) => remaining.has(j) && !kept.has(j));
  const remove = (some: readonly (number | undefined)[]): void => {
    for (const j of some) remaining.delete(j ?? -1);
  };
  const leaveOut = (some: readonly number[], reason: string): void => {
    if (some.length === 0) return;
    const undo =
      some.length < 9
        ? `; ${columnsFlag("keep-columns", [...kept, ...some], header, reading)} undoes this`
        : "";
    notes.push(`left out ${describeColumns(some, header)} (${reason}${undo})`);
    remove(some);
  };

  remove([labelColumn, ...dropped]);
  if (!options.transpose) leaveOut(free(findLabelCopies(header, reading)), "a copy of the label column");
  const named = options.rowNames !== false;
  const plainNames = named ? findNames([...remaining], kept, region, top, reading) : undefined;
  remove([plainNames]);
  const annotations = free(findAnnotations(header ?? []));
  const isText = (j: number): boolean => region.columns?.text?.has(j) || isPlainlyText(top.cellsOf(j));
  const texts = free().filter((j) => !annotations.includes(j) && isText(j));
  const likeNumbers = texts.filter((j) => top.cellsOf(j).some(isNumber));
  if (likeNumbers.length > 0) {
    const keep = columnsFlag("keep-columns", [...kept, ...likeNumbers], header, reading);
    const stored = `the file stores ${describeColumns(likeNumbers, header)} as text; ${keep} reads numbers there`;
    if (texts.length === remaining.size) throw new InputError(`no column of numbers is left: ${stored}`);
    notes.push(stored);
  }
  remove(texts);
  // Coordinates that are all there is must be the data.
  if (annotations.length < remaining.size) leaveOut(annotations, "annotation");
  // `rowNames: false` makes data of the first column, and of pandas' old indices.
  const suspects = free().filter((j) => named || (j !== start && !/^Unnamed: /.test(String(header?.[j]))));
  const identifiers = findIdentifiers(suspects, region, top, reading, dropped);

  const canName = (j: number): boolean =>
    named && isDistinct(top.cellsOf(j)) && !top.cellsOf(j).some(isMissing);
  const nameColumn = plainNames ?? [...identifiers, ...(rows.length > 2 ? texts : [])].find(canName);
  if (nameColumn === undefined) notes.push("no row names");
  else if (nameColumn === plainNames) notes.push(`row names in column ${nameColumn + 1}`);
  else notes.push(`row names in ${describeColumns([nameColumn], header)}, which is left out of the data`);
  remove([nameColumn]);
  leaveOut(free(identifiers), "identifiers");
  if (dropped.size > 0) notes.push(`left out ${describeColumns([...dropped], header)}`);

  const columns = {
    dataColumns: [...remaining],
    textColumns: texts.filter((j) => j !== nameColumn),
    nameColumn,
    labelColumn,
  };
  const layout = { region, header, dataRows: rows, dropped, kept, ...columns };
  return options.transpose ? withLabelRow(layout, reading) : layout;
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
