import { rowOf } from "../matrix/dense.ts";
import type { Axis, DenseMatrix } from "../matrix/types.ts";
import { Cost, type CostLine } from "./cost.ts";

/** A cost that is given as a matrix. Its entries are checked when it is loaded. */
export class DenseCost extends Cost {
  private readonly matrix: DenseMatrix;

  constructor(matrix: DenseMatrix) {
    super(matrix.rows, matrix.columns);
    this.matrix = matrix;
  }

  entry(row: number, column: number): number {
    return this.matrix.data[row * this.columns + column];
  }

  override line(axis: Axis, index: number): CostLine {
    return axis === "rows" ? { values: rowOf(this.matrix, index) } : super.line(axis, index);
  }

  override toMatrix(): DenseMatrix {
    return this.matrix;
  }
}
