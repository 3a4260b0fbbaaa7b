import { InputError } from "@coot/core";
import { countsFrom, nameOf } from "../grid/cells.ts";
import { quote } from "../messages.ts";
import type { Entry } from "./types.ts";

/** The entries in the order of the table's names, when both have names. There are as many of each. */
export function inOrderOf(wanted: readonly string[] | undefined, entries: Entry[], notes: string[]): Entry[] {
  if (entries[0].name === undefined) return entries;
  const own = entries.map(({ name }) => nameOf(name));
  const names = wanted?.map(nameOf) ?? [];
  if (own.every((name, k) => name === names[k])) return entries;
  const byName = new Map(own.map((name, k) => [name, entries[k]]));
  const matched = names.flatMap((name) => byName.get(name) ?? []);
  if (new Set(matched).size === entries.length) {
    notes.push("put in the table's order, by name");
    return matched;
  }
  if (matched.length === 0 || countsFrom(own, 0) || countsFrom(own, 1)) {
    notes.push(`taken in the file's order, as the table has ${wanted ? "other" : "no"} names`);
    return entries;
  }
  const known = new Set(names);
  const k = own.findIndex((name, i) => !known.has(name) || byName.get(name) !== entries[i]);
  const cause = known.has(own[k]) ? "is given twice" : "is not one of the table's";
  throw new InputError(
    `${entries[k].place()}: its name ${quote(own[k])} ${cause}; correct it, or remove the names`,
  );
}
