import type { Table, TableOptions } from "../types.ts";

/** One call of `readTable`: what was asked, and what has been found so far. */
export interface Reading {
  readonly options: TableOptions;
  readonly notes: string[];
  /** Notes that the user should not miss. */
  readonly warnings: string[];
  /** The optional columns that the file lacks. */
  readonly absent: string[];
}

export interface PlacedLabel {
  readonly label: string | null;
  /** Where it stands in a text file or a sheet. */
  readonly place?: string;
}

/** The rows, or the columns, of a draft. */
export interface DraftAxis {
  readonly names?: string[];
  /** Reads a label on demand, so that a dropped row needs none. */
  readonly labelAt?: (index: number) => PlacedLabel;
}

/** The numbers of a file in any format, before it is transposed and its missing values, held as NaN, are dealt with. */
export interface Draft extends Pick<Table, "matrix" | "labelName" | "long" | "list"> {
  readonly rows: DraftAxis;
  readonly columns: DraftAxis;
  /** Where a missing value stands in the file and how it is written, for a message. */
  describeMissing(row: number, column: number): string;
}
