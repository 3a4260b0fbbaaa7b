import { InputError } from "@coot/core";
import { isNameHeading } from "../grid/identifiers.ts";
import { isNumber, isText, isWhole } from "../grid/number.ts";
import { count, quote } from "../messages.ts";
import type { ListOptions } from "../types.ts";
import type { Entry, List, ListKind } from "./types.ts";

/**
 * The `length` entries that follow the heading, if there is one. The count alone does not decide: a list that is
 * one too long would lose its first entry, and one that is one too short would gain its heading.
 */
export function withoutHeading(
  entries: Entry[],
  options: ListOptions,
  kind: ListKind,
  notes: string[],
): List {
  const { length, header } = options;
  const above = header === undefined ? countHeadings(entries, length, kind) : Number(header);
  const rest = entries.slice(above);
  if (rest.length !== length) {
    const under = above > 0 ? ` under the heading ${quote(entries[above - 1].value)}` : "";
    const spare = above === 0 && rest.length === length + 1;
    const remedy = spare
      ? `; if ${quote(rest[0].value)} (${rest[0].place()}) is a heading, make it "${kind.noun}"`
      : "";
    throw new InputError(
      `it has ${count(rest.length, kind.noun)}${under}, but the table needs ${length}. Give exactly one for each` +
        `${kind.noun === "label" ? " row, with ? for an unlabelled one" : ""}${remedy}`,
    );
  }
  for (const { value, place } of entries.slice(0, above)) notes.push(`heading ${quote(value)} at ${place()}`);
  return { entries: rest, heading: above > 0 ? String(entries[above - 1].value) : undefined };
}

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
