import { blend, magnitude, setProduct, transposed } from "../../kernels/algebra.ts";
import type { Block } from "../../kernels/workspace.ts";
import { rowOf, zeros } from "../../matrix/dense.ts";
import type { DenseMatrix } from "../../matrix/types.ts";

/** A matrix as left (rows x rank) times right (rank x columns). */
export interface LowRank {
  readonly left: Block;
  readonly right: Block;
}

/** The factors must give every entry back to within this share of the largest. */
const ROUNDING = 1e-13;
const LARGEST_RANK = 128;

/** Factors a matrix whose rank is at most an eighth of its size, to rounding error. Otherwise gives up, cheaply. */
export function findLowRank(matrix: Block): LowRank | undefined {
  const { workspace } = matrix;
  const tolerance = ROUNDING * magnitude(matrix);
  const crosses = eliminate(
    matrix,
    Math.min(LARGEST_RANK, Math.floor(Math.min(matrix.rows, matrix.columns) / 8)),
    tolerance,
  );
  if (!crosses) return undefined;
  const left = transposed(workspace.upload(crosses.columns));
  const right = workspace.upload(crosses.rows);
  const error = workspace.scoped(() => {
    const remainder = setProduct(workspace.matrix(matrix.rows, matrix.columns), left, right, false);
    blend(remainder, 1, matrix, -1);
    return magnitude(remainder);
  });
  return error <= tolerance ? { left, right } : undefined;
}

/** Gaussian elimination with rook pivoting, which reads only the rows and columns that it tries. */
function eliminate(
  matrix: DenseMatrix,
  limit: number,
  tolerance: number,
): { columns: DenseMatrix; rows: DenseMatrix } | undefined {
  const { data } = matrix;
  const [columns, rows] = [zeros(limit + 1, matrix.rows), zeros(limit + 1, matrix.columns)];
  /** Writes a line of the remainder as line `rank` of `own`, and returns the position of its largest entry. */
  function remainder(
    own: DenseMatrix,
    other: DenseMatrix,
    rank: number,
    index: number,
    start: number,
    step: number,
  ): number {
    const line = rowOf(own, rank);
    for (let k = 0; k < line.length; k++) line[k] = data[start + k * step];
    for (let r = 0; r < rank; r++) {
      const [earlier, weight] = [rowOf(own, r), other.data[r * other.columns + index]];
      for (let k = 0; k < line.length; k++) line[k] -= weight * earlier[k];
    }
    let largest = 0;
    for (let k = 1; k < line.length; k++) if (Math.abs(line[k]) > Math.abs(line[largest])) largest = k;
    return largest;
  }

  // The rank is taken as found once a few rows in turn are explained.
  for (let rank = 0, explained = 0, probe = 0; rank <= limit; probe = (probe + 7919) % matrix.rows) {
    let j = remainder(rows, columns, rank, probe, probe * matrix.columns, 1);
    const i = remainder(columns, rows, rank, j, j, matrix.columns);
    j = remainder(rows, columns, rank, i, i * matrix.columns, 1);
    const pivot = rowOf(rows, rank)[j];
    if (Math.abs(pivot) > tolerance / 4) {
      remainder(columns, rows, rank, j, j, matrix.columns);
      rowOf(rows, rank).set(rowOf(rows, rank).map((entry) => entry / pivot));
      [rank, explained] = [rank + 1, 0];
    } else if (++explained === 4) {
      const head = (lines: DenseMatrix): DenseMatrix => ({
        ...lines,
        rows: rank,
        data: lines.data.subarray(0, rank * lines.columns),
      });
      return rank > 0 ? { columns: head(columns), rows: head(rows) } : undefined;
    }
  }
  return undefined;
}
