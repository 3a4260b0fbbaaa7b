import { readCost } from "../input/matrix.ts";
import { absoluteBound, extremes, transposed } from "../kernels/algebra.ts";
import { augmentPaths, type Matching } from "../kernels/augmenting-paths.ts";
import { withWorkspace } from "../kernels/workspace.ts";
import { denseEmd } from "../linear/emd.ts";
import type { EmdOptions, EmdResult } from "../linear/types.ts";
import type { UnstoredCost } from "../linear/unstored.ts";
import { transpose } from "../matrix/dense.ts";
import { buildSparse } from "../matrix/sparse-entries.ts";
import type { DenseMatrix, SparseMatrix } from "../matrix/types.ts";
import { AllowedPairs } from "../sparse/allowed-pairs.ts";
import { matchSparse } from "../sparse/matching.ts";
import { negateCosts } from "../transport/cost.ts";
import { unstoredEmd } from "../transport/exact.ts";

/** Once the paths scan this many rows for each row placed, the network simplex is quicker. */
const DENSE_BUDGET = 24;

/** A cost to minimise, turned so that it has no more rows than columns. */
export interface AssignmentProblem {
  readonly rows: number;
  readonly columns: number;
  /** Whether it is the transpose of the argument. */
  readonly flipped: boolean;
  entry(row: number, column: number): number;
  /** The solution by augmenting paths, if they find it soon. */
  match(): Matching | undefined;
  transport(options: EmdOptions): EmdResult;
  /** The pairs that are not forbidden, unless they are too many to list. */
  allowedPairs(): SparseMatrix | undefined;
}

export function denseProblem(input: DenseMatrix, negate: boolean): AssignmentProblem {
  const cost = negate ? { ...input, data: negateCosts(input.data) } : input;
  const flipped = cost.rows > cost.columns;
  const [rows, columns] = flipped ? [cost.columns, cost.rows] : [cost.rows, cost.columns];
  const entry = (i: number, j: number): number => cost.data[flipped ? j * rows + i : i * columns + j];
  return {
    rows,
    columns,
    flipped,
    entry,
    match: (): Matching | undefined =>
      withWorkspace((workspace) => {
        const block = workspace.upload(cost);
        // SIMD passes show whether there is a NaN or a −Infinity. If so, `readCost` finds it and throws.
        const size = absoluteBound(block);
        if (Number.isNaN(size) || (size === Infinity && extremes(block).least === -Infinity))
          readCost("cost", cost);
        return augmentPaths(flipped ? transposed(block) : block, DENSE_BUDGET);
      }),
    transport: (options: EmdOptions): EmdResult => denseEmd(flipped ? transpose(cost) : cost, options),
    allowedPairs: (): SparseMatrix =>
      buildSparse(rows, columns, (i, add) => {
        for (let j = 0; j < columns; j++) if (entry(i, j) < Infinity) add(j, 0);
      }),
  };
}

export function unstoredProblem(input: UnstoredCost): AssignmentProblem {
  const flipped = input.rows > input.columns;
  const cost = flipped ? input.transpose() : input;
  const pairs = cost instanceof AllowedPairs ? cost.matrix : undefined;
  return {
    rows: cost.rows,
    columns: cost.columns,
    flipped,
    entry: (i: number, j: number): number => cost.entry(i, j),
    match: (): Matching | undefined => pairs && matchSparse(pairs),
    transport: (options: EmdOptions): EmdResult => unstoredEmd(cost, options),
    allowedPairs: (): SparseMatrix | undefined => pairs,
  };
}
