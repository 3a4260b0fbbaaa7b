import { InputError } from "@coot/core";
import { quote } from "../messages.ts";
import type { TableOptions } from "../types.ts";
import { nameOf } from "./cells.ts";
import type { Cell } from "./types.ts";

/** Words such as "none" and "-" may be classes or names, so only the marks that programs write count as missing. */
const NO_LABEL = /^(|NA|N\/A|n\/a|<NA>|NaN|nan|NULL|#N\/A)$/;

/** With any choice of `missing` but the default, a missing label leaves its row unlabelled. */
export function allowsMissing({ missing = "error" }: Pick<TableOptions, "missing">): boolean {
  return missing !== "error";
}

/** A cell as a label, or null if its row is unlabelled. */
export function labelOf(cell: Cell, place: () => string, mayBeMissing: boolean): string | null {
  const label = keyOf(cell);
  if (label === "?") return null;
  if (!NO_LABEL.test(label)) return label;
  if (mayBeMissing) return null;
  const cause = label === "" ? "the label is empty" : `${quote(label)} is a missing value`;
  throw new InputError(
    `${place()}: ${cause}; write a label, or ? to leave the row unlabelled, as any choice of --missing does`,
  );
}

/** A cell as the name of a class or an item. NumPy writes 1 as 1.000000000000000000e+00, and pandas as 1.0. */
export function keyOf(cell: Cell): string {
  const name = nameOf(cell);
  const value = /^-?\d+([.]\d+(e[+-]\d+)?|,0{1,2})$/i.test(name)
    ? Number(name.replace(",", "."))
    : Number.NaN;
  return Number.isSafeInteger(value) ? String(value) : name;
}
