import type { Status } from "@coot/core";
import type { Html } from "./html.ts";
import type { Cell } from "./text.ts";

/** The rows of each CSV file, header first. */
export type Tables<File extends string> = Record<File, Iterable<Cell[]>>;

/** A solver's result, with the time it took. */
export type Timed<Result> = Result & { readonly seconds: number };

/** A table of findings, the most telling rows first. The summary and the report each show the top of it. */
export interface Listing {
  readonly title: string;
  readonly header: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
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
