import type { NamedContent } from "./arrays/content.ts";
import type { Grid } from "./grid/types.ts";

/** Cells that are still to be interpreted, or an array whose meaning the format fixes. */
export type Source = (
  | NamedContent
  | {
      readonly grid: Grid;
      /** What `FILE:NAME` named, in a format that has columns and no variables. */
      readonly column?: string;
    }
) & {
  /** The column that the format itself marks as the rows' classes. */
  readonly labelColumn?: string;
};

/** What is asked of a file. */
export interface Request {
  /** The part named after the colon in `FILE:NAME`. */
  readonly variable?: string;
  /** Whether a list of labels or weights is wanted, and not a table. */
  readonly list: boolean;
  /** Whether the table is wanted as row, column, value lines. */
  readonly long: boolean;
}

export type Reader = (bytes: Uint8Array, request: Request, notes: string[]) => Source;

/** Runs a step of a third party's reader, and turns whatever else it throws into an InputError. */
export type Guard = <T>(step: () => T) => T;
