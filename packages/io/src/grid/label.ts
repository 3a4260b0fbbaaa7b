import { count, quote } from "../messages.ts";
import { nameOf } from "./cells.ts";
import type { Cell } from "./types.ts";

/** Words such as "none" and "-" may be classes or names, so only the marks that programs write count as missing. */
const NO_LABEL = /^(|\?|NA|N\/A|n\/a|<NA>|NaN|nan|NULL|#N\/A)$/;

/** A cell as a label, or null if its row is unlabelled. */
export function labelOf(cell: Cell, delimiter?: string): string | null {
  const label = keyOf(cell, delimiter);
  return NO_LABEL.test(label) ? null : label;
}

/** Names the marks other than `?` that were read as no label, since NA may also be someone's class. */
export function noteUnlabelled(cells: readonly Cell[], notes: string[]): void {
  const marks = cells.map(nameOf).filter((label) => label !== "?" && NO_LABEL.test(label));
  if (marks.length === 0) return;
  const spellings = [...new Set(marks)].map((mark) => (mark === "" ? "an empty cell" : quote(mark)));
  notes.push(`${spellings.join(" or ")} leaves ${count(marks.length, "row")} unlabelled`);
}

/**
 * A cell as the name of a class or an item. In a file with a `delimiter`, NumPy writes 1 as 1.000000000000000000e+00
 * and pandas as 1.0. Other formats tell text from numbers, so their text stays as it is.
 */
export function keyOf(cell: Cell, delimiter?: string): string {
  const name = nameOf(cell);
  // scanpy calls a subcluster 1,0, so that is a number only between semicolons, where decimal commas are usual.
  const whole = delimiter === ";" ? /^-?\d+([.]\d+(e[+-]\d+)?|,0{1,2})$/i : /^-?\d+[.]\d+(e[+-]\d+)?$/i;
  const value = delimiter !== undefined && whole.test(name) ? Number(name.replace(",", ".")) : Number.NaN;
  return Number.isSafeInteger(value) ? String(value) : name;
}
