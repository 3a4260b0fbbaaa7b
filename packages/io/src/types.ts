import type { DenseMatrix, SparseMatrix } from "@coot/core";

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
  /** "comma", "semicolon", "tab", "pipe", "space" (any run of white space), or one character. */
  readonly delimiter?: string;
  /** The decimal mark. The other of the two may then separate thousands. */
  readonly decimal?: "point" | "comma";
  /** Whether the first row holds column names. */
  readonly header?: boolean;
  /** Whether the first column holds row names. */
  readonly rowNames?: boolean;
  /** How many lines to pass over at the top. */
  readonly skip?: number;
}

export interface TableOptions extends FileOptions {
  /** Swaps rows and columns, names included. */
  readonly transpose?: boolean;
  /** A column to take out of the matrix as labels: its name, or its number from 1. A row, with `transpose`. */
  readonly labelColumn?: string;
  /** Columns of the file to leave out: names, or numbers from 1. */
  readonly dropColumns?: readonly string[];
  /** Accepts `Inf`, which forbids a pair in a cost matrix. */
  readonly allowInfinity?: boolean;
}

export interface Table {
  /** Sparse when the file is. */
  readonly matrix: DenseMatrix | SparseMatrix;
  readonly rowNames?: string[];
  readonly columnNames?: string[];
  /** One for each row, when `labelColumn` is given; null where the file has `?`. */
  readonly labels?: (string | null)[];
  /** Where each label stands in a text file or a sheet, in words for a message. */
  readonly labelPlaces?: string[];
  /** What was detected or passed over, as short phrases. */
  readonly notes: string[];
}

/** How to read a list with one entry for each row (or column) of some table. */
export interface ListOptions extends FileOptions {
  /** How many entries there must be. It also settles whether the first one is a header. */
  readonly length: number;
  /** The table's names. If the file has names too, its entries are matched to these, in any order. */
  readonly names?: readonly string[];
  /** The column to read, when there are several: its name, or its number from 1. */
  readonly column?: string;
}

export interface Labels {
  /** Null where the file has `?`. Whole numbers are spelt plainly: 1.0 is "1". */
  readonly labels: (string | null)[];
  /** Where each label stands in the file, in words for a message. */
  readonly places: string[];
  readonly notes: string[];
}

export interface Weights {
  /** As in the file: at least 0, and not rescaled. */
  readonly weights: Float64Array;
  readonly notes: string[];
}
