import { tabulate, zeros } from "../matrix/dense.ts";
import { EntryList, isSparse } from "../matrix/sparse.ts";
import { forEachStored } from "../matrix/sparse-entries.ts";
import type { DenseMatrix, Marginals, Matrix, SparseMatrix } from "../matrix/types.ts";

/** The positions of one marginal that have weight. The solvers see only these, and so never divide by zero. */
export class Support {
  /** The positive weights, and where each came from. */
  readonly weights: Float64Array;
  readonly indices: Int32Array;
  /** The number of positions, with or without weight. */
  readonly length: number;

  constructor(weights: Float64Array) {
    const indices = new Int32Array(weights.length);
    let count = 0;
    for (let i = 0; i < weights.length; i++) if (weights[i] > 0) indices[count++] = i;
    this.indices = indices.subarray(0, count);
    this.weights = count === weights.length ? weights : this.select(weights);
    this.length = weights.length;
  }

  get complete(): boolean {
    return this.indices.length === this.length;
  }

  select(values: ArrayLike<number>): Float64Array {
    return new Float64Array(this.indices.length).map((_, k) => values[this.indices[k]]);
  }

  /** The reverse of `select`, with `elsewhere` at the positions without weight. */
  spread(values: Float64Array, elsewhere: number): Float64Array {
    const result = new Float64Array(this.length).fill(elsewhere);
    for (let k = 0; k < values.length; k++) result[this.indices[k]] = values[k];
    return result;
  }

  /** Position → its index among those with weight, or −1. */
  positions(): Int32Array {
    const positions = new Int32Array(this.length).fill(-1);
    for (let k = 0; k < this.indices.length; k++) positions[this.indices[k]] = k;
    return positions;
  }
}

/** The rows and the columns of a matrix that have weight. */
export class Supports {
  readonly rows: Support;
  readonly columns: Support;

  constructor(rows: Support, columns: Support) {
    this.rows = rows;
    this.columns = columns;
  }

  static of({ rows, columns }: Marginals): Supports {
    return new Supports(new Support(rows), new Support(columns));
  }

  get marginals(): Marginals {
    return { rows: this.rows.weights, columns: this.columns.weights };
  }

  restrict(matrix: DenseMatrix): DenseMatrix {
    if (this.rows.complete && this.columns.complete) return matrix;
    const [rows, columns] = [this.rows.indices, this.columns.indices];
    return tabulate(
      rows.length,
      columns.length,
      (i, j) => matrix.data[rows[i] * matrix.columns + columns[j]],
    );
  }

  restrictSparse(matrix: SparseMatrix): SparseMatrix {
    const { rows, columns } = this;
    if (rows.complete && columns.complete) return matrix;
    return relabel(
      matrix,
      rows.positions(),
      columns.positions(),
      rows.indices.length,
      columns.indices.length,
    );
  }

  /** Puts the rows and columns without weight back, as zeros. */
  expand(plan: Matrix): Matrix {
    const { rows, columns } = this;
    if (rows.complete && columns.complete) return plan;
    if (isSparse(plan)) return relabel(plan, rows.indices, columns.indices, rows.length, columns.length);
    const result = zeros(rows.length, columns.length);
    for (let i = 0; i < plan.rows; i++) {
      for (let j = 0; j < plan.columns; j++) {
        result.data[rows.indices[i] * columns.length + columns.indices[j]] = plan.data[i * plan.columns + j];
      }
    }
    return result;
  }
}

/** Moves each entry to its new row and column, and drops those sent to −1. */
function relabel(
  plan: SparseMatrix,
  newRow: Int32Array,
  newColumn: Int32Array,
  rows: number,
  columns: number,
): SparseMatrix {
  const entries = new EntryList();
  forEachStored(plan, (i, j, value) => {
    if (newRow[i] >= 0 && newColumn[j] >= 0) entries.add(newRow[i], newColumn[j], value);
  });
  return entries.toSparse(rows, columns);
}
