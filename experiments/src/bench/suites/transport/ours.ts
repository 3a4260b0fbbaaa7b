import { assign, coot, emd, type SparseMatrix, sinkhorn } from "@coot/core";
import type { Problem, Solve } from "../../task.ts";

/** The task's files hold doubles alone. Both contenders convert the indices inside the timing. */
function sparseOf({ rowStarts, columnIndices, values }: Problem): SparseMatrix {
  const size = rowStarts.columns - 1;
  return {
    rows: size,
    columns: size,
    rowStarts: new Int32Array(rowStarts.data),
    columnIndices: new Int32Array(columnIndices.data),
    values: values.data,
  };
}

export const SOLVERS: Readonly<Record<string, Solve>> = {
  assign: ({ cost }) => assign(cost),
  sparse_assign: (problem) => assign(sparseOf(problem), { absent: "forbidden" }),
  sparse_transport: (problem, { epsilon }) => {
    const options = {
      rowWeights: problem.rowWeights.data,
      columnWeights: problem.columnWeights.data,
      absent: "forbidden",
    } as const;
    return epsilon > 0
      ? sinkhorn(sparseOf(problem), { ...options, epsilon })
      : emd(sparseOf(problem), options);
  },
  points: ({ x, y }) => emd({ x, y }),
  tiles: ({ x, y }, { epsilon }) => coot(x, y, { epsilon: { samples: epsilon } }),
};
