import { InputError } from "@coot/core";
import { quote } from "../messages.ts";
import { nameOf } from "./cells.ts";
import type { Cell } from "./types.ts";

/** A cell as a label. Words such as "none" and "-" may be classes, so only the marks that programs write are refused. */
export function labelOf(cell: Cell, place: () => string): string | null {
  const label = nameOf(cell);
  if (label === "?") return null;
  if (/^(|NA|N\/A|n\/a|<NA>|NaN|nan|NULL|#N\/A)$/.test(label)) {
    const cause = label === "" ? "the label is empty" : `${quote(label)} is a missing value`;
    throw new InputError(`${place()}: ${cause}; write a label, or ? to leave the row unlabelled`);
  }
  // NumPy writes class 1 as 1.000000000000000000e+00, and pandas as 1.0.
  const value = /^-?\d+([.]\d+(e[+-]\d+)?|,0{1,2})$/i.test(label)
    ? Number(label.replace(",", "."))
    : Number.NaN;
  return Number.isSafeInteger(value) ? String(value) : label;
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
