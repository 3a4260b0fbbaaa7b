import { zeros } from "../matrix/dense.ts";
import type { DenseMatrix, SparseMatrix } from "../matrix/types.ts";
import { withWorkspace } from "./workspace.ts";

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
