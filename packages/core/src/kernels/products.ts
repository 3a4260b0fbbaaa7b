import { rowOf, tabulate, zeros } from "../matrix/dense.ts";
import type { DenseMatrix, SparseMatrix } from "../matrix/types.ts";
import { dot } from "../matrix/vector.ts";
import { setProduct } from "./algebra.ts";
import { withWorkspace } from "./workspace.ts";

/** A B. */
export function multiply(a: DenseMatrix, b: DenseMatrix): DenseMatrix {
  return product(a, b, false);
}

/** A B': the inner products of A's rows with B's. */
export function multiplyTransposed(a: DenseMatrix, b: DenseMatrix): DenseMatrix {
  return product(a, b, true);
}

function product(a: DenseMatrix, b: DenseMatrix, transposed: boolean): DenseMatrix {
  const [inner, columns] = transposed ? [b.columns, b.rows] : [b.rows, b.columns];
  if (inner !== a.columns) throw new RangeError(`cannot multiply ${a.columns} columns by ${inner} rows`);
  return withWorkspace((workspace) => {
    const left = workspace.upload(a);
    const right = a === b ? left : workspace.upload(b);
    return setProduct(workspace.matrix(a.rows, columns), left, right, transposed).download();
  });
}

/** A and the result pass through the workspace in strips of about this many entries, which stay in the cache. */
const STRIP = 2 ** 14;
/** Threads need longer strips to share, which pays if B has this many columns. */
const SHARED_STRIP = 2 ** 18;
const SHARED_COLUMNS = 8;

/** A B, in time proportional to A's entries. */
export function multiplySparse(a: SparseMatrix, b: DenseMatrix): DenseMatrix {
  const { rowStarts, columnIndices, values } = a;
  const { columns } = b;
  const result = zeros(a.rows, columns);
  return withWorkspace((workspace) => {
    const right = workspace.upload(b);
    const strip = workspace.threads > 1 && columns >= SHARED_COLUMNS ? SHARED_STRIP : STRIP;
    for (let top = 0, bottom = 0; top < a.rows; top = bottom) {
      while (bottom < a.rows && rowStarts[bottom] - rowStarts[top] + (bottom - top) * columns < strip)
        bottom++;
      const [from, to, height] = [rowStarts[top], rowStarts[bottom], bottom - top];
      workspace.scoped(() => {
        const [starts, indices] = [workspace.integers(height + 1), workspace.integers(to - from)];
        const [entries, out] = [
          workspace.vector(values.subarray(from, to)),
          workspace.matrix(height, columns),
        ];
        starts.data.set(rowStarts.subarray(top, bottom + 1));
        indices.data.set(columnIndices.subarray(from, to));
        const given = { out, starts, indices, values: entries, b: right, columns };
        workspace.split("setSparseRows", height, ((to - from) * columns) / 3, given);
        result.data.set(out.data, top * columns);
      });
    }
    return result;
  });
}

/** ‖a_i − b_j‖² for all pairs of rows. Never negative, and unchanged by an offset common to both. */
export function squaredDistances(a: DenseMatrix, b: DenseMatrix = a): DenseMatrix {
  const centre = new Float64Array(a.columns);
  for (let i = 0; i < a.rows; i++) {
    for (let k = 0; k < a.columns; k++) centre[k] += a.data[i * a.columns + k] / a.rows;
  }
  const [left, right] = [a, b].map(({ rows, columns, data }) =>
    tabulate(rows, columns, (i, k) => data[i * columns + k] - centre[k]),
  );
  const [leftNorms, rightNorms] = [left, right].map((points) =>
    Float64Array.from({ length: points.rows }, (_, i) => dot(rowOf(points, i), rowOf(points, i))),
  );
  const result = multiplyTransposed(left, right);
  const { data } = result;
  for (let i = 0; i < a.rows; i++) {
    for (let j = 0, k = i * b.rows; j < b.rows; j++, k++) {
      data[k] = Math.max(0, leftNorms[i] + rightNorms[j] - 2 * data[k]);
    }
    if (a === b) data[i * b.rows + i] = 0;
  }
  return result;
}
