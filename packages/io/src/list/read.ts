import { InputError } from "@coot/core";
import { readInteger } from "@coot/core/internal/checks";
import { noteLookalikes } from "../draft/finish.ts";
import { NumberReader } from "../grid/decimal.ts";
import { labelOf, noteUnlabelled } from "../grid/label.ts";
import { about, listSome, quote } from "../messages.ts";
import { open } from "../open.ts";
import { checkArguments, LIST_CHECKS } from "../options.ts";
import type { Source } from "../source.ts";
import type { Labels, ListOptions, Weights } from "../types.ts";
import { entriesOfArray, entriesOfGrid } from "./entries.ts";
import { lineUp } from "./line-up.ts";
import type { Entry, List, ListKind } from "./types.ts";

const LABELS: ListKind = {
  noun: "label",
  heading: /^((\w+[ _.]?)?labels?|class(es)?|cluster|category|species|cell[ _.]?type)$/i,
};
const WEIGHTS: ListKind = { noun: "weight", heading: /^((\w+[ _.]?)?weights?|mass)$/i };

/** A list in the table's order. An entry is undefined if the file lacks its name. */
interface LinedUp {
  readonly entries: (Entry | undefined)[];
  readonly heading?: string;
  readonly delimiter?: string;
  readonly notes: string[];
  readonly warnings?: string[];
}

/**
 * Reads one label for each row of a table, from a file in any format that {@link readTable} reads: one column or
 * one row, with or without a heading and names. A row is unlabelled if its label is `?`, empty or a mark such as NA,
 * or if a file with names does not list it.
 */
export function readLabels(bytes: Uint8Array, options: ListOptions): Labels {
  return readList(bytes, options, LABELS, ({ entries, heading, notes, warnings, delimiter }) => {
    const labels = entries.map((entry) => (entry ? labelOf(entry.value, delimiter) : null));
    noteUnlabelled(
      entries.flatMap((entry) => entry?.value ?? []),
      notes,
    );
    noteLookalikes(labels, notes);
    return { labels, places: entries.map((entry) => entry?.place() ?? "no line"), heading, notes, warnings };
  });
}

/** Reads one weight for each row (or column) of a table, laid out as for {@link readLabels}. None may be missing. */
export function readWeights(bytes: Uint8Array, options: ListOptions): Weights {
  return readList(bytes, options, WEIGHTS, ({ entries: all, delimiter, notes, warnings }) => {
    const entries = all.filter((entry) => entry !== undefined);
    if (entries.length < all.length) {
      const names = all.flatMap((entry, k) =>
        entry ? [] : (options.names?.[options.positions?.[k] ?? k] ?? []),
      );
      throw new InputError(
        `it has no weight for ${listSome(names.map(quote), 3)}; give one for each of the table's names, with 0 to leave one out`,
      );
    }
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
    return { weights, notes, warnings };
  });
}

function readList<T>(
  bytes: Uint8Array,
  options: ListOptions,
  kind: ListKind,
  interpret: (list: LinedUp) => T,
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
    const list = listOf(source, options, kind, notes);
    const delimiter = "grid" in source ? source.grid.delimiter : undefined;
    const warnings: string[] = [];
    const ordered = lineUp(list, options, kind, { notes, warnings }, delimiter);
    const entries = positions?.map((position) => ordered[position]) ?? ordered;
    return interpret({
      entries,
      heading: list.heading,
      delimiter,
      notes,
      warnings: warnings.length > 0 ? warnings : undefined,
    });
  });
}

function listOf(source: Source, options: ListOptions, kind: ListKind, notes: string[]): List {
  if ("content" in source) return { entries: entriesOfArray(source, options) };
  return entriesOfGrid(source.grid, { ...options, column: options.column ?? source.column }, kind, notes);
}
