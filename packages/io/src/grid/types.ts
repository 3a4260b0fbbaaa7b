/** Trimmed text, or a workbook's number. */
export type Cell = string | number;

/** A row that is not blank. */
export interface Row {
  /** Where it starts in the file, from 1. */
  readonly line: number;
  /** Its first two characters, which tell a comment. */
  readonly lead: string;
  /** Split anew at each call, so that a large file is never held as strings all at once. */
  cells(): Cell[];
  /** Whether the file marks its first and its last cell as text: by quotes, or by a workbook's cell type. */
  marks(): { readonly first: boolean; readonly last: boolean };
}

/** A text table or a sheet, before anything is known of headers and names. */
export interface Grid {
  readonly rows: readonly Row[];
  /** " " stands for any run of white space. A sheet has none. */
  readonly delimiter?: string;
  /** A data frame's header, which is not among the rows. `index` is the column that the file marks as row names. */
  readonly columns?: { readonly names: readonly string[]; readonly index?: number };
}

/** A grid without its titles, comments and empty margins. */
export interface Frame extends Grid {
  /** The table takes the cells from `start` up to `end` of each row. */
  readonly start: number;
  readonly end: number;
  /** A header that is known as one by its form, padded to `end` cells. It is not among the rows. */
  readonly header?: { readonly cells: Cell[]; readonly line: number };
}
