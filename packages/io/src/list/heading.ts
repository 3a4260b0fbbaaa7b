import { matchNames } from "@coot/core/internal/names";
import { nameOf } from "../grid/cells.ts";
import { isNameHeading } from "../grid/identifiers.ts";
import { isNumber, isText, isWhole } from "../grid/number.ts";
import { quote } from "../messages.ts";
import type { ListOptions } from "../types.ts";
import type { Entry, List, ListKind } from "./types.ts";

/** The entries that follow the heading, if there is one. */
export function withoutHeading(
  entries: Entry[],
  options: ListOptions,
  kind: ListKind,
  notes: string[],
): List {
  const above = Number(
    options.header ?? isHeadedByNames(entries, options) ?? countHeadings(entries, options.length, kind),
  );
  for (const { value, place } of entries.slice(0, above)) notes.push(`heading ${quote(value)} at ${place()}`);
  return { entries: entries.slice(above), heading: above > 0 ? String(entries[above - 1].value) : undefined };
}

/** In a list that has the table's names, a heading is a first line that has none of them, and a value unlike any other. */
function isHeadedByNames(entries: Entry[], options: ListOptions): boolean | undefined {
  const names = entries.flatMap(({ name }) => name ?? []);
  const matched = new Set(matchNames(options.names?.map(nameOf) ?? [], names.map(nameOf)).values());
  if (matched.size === 0) return undefined;
  if (matched.has(nameOf(names[0])) || isNumber(names[0])) return false;
  const [{ value }, ...rest] = entries;
  if (names[0] === "" || isNameHeading(names[0])) return true;
  return isText(value) && rest.every((other) => other.value !== value);
}

/**
 * In any other list the count helps, but does not decide alone: a list that is one too long would lose its first entry,
 * and one that is one too short would gain its heading.
 */
function countHeadings(entries: Entry[], length: number, kind: ListKind): number {
  const values = entries.map(({ value }) => value);
  const isLone = (k: number): boolean => values.lastIndexOf(values[k]) === k;
  const isCalled = (k: number): boolean => kind.heading.test(String(values[k])) && isLone(k);
  const spare = entries.length - length;
  // Titles may stand above a heading that is plainly one.
  if (spare > 1 && spare < 5 && values.slice(0, spare).every((value, k) => isText(value) && isLone(k))) {
    if (isCalled(spare - 1) || values.slice(spare).every(isNumber)) return spare;
  }
  const [{ name, value }] = entries;
  const rest = values.slice(1).filter((other) => other !== "?");
  if (name === "" || (name !== undefined && isNameHeading(name) && !isNumber(value)) || isCalled(0)) return 1;
  if (isText(value) && rest.length > 2 && rest.every(isNumber)) return 1;
  if (spare !== 1 || !isLone(0)) return 0;
  // Text is never a weight, whatever stands below it.
  if (kind.noun === "weight" && isText(value)) return 1;
  // pandas heads a series that has no name with 0.
  if (String(value) === "0") return Number(!rest.some(isWhole));
  return Number(isText(value) && (rest.every(isNumber) || new Set(rest).size < rest.length));
}
