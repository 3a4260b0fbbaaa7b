import { InputError } from "@coot/core";
import { nameOf } from "../grid/cells.ts";
import { keyOf } from "../grid/label.ts";
import { isWhole } from "../grid/number.ts";
import { count, quote } from "../messages.ts";
import type { ListOptions } from "../types.ts";
import { disagreement, isNumbering, joinNames } from "./join.ts";
import type { Entry, List, ListKind } from "./types.ts";

/** Two lists that share less than this part of the shorter one do so by chance, as the barcodes of two samples do. */
const LEAST_SHARED = 0.2;

/** The entry for each of the table's rows: by name where both have names, and otherwise by position. */
export function lineUp(
  list: List,
  options: ListOptions,
  kind: ListKind,
  { notes, warnings }: { readonly notes: string[]; readonly warnings: string[] },
  delimiter: string | undefined,
): (Entry | undefined)[] {
  const { entries } = list;
  const { length, names } = options;
  const own = entries[0]?.name === undefined ? undefined : entries.map(({ name }) => nameOf(name));
  const join = joinNames(names, own, {
    agree: (i, j) => keyOf(entries[i].value, delimiter) === keyOf(entries[j].value, delimiter),
  });
  if (join && names && own) {
    const shared = own.length - join.passedOver.length;
    if (shared < LEAST_SHARED * Math.min(length, own.length))
      throw disagreement(`only ${shared} of its ${own.length} names are the table's`, names, own);
    notes.push(...join.notes);
    const absent = join.positions.indexOf(null);
    if (absent >= 0 && join.passedOver.length > 0) {
      warnings.push(
        `it has ${quote(own[join.passedOver[0]])}, which the table lacks, and the table has ${quote(names[absent])}, ` +
          "which it lacks; check that no name is misspelt",
      );
    }
    return join.positions.map((position) => (position === null ? undefined : entries[position]));
  }
  if (entries.length !== length) throw wrongCount(list, options, kind);
  if (own && !isNumbering(own)) notes.push("taken in the file's order, as the table has no names");
  else if (own && names) notes.push("taken in the file's order, as it only numbers its lines");
  // Numbers out of order may be the rows' own, or be left over from a shuffle that the table has had too.
  if (own?.every(isWhole) && own.some((name, k) => Number(name) < Number(own[k - 1])))
    warnings.push(
      "its lines are numbered out of order, but are taken as they stand; if the numbers are the table's rows, sort it by them",
    );
  return entries;
}

function wrongCount({ entries, heading }: List, { length }: ListOptions, { noun }: ListKind): InputError {
  const under = heading === undefined ? "" : ` under the heading ${quote(heading)}`;
  const [first] = entries;
  let remedy = "";
  if (heading === undefined && entries.length === length + 1)
    remedy = `; if ${quote(first.value)} (${first.place()}) is a heading, make it "${noun}"`;
  else if (first?.name !== undefined) remedy = "; its names cannot be matched, since the table has none";
  return new InputError(
    `it has ${count(entries.length, noun)}${under}, but the table needs ${length}. Give exactly one for each` +
      `${noun === "label" ? " row, with ? for an unlabelled one" : ""}${remedy}`,
  );
}
