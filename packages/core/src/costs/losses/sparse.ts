import { InputError } from "../../error.ts";
import type { Workspace } from "../../kernels/workspace.ts";
import { transposeSparse } from "../../matrix/sparse.ts";
import { forEachStored } from "../../matrix/sparse-entries.ts";
import type { Marginals, SparseMatrix } from "../../matrix/types.ts";
import { sum } from "../../matrix/vector.ts";
import { sparseContraction } from "./sparse-contraction.ts";
import type { Contraction, ContractionOptions, Tensor } from "./tensor.ts";

/** A sparse data matrix with the positive weights of its rows and columns. */
export interface SparseWeighted {
  readonly matrix: SparseMatrix;
  readonly weights: Marginals;
}

/**
 * The tensor of the squared loss for sparse data and balanced plans: (a − b)² = a² + b² − 2ab, whose first two terms are
 * then constant. The data is not centred, since that would fill it in.
 */
export class SparseTensor implements Tensor {
  readonly constant: number;
  readonly scale: number;
  private readonly workspace: Workspace;
  private readonly x: SparseMatrix;
  private readonly y: SparseMatrix;
  private readonly sparsePlans: Readonly<Record<ContractionOptions["side"], boolean>>;

  /** `sparsePlans` says which of the two plans are always sparse, or else a product. */
  constructor(
    workspace: Workspace,
    x: SparseWeighted,
    y: SparseWeighted,
    sparsePlans: SparseTensor["sparsePlans"],
  ) {
    const [first, second] = [moments(x), moments(y)];
    const mass = sum(x.weights.rows) * sum(x.weights.columns);
    this.constant = mass * (first.square + second.square);
    this.scale = 2 * mass * Math.sqrt(first.variance) * Math.sqrt(second.variance);
    if (!(this.constant < 1e280))
      throw new InputError("the entries are too large to square in double precision; rescale the data");
    this.workspace = workspace;
    this.x = x.matrix;
    this.y = y.matrix;
    this.sparsePlans = sparsePlans;
  }

  contraction({ side }: ContractionOptions): Contraction {
    const scaled = { ...this.y, values: this.y.values.map((b) => -2 * b) };
    const [a, b] = [this.x, scaled].map((matrix) => (side === "samples" ? matrix : transposeSparse(matrix)));
    return sparseContraction(
      this.workspace,
      a,
      b,
      this.sparsePlans[side === "samples" ? "features" : "samples"],
    );
  }

  termSize(): number {
    return this.constant;
  }

  /** A value within the rounding error of its terms is 0. */
  refineValue(value: number): number {
    return value > 2 ** -44 * this.constant ? value : 0;
  }
}

/** The weighted mean of the squared entries, and the entries' variance. */
function moments({ matrix, weights }: SparseWeighted): { square: number; variance: number } {
  const mass = sum(weights.rows) * sum(weights.columns);
  const terms = new Float64Array(matrix.values.length);
  forEachStored(matrix, (i, j, value, k) => {
    terms[k] = ((weights.rows[i] * weights.columns[j]) / mass) * value;
  });
  const square = sum(terms.map((term, k) => term * matrix.values[k]));
  if (square < 1e-280 && matrix.values.some((value) => value !== 0))
    throw new InputError("the entries are too small to square in double precision; rescale the data");
  return { square, variance: Math.max(0, square - sum(terms) ** 2) };
}
