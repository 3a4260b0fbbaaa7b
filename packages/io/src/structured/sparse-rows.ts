import type { SparseMatrix } from "@coot/core";
import { fromCompressed, readShape } from "../arrays/content.ts";
import { checkSize } from "../limits.ts";

/** Gathers a sparse matrix, one row after another. */
export class SparseRows {
  private readonly columns: number[] = [];
  private readonly values: number[] = [];
  private readonly starts: number[] = [0];

  add(column: number, value: number): void {
    this.columns.push(column);
    this.values.push(value);
  }

  endRow(): void {
    checkSize(this.starts.length, 1, this.values.length);
    this.starts.push(this.values.length);
  }

  /** `first` is the number that the file gives its first column. */
  finish(width: number, first: number = 0): SparseMatrix {
    return fromCompressed(
      "csr",
      readShape([this.starts.length - 1, width], this.values.length),
      Float64Array.from(this.starts),
      Float64Array.from(this.columns).map((column) => column - first),
      Float64Array.from(this.values),
    );
  }
}
