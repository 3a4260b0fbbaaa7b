import { readCostMatrix } from "../input/matrix.ts";
import { absoluteBound, extremes } from "../kernels/algebra.ts";
import type { Workspace } from "../kernels/workspace.ts";
import { rowOf, tabulate } from "../matrix/dense.ts";
import type { Axis, DenseMatrix } from "../matrix/types.ts";
import type { CostForm, DenseForm } from "./forms.ts";
import type { Layout } from "./layout.ts";

/** The costs of a row or a column: at `indices`, or without them at every position. */
export interface CostLine {
  readonly indices?: Int32Array;
  readonly values: Float64Array;
}

/**
 * The cost of moving mass from each row to each column. A kind of cost needs only `entry` to work with `emd`, `sinkhorn`
 * and `assign`. It overrides `load` if it has a form that takes less memory than all its entries.
 */
export abstract class Cost {
  readonly rows: number;
  readonly columns: number;
  /** Lets a value that rounding has made negative be raised to 0. */
  readonly nonNegative: boolean = false;

  constructor(rows: number, columns: number) {
    this.rows = rows;
    this.columns = columns;
  }

  /** `Infinity` forbids the pair. It is asked only for pairs that `line` lists. */
  abstract entry(row: number, column: number): number;

  /** The costs that the solvers see, as `layout` arranges them. */
  load(workspace: Workspace, layout: Layout): CostForm {
    return loadDense(workspace, layout, this.toMatrix());
  }

  line(axis: Axis, index: number): CostLine {
    if (axis === "rows")
      return { values: new Float64Array(this.columns).map((_, j) => this.entry(index, j)) };
    return { values: new Float64Array(this.rows).map((_, i) => this.entry(i, index)) };
  }

  toMatrix(): DenseMatrix {
    return tabulate(this.rows, this.columns, (i, j) => this.entry(i, j));
  }
}

/** Refuses a NaN or a −Infinity. SIMD passes show quickly that there is none, unless some entries were left out. */
function loadDense(workspace: Workspace, layout: Layout, costs: DenseMatrix): DenseForm {
  const matrix = layout.dense(workspace, costs);
  const bound = absoluteBound(matrix);
  const sound = bound < Infinity || (bound === Infinity && extremes(matrix).least > -Infinity);
  if (!sound || matrix.length < costs.data.length) readCostMatrix("cost", costs);
  return { kind: "dense", matrix, bound };
}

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
