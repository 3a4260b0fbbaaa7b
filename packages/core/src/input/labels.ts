import { describe, inputError, named } from "../error.ts";

/** A copy of a list that must have one label per row. The labels themselves are not checked. */
export function readLabelList<T>(name: string, list: ArrayLike<T>, rows: number): T[] {
  if (typeof list !== "object" || typeof list?.length !== "number") {
    throw inputError`${named(name)} must be an array with one label per row; got ${describe(list)}`;
  }
  if (list.length !== rows) {
    throw inputError`${named(name)} must hold ${rows} labels, one per row; got ${list.length}`;
  }
  return Array.from(list);
}
