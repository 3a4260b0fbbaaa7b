import type { DenseMatrix } from "@coot/core";
import { readMatrix } from "@coot/core/internal/checks";
import { readLabels, readTable } from "@coot/io";

/** Samples in rows, and the class of each. */
export interface Labelled<Matrix = DenseMatrix> {
  readonly x: Matrix;
  readonly labels: number[];
}

export function denseVariable(bytes: Uint8Array, variable?: string): DenseMatrix {
  return readMatrix(variable ?? "the data", readTable(bytes, { variable }).matrix);
}

export function classes(bytes: Uint8Array, length: number, variable?: string): number[] {
  return readLabels(bytes, { variable, length }).labels.map(Number);
}
