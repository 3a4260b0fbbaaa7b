import type { Status } from "@coot/core";
import type { Html } from "./html.ts";
import type { Cell } from "./text.ts";

/** The rows of a CSV file, header first. */
export interface CsvRows extends Iterable<Cell[]> {
  /** The same rows as text, with their line ends, where there is a quicker way to write them. */
  readonly lines?: Iterable<string>;
}

export type Tables<File extends string> = Record<File, CsvRows>;

/** A solver's result, with the time it took. */
export type Timed<Result> = Result & { readonly seconds: number };

/** A table of findings, the most telling rows first. The summary and the report each show the top of it. */
export interface Listing {
  readonly title: string;
  readonly header: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
  /** True if a figure of the report holds the same, so that only the summary shows it. */
  readonly inFigure?: boolean;
}

/** What a command found, ready for each way of showing it. */
export interface Outcome<File extends string = string> {
  readonly title: string;
  readonly status: Status;
  /** What `--json` prints. */
  readonly result: object;
  /** Settings that were chosen rather than given, for result.json. */
  readonly chosen?: object;
  readonly facts: readonly (readonly [name: string, value: string | number])[];
  /** Called only when needed, as `--json` alone shows none of the following. */
  listings(): Listing[];
  figures(): Html[];
  tables(): Tables<File>;
}

/** For costly work that the listings, the figures and the tables share: it is done when first needed, and once. */
export function once<T>(compute: () => T): () => T {
  let done: { readonly value: T } | undefined;
  return (): T => {
    done ??= { value: compute() };
    return done.value;
  };
}
