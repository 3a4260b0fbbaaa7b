import type { Cell } from "../grid/types.ts";

/** One item of a list, before it is read as a label or a weight. */
export interface Entry {
  readonly name?: Cell;
  readonly value: Cell;
  /** Where it stands, for a message. */
  place(): string;
}

export interface List {
  readonly entries: Entry[];
  readonly heading?: string;
}

export interface ListKind {
  readonly noun: "label" | "weight";
  /** What people call such a column. */
  readonly heading: RegExp;
}
