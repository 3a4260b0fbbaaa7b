import { quote } from "../messages.ts";
import type { Table } from "../types.ts";
import { resolveMissing } from "./missing.ts";
import { transposeDraft } from "./select.ts";
import type { Draft, Reading } from "./types.ts";

/** Comparing a million names would take as long as reading their rows. */
const NAMES_COMPARED = 100_000;

/** The steps that every format shares: transposing, missing values, and the labels of the rows that are left. */
export function finishTable(asInFile: Draft, reading: Reading): Table {
  const { options, notes, warnings, absent } = reading;
  noteRepeats("row", asInFile.rows.names, notes);
  noteRepeats("column", asInFile.columns.names, notes);
  const { draft, ...kept } = resolveMissing(options.transpose ? transposeDraft(asInFile) : asInFile, reading);
  const { matrix, rows, columns, labelName, long, list } = draft;
  const { labelAt } = rows;
  const entries = labelAt && Array.from({ length: matrix.rows }, (_, i) => labelAt(i));
  const labels = entries?.map(({ label }) => label);
  if (labels) noteLabels(labels, notes);
  if (options.transpose) notes.push("transposed");
  return {
    matrix,
    rowNames: rows.names,
    columnNames: columns.names,
    labels,
    labelPlaces: entries?.[0].place === undefined ? undefined : entries.map(({ place = "" }) => place),
    labelName,
    ...kept,
    long,
    list,
    absentColumns: absent.length > 0 ? absent : undefined,
    notes: [...notes, ...warnings],
    warnings: warnings.length > 0 ? warnings : undefined,
  };
}

function noteRepeats(noun: string, names: readonly string[] = [], notes: string[]): void {
  const seen = new Set<string>();
  const repeated = names.slice(0, NAMES_COMPARED).find((name) => seen.size === seen.add(name).size);
  if (repeated !== undefined)
    notes.push(`${noun} names repeat (${quote(repeated)}), and every ${noun} is kept`);
}

function noteLabels(labels: readonly (string | null)[], notes: string[]): void {
  const unlabelled = labels.filter((label) => label === null).length;
  if (unlabelled > 0) notes.push(`no label for ${unlabelled} of the rows`);
  noteLookalikes(labels, notes);
}

/** "Cat" and "cat." stay two classes, but may be one class typed in two ways. */
export function noteLookalikes(labels: readonly (string | null)[], notes: string[]): void {
  const spellings = new Map<string, string>();
  for (const label of new Set(labels)) {
    if (label === null) continue;
    const key = label
      .normalize("NFKC")
      .toLowerCase()
      .replace(/\s|\.$/g, "");
    const other = spellings.get(key);
    if (other !== undefined) {
      notes.push(`${quote(other)} and ${quote(label)} are read as different labels`);
      return;
    }
    spellings.set(key, label);
  }
}
