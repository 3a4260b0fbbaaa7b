// The labels that `adapt` is given: their reading as classes or as measurements, and the faults in them.
import { InputError } from "@coot/core";
import { type Axis, indexInFile, nameOf, wholeAxis } from "@coot/report/axis";
import { excerpt } from "@coot/report/outcomes/classes";
import type { AnyTable } from "../input/tables.ts";

export const MOST_LISTED = 20;

export function quoted(names: readonly (string | number)[]): string {
  return excerpt(
    names.map((name) => `"${name}"`),
    MOST_LISTED,
  );
}

/** A row's label as a measurement, with a decimal point or a decimal comma. */
export function readValue(table: AnyTable, file: string | undefined, row: number): number | null {
  const label = table.labels?.[row] ?? null;
  if (label === null || isNumeric(label)) return label === null ? null : Number(label.replace(",", "."));
  throw new InputError(
    `${placeOf(table, file, row)}: "${label}" is no number, and --regress needs one, or ? to leave the row unlabelled`,
  );
}

export function isNumeric(label: string): boolean {
  // "1,250" may be a thousand times "1.250", so it is not guessed at.
  return !/^\s*$|^[-+]?[1-9]\d{0,2},\d{3}$/.test(label) && Number.isFinite(Number(label.replace(",", ".")));
}

export function checkClasses([source, target]: readonly AnyTable[], targetFile: string | undefined): void {
  const [classes, labels = []] = [classesOf(source), target.labels];
  const names = new Set(classes);
  const row = labels.findIndex((label) => label !== null && !names.has(label));
  if (row < 0 || classes.length === 0) return;
  const offer = classes.every(isNumeric) ? "; if the labels are measurements, use --regress" : "";
  throw new InputError(
    `${placeOf(target, targetFile, row)}: "${labels[row]}" is no class of the source, which has ` +
      `${quoted(classes)}; write one of these, or ? to leave the row unlabelled${offer}`,
  );
}

export function classesOf({ labels }: AnyTable): string[] {
  return [...new Set(labels)].filter((label) => label !== null);
}

function placeOf({ name, rows, labelPlaces }: AnyTable, file: string | undefined, row: number): string {
  return `${file ?? name}: ${labelPlaces?.[row] ?? describeRow(rows, row)}`;
}

function describeRow(rows: Axis, row: number): string {
  return rows.names
    ? `row "${nameOf(rows, row)}"`
    : `row ${indexInFile(rows, row) + 1} of ${wholeAxis(rows).length}`;
}
