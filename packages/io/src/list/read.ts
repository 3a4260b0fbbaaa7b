import { InputError } from "@coot/core";
import { readInteger } from "@coot/core/internal/checks";
import { noteLookalikes } from "../draft/finish.ts";
import { NumberReader } from "../grid/decimal.ts";
import { allowsMissing, labelOf } from "../grid/label.ts";
import { about, quote } from "../messages.ts";
import { open } from "../open.ts";
import { checkArguments, LIST_CHECKS } from "../options.ts";
import type { Source } from "../source.ts";
import type { Labels, ListOptions, Weights } from "../types.ts";
import { entriesOfArray, entriesOfGrid } from "./entries.ts";
import { withoutHeading } from "./heading.ts";
import { inOrderOf } from "./order.ts";
import type { List, ListKind } from "./types.ts";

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
  return readList(bytes, options, LABELS, ({ entries, heading }, notes) => {
    const labels = entries.map(({ value, place }) => labelOf(value, place, allowsMissing(options)));
    noteLookalikes(labels, notes);
    return { labels, places: entries.map(({ place }) => place()), heading, notes };
  });
}

/** Reads one weight for each row (or column) of a table, laid out as for {@link readLabels}. */
export function readWeights(bytes: Uint8Array, options: ListOptions): Weights {
  return readList(bytes, options, WEIGHTS, ({ entries }, notes, delimiter) => {
    const cells = entries.map(({ value }) => value);
    const numbers = new NumberReader({ ...options, delimiter, cells: () => cells }, notes);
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
  interpret: (list: List, notes: string[], delimiter?: string) => T,
): T {
  checkArguments(bytes, options, LIST_CHECKS);
  const { names } = options;
  const length = readInteger("length", options.length, 1);
  if (names && names.length !== length)
    throw new InputError(`names must hold ${length} names; got ${names.length}`);
  const { positions } = options;
  if (positions?.some((position) => position < 0 || position >= length))
    throw new InputError(`positions must lie from 0 to ${length - 1}`);
  return about(options.name ?? "input", () => {
    const notes: string[] = [];
    const source = open(bytes, options, notes, { ...options, numeric: kind === WEIGHTS });
    const { entries, heading } = listOf(source, options, kind, notes);
    const ordered = inOrderOf(names, entries, notes);
    const wanted = positions?.map((position) => ordered[position]) ?? ordered;
    return interpret(
      { entries: wanted, heading },
      notes,
      "grid" in source ? source.grid.delimiter : undefined,
    );
  });
}

function listOf(source: Source, options: ListOptions, kind: ListKind, notes: string[]): List {
  if ("content" in source)
    return withoutHeading(entriesOfArray(source, options), { ...options, header: false }, kind, notes);
  return entriesOfGrid(source.grid, { ...options, column: options.column ?? source.column }, kind, notes);
}
