// The two data matrices of `coot`, as a tensor: sparse if they are large and nearly empty, and otherwise dense.
import { type CheckedLoss, isSquared, type LossOptions, readLoss, SQUARED } from "../costs/losses/read.ts";
import { SparseTensor } from "../costs/losses/sparse.ts";
import type { Tensor } from "../costs/losses/tensor.ts";
import { findInliers, type Inliers } from "../descent/outliers.ts";
import type { Workspace } from "../kernels/workspace.ts";
import type { Supports } from "../marginals/support.ts";
import { checkRoom } from "../matrix/limits.ts";
import { denseToSparse, isLargeAndEmpty, isSparse, sparseToDense } from "../matrix/sparse.ts";
import type { Matrix } from "../matrix/types.ts";

export interface CootData {
  readonly loss: CheckedLoss;
  /** Absent if both plans are balanced. */
  readonly inliers: Readonly<Record<"x" | "y", Inliers>> | undefined;
  /** On the rows and columns that have weight. */
  tensor(workspace: Workspace): Tensor;
}

/** For balanced plans. Returns nothing unless the loss is squared and the data large, with few entries. */
export function readSparseData(
  matrices: readonly Matrix[],
  supports: readonly Supports[],
  options: LossOptions,
  sides: Readonly<Record<"samples" | "features", { readonly epsilon?: number; readonly start?: Matrix }>>,
): CootData | undefined {
  if (!matrices.some(isLargeAndEmpty) || !isSquared(options)) return undefined;
  const [x, y] = matrices.map((matrix, k) => ({
    matrix: supports[k].restrictSparse(isSparse(matrix) ? matrix : denseToSparse(matrix)),
    weights: supports[k].marginals,
  }));
  const [samples, features] = [sides.samples, sides.features].map(
    ({ epsilon, start }) => !epsilon && (start === undefined || isSparse(start)),
  );
  const tensor = (workspace: Workspace): Tensor => new SparseTensor(workspace, x, y, { samples, features });
  return { loss: SQUARED, inliers: undefined, tensor };
}

/** `relaxed` says that a plan may leave outliers out. */
export function readDenseData(
  matrices: readonly Matrix[],
  supports: readonly Supports[],
  options: LossOptions,
  relaxed: boolean,
): CootData {
  if (matrices.some(isSparse)) {
    // The solver holds y once for each plan, and x likewise if the loss factorises.
    const held = isSquared(options) || options.loss === "kl" ? [0, 1] : [1];
    const cells = held.map((k) => supports[k].rows.indices.length * supports[k].columns.indices.length);
    const reason = relaxed ? "for an unbalanced or a partial problem" : "under this loss";
    checkRoom(
      2 * cells.reduce((a, b) => a + b),
      `sparse data ${isSquared(options) && !relaxed ? "this full" : reason}`,
    );
  }
  const dense = matrices.map((matrix) => (isSparse(matrix) ? sparseToDense(matrix) : matrix));
  const [x, y] = dense.map((matrix, k) => ({
    matrix: supports[k].restrict(matrix),
    weights: supports[k].marginals,
  }));
  const inliers = relaxed ? { x: findInliers(x), y: findInliers(y) } : undefined;
  const loss = readLoss(options, ["x", "y"], [dense[0], dense[1]], y.matrix);
  const tensor = (workspace: Workspace): Tensor =>
    loss.tensor(workspace, inliers?.x.data ?? x, inliers?.y.data ?? y);
  return { loss, inliers, tensor };
}
