import type { Workspace } from "../../kernels/workspace.ts";
import { transposeSparse } from "../../matrix/sparse.ts";
import { forEachStored } from "../../matrix/sparse-entries.ts";
import type { SparseMatrix } from "../../matrix/types.ts";
import { sum } from "../../matrix/vector.ts";
import { massOf, unsquarable } from "./factors.ts";
import { sparseContraction } from "./sparse-contraction.ts";
import type { Contraction, ContractionOptions, Tensor, Weighted } from "./tensor.ts";

type SparseWeighted = Weighted<SparseMatrix>;

/**
 * The tensor of the squared loss for sparse data and balanced plans: (a − b)² = a² + b² − 2ab, whose first two terms are
 * then constant. The data is not centred, since that would fill it in.
 * `sparsePlans` says which of the two plans are always sparse, or else a product.
 */
export function sparseTensor(
  workspace: Workspace,
  x: SparseWeighted,
  y: SparseWeighted,
  sparsePlans: Readonly<Record<ContractionOptions["side"], boolean>>,
): Tensor {
  const [first, second] = [moments(x), moments(y)];
  const mass = massOf(x);
  const constant = mass * (first.square + second.square);
  if (!(constant < 1e280)) throw unsquarable("large");
  return {
    constant,
    scale: 2 * mass * Math.sqrt(first.variance) * Math.sqrt(second.variance),
    contraction({ side }: ContractionOptions): Contraction {
      const scaled = { ...y.matrix, values: y.matrix.values.map((b) => -2 * b) };
      if (side === "samples") return sparseContraction(workspace, x.matrix, scaled, sparsePlans.features);
      return sparseContraction(
        workspace,
        transposeSparse(x.matrix),
        transposeSparse(scaled),
        sparsePlans.samples,
      );
    },
    termSize: () => constant,
    // A value within the rounding error of its terms is 0.
    refineValue: (value) => (value > 2 ** -44 * constant ? value : 0),
  };
}

/** The weighted mean of the squared entries, and the entries' variance. */
function moments({ matrix, weights }: SparseWeighted): { square: number; variance: number } {
  const mass = massOf({ weights });
  const terms = new Float64Array(matrix.values.length);
  forEachStored(matrix, (i, j, value, k) => {
    terms[k] = ((weights.rows[i] * weights.columns[j]) / mass) * value;
  });
  const square = sum(terms.map((term, k) => term * matrix.values[k]));
  if (square < 1e-280 && matrix.values.some((value) => value !== 0)) throw unsquarable("small");
  return { square, variance: Math.max(0, square - sum(terms) ** 2) };
}
