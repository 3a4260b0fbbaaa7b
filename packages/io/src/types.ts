import type { DenseMatrix, SparseMatrix } from "@coot/core";

/** A file that is read on demand, so that a large text table need never be in memory beside its matrix. */
export interface ByteSource {
  readonly length: number;
  /** The bytes from `start` up to `end`. The next call may overwrite them. */
  read(start: number, end: number): Uint8Array;
}

export interface TextOptions {
  /** What messages call the file. Default "input". */
  readonly name?: string;
  /** A WHATWG encoding label, such as "utf-8", "utf-16le", "windows-1250" or "shift_jis". */
  readonly encoding?: string;
}

/** How to read a file. Whatever is left out is detected, and reported in the result's `notes`. */
export interface FileOptions extends TextOptions {
  /** The variable of a MAT file, the array of an .npz file, or the sheet of a workbook. */
  readonly variable?: string;
  /** "comma", "semicolon", "tab", "pipe", "space" (any run of white space), "::", or one character. */
  readonly delimiter?: string;
  /** The decimal mark. The other of the two may then separate thousands. */
  readonly decimal?: "point" | "comma";
  /** Whether the first row holds column names. */
  readonly header?: boolean;
  /** Whether the first column holds row names. */
  readonly rowNames?: boolean;
  /** How many lines to pass over at the top. */
  readonly skip?: number;
  /** How a message spells a flag that it advises, where `--skip 2` would reach other files too. */
  readonly spellFlag?: (name: string, value?: string) => string;
}

/** What to do with missing values: refuse them, drop their rows or columns, or fill in the column's mean or 0. */
export type Missing = "error" | "drop-rows" | "drop-columns" | "mean" | "zero";

/** Those of a table's rows, or columns, that are left when the ones with missing values are dropped. */
export interface Kept {
  /** Where each stood before, from 0. */
  readonly positions: readonly number[];
  /** How many there were before. */
  readonly length: number;
  /** The names of all that there were. */
  readonly names?: readonly string[];
}

export interface TableOptions extends FileOptions {
  /** Swaps rows and columns, names included. */
  readonly transpose?: boolean;
  /** A column to take out of the matrix as labels: its name, or its number from 1. A row, with `transpose`. */
  readonly labelColumn?: string;
  /** Columns of the file to leave out: names, or numbers from 1. */
  readonly dropColumns?: readonly string[];
  /** Columns to read as data, though they look like identifiers, totals or annotations. */
  readonly keepColumns?: readonly string[];
  /** Those of the names in `labelColumn`, `dropColumns` and `keepColumns` that the file may lack. */
  readonly optionalColumns?: readonly string[];
  /** The name of another table's label column. A column of that name, in any case, is left out. */
  readonly labelCopy?: string;
  /** Whether each line is a row, a column and a value. By default, only if the header leaves no doubt. */
  readonly long?: boolean;
  /** What a pair that a long list repeats gets: the sum of its values (the default), or their mean. */
  readonly repeats?: "sum" | "mean";
  /** Default "error". Rows and columns are those of the result, after `transpose`. */
  readonly missing?: Missing;
  /** Accepts `Inf`, which forbids a pair in a cost matrix. */
  readonly allowInfinity?: boolean;
}

export interface Table {
  /** Sparse when the file is, or is a long list. */
  readonly matrix: DenseMatrix | SparseMatrix;
  readonly rowNames?: string[];
  readonly columnNames?: string[];
  /** One for each row, when `labelColumn` is given; null for an unlabelled row. */
  readonly labels?: (string | null)[];
  /** Where each label stands in a text file or a sheet, in words for a message. */
  readonly labelPlaces?: string[];
  /** The heading of the label column. */
  readonly labelName?: string;
  /** Given when `missing` has dropped rows. */
  readonly keptRows?: Kept;
  /** Given when `missing` has dropped columns. */
  readonly keptColumns?: Kept;
  /** True if the file is a list of rows, columns and values. */
  readonly long?: boolean;
  /** For such a list: the headings of those three, if it has any, and how many lines repeat an earlier line's pair. */
  readonly list?: {
    readonly rowHeading?: string;
    readonly columnHeading?: string;
    readonly valueHeading?: string;
    readonly repeatedPairs: number;
  };
  /** Those of `optionalColumns` that the file lacks, if any. */
  readonly absentColumns?: string[];
  /** What was detected or passed over, as short phrases. */
  readonly notes: string[];
  /** Those of the notes that the user should not miss, if any: doubts, and what `missing` did. */
  readonly warnings?: string[];
}

/** How to read a list with one entry for each row (or column) of some table. */
export interface ListOptions extends FileOptions {
  /** The table's number of rows. A file that goes by position must have as many entries. */
  readonly length: number;
  /** The table's names. If the file has names too, its entries are matched to these, in any order. */
  readonly names?: readonly string[];
  /** The column to read, when there are several: its name, or its number from 1. */
  readonly column?: string;
  /** Classes that are known from elsewhere. If no column is named, the one that holds these is read. */
  readonly classes?: readonly string[];
  /** The positions of the entries to return, such as a table's `keptRows.positions`. The others may be missing. */
  readonly positions?: readonly number[];
  /** Has no effect: a missing label always leaves its row unlabelled. */
  readonly missing?: Missing;
}

export interface Labels {
  /** Null for an unlabelled row. Whole numbers are spelt plainly: 1.0 is "1". */
  readonly labels: (string | null)[];
  /** Where each label stands in the file, in words for a message. */
  readonly places: string[];
  /** The heading above the labels, if there is one. */
  readonly heading?: string;
  readonly notes: string[];
  /** Doubts about how the entries were matched to the table, if there are any. */
  readonly warnings?: string[];
}

export interface Weights {
  /** As in the file: at least 0, and not rescaled. */
  readonly weights: Float64Array;
  readonly notes: string[];
  /** As for labels. */
  readonly warnings?: string[];
}
