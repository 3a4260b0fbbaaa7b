import type { DenseMatrix, Plan } from "@coot/core";

/** The rows, or the columns, of a table. */
export interface Axis {
  readonly length: number;
  readonly names?: readonly string[];
}

export interface NamedTable<Matrix = DenseMatrix> {
  /** As the user typed it. */
  readonly name: string;
  readonly matrix: Matrix;
  readonly rows: Axis;
  readonly columns: Axis;
  readonly labels?: readonly (string | null)[];
  /** Where each label stands in its file, if that is known. */
  readonly labelPlaces?: readonly string[];
}

/** A plan, with what its rows and columns are called. */
export interface Coupling {
  readonly plan: Plan;
  readonly rows: Axis;
  readonly columns: Axis;
  /** What the rows belong to, and what the columns do. */
  readonly sides: readonly [string, string];
}

/** An entry's name in its file, or else its index from 0. */
export function nameOf({ names }: Axis, index: number): string {
  return names?.[index] ?? String(index);
}
