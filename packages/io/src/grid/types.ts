import type { FileOptions } from "../types.ts";

/** Trimmed text, or a workbook's number. */
export type Cell = string | number;

/** A row that is not blank. */
export interface Row {
  /** Where it starts in the file, from 1. */
  readonly line: number;
  /** Its first two characters, at least if the first is #: they tell a comment. */
  readonly lead: string;
  /** Split anew at each call, so that a large file is never held as strings all at once. */
  cells(): Cell[];
  /** Whether the file marks its first and its last cell as text: by quotes, or by a workbook's cell type. */
  marks(): { readonly first: boolean; readonly last: boolean };
  /** A faster way to read the row, without its strings. Returns false, and takes nothing, if the row is irregular. */
  scan?(scan: Scan): boolean;
}

/** In `Scan.slots`: a cell that is not needed, one that is needed as text, and one that must be empty. */
export const [UNUSED, AS_TEXT, MARGIN] = [-1, -2, -3];

/** Where the cells of a row go. */
export interface Scan {
  /** For each column of the file, its place in `values` after `offset`, or one of the three marks above. */
  readonly slots: Int32Array;
  readonly values: Float64Array;
  offset: number;
  /** Until it is known, only whole numbers are plain. */
  decimal: "point" | "comma" | undefined;
  /** Takes a cell that is needed as text, or is neither a plain number nor plainly missing. */
  take(column: number, cell: Cell): void;
}

/** An array of rows, or something like one that makes each row when it is asked for. */
export interface Rows extends Iterable<Row> {
  readonly length: number;
  at(index: number): Row | undefined;
  slice(start: number, end?: number): Rows;
  filter(accept: (row: Row) => boolean): Rows;
}

/** A text table or a sheet, before anything is known of headers and names. */
export interface Grid {
  readonly rows: Rows;
  /** " " stands for any run of white space. A sheet has none. */
  readonly delimiter?: string;
  /** A data frame's header, which is not among the rows. */
  readonly columns?: {
    readonly names: readonly string[];
    /** The column that the file marks as row names. */
    readonly index?: number;
    /** The columns that the file stores as text, which are no data even if they look like numbers. */
    readonly text?: ReadonlySet<number>;
  };
}

/** A grid without its titles, comments and empty margins. */
export interface Region extends Grid, Pick<FileOptions, "spellFlag"> {
  /** The table takes the cells from `start` up to `end` of each row. */
  readonly start: number;
  readonly end: number;
  /** A header that is known as one by its form, padded to `end` cells. It is not among the rows. */
  readonly header?: { readonly cells: Cell[]; readonly line: number };
}
