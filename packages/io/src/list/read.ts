import { InputError } from "@coot/core";
import { readInteger } from "@coot/core/internal/checks";
import { NumberReader } from "../grid/decimal.ts";
import { labelOf, noteLookalikes } from "../grid/label.ts";
import { about, quote } from "../messages.ts";
import { open } from "../open.ts";
import { checkArguments, LIST_CHECKS } from "../options.ts";
import type { Labels, ListOptions, Weights } from "../types.ts";
import { entriesOfArray, entriesOfGrid } from "./entries.ts";
import { withoutHeading } from "./heading.ts";
import { inOrderOf } from "./order.ts";
import type { Entry, ListKind } from "./types.ts";

const LABELS: ListKind = {
  noun: "label",
  heading: /^((\w+[ _.]?)?labels?|class(es)?|cluster|category|species|cell[ _.]?type)$/i,
};
const WEIGHTS: ListKind = { noun: "weight", heading: /^((\w+[ _.]?)?weights?|mass)$/i };

/**
 * Reads one label for each row of a table, from a file in any format that {@link readTable} reads: one column or
 * one row, with or without a heading and names. `?` marks an unlabelled row.
 */
export function readLabels(bytes: Uint8Array, options: ListOptions): Labels {
  return readList(bytes, options, LABELS, (entries, notes) => {
    const labels = entries.map(({ value, place }) => labelOf(value, place));
    noteLookalikes(labels, notes);
    return { labels, places: entries.map(({ place }) => place()), notes };
  });
}

/** Reads one weight for each row (or column) of a table, laid out as for {@link readLabels}. */
export function readWeights(bytes: Uint8Array, options: ListOptions): Weights {
  return readList(bytes, options, WEIGHTS, (entries, notes, delimiter) => {
    const cells = entries.map(({ value }) => value);
    const numbers = new NumberReader({ decimal: options.decimal, delimiter, cells: () => cells }, notes);
    const weights = Float64Array.from(entries, ({ value, place }) => {
      const weight = numbers.read(value);
      if (!Number.isFinite(weight)) throw numbers.refuse(place(), String(value), "correct it");
      if (weight < 0)
        throw new InputError(`${place()}: ${quote(value)} is negative; weights must be at least 0`);
      return weight;
    });
    if (weights.every((weight) => weight === 0))
      throw new InputError("every weight is 0; one at least must be more");
    return { weights, notes };
  });
}

function readList<T>(
  bytes: Uint8Array,
  options: ListOptions,
  kind: ListKind,
  interpret: (entries: Entry[], notes: string[], delimiter?: string) => T,
): T {
  checkArguments(bytes, options, LIST_CHECKS);
  const { names, variable } = options;
  const length = readInteger("length", options.length, 1);
  if (names && names.length !== length)
    throw new InputError(`names must hold ${length} names; got ${names.length}`);
  return about(options.name ?? "input", () => {
    const notes: string[] = [];
    const source = open(bytes, options, notes, { ...options, numeric: kind === WEIGHTS });
    if ("content" in source) {
      const entries = entriesOfArray(source.content, options);
      return interpret(withoutHeading(entries, { length, header: false }, kind, notes), notes);
    }
    const { grid } = source;
    // Text has no variables, so FILE:NAME names a column.
    const column = options.column ?? (grid.delimiter === undefined ? undefined : variable);
    const entries = entriesOfGrid(grid, { ...options, column }, kind, notes);
    return interpret(inOrderOf(names, entries, notes), notes, grid.delimiter);
  });
}
