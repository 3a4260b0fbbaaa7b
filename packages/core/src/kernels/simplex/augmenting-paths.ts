import { SparseBlock } from "../sparse-block.ts";
import type { Block } from "../workspace.ts";

/** Each row's column, and column potentials that prove the choice optimal: at most 0, and 0 for a free column. */
export interface Matching {
  readonly matches: Int32Array;
  readonly potentials: Float64Array;
}

/**
 * Assignment by shortest augmenting paths (see assembly/assignment), for no more rows than columns. Gives up if a row
 * cannot be placed, or once the searches have scanned more than `budget` rows for each row of the cost. A square
 * sparse cost may `start` from any column potentials.
 */
export function augmentPaths(
  cost: Block | SparseBlock,
  budget: number,
  start?: Float64Array,
): Matching | undefined {
  const { workspace } = cost instanceof SparseBlock ? cost.values : cost;
  const { kernels } = workspace;
  const [matches, potentials] = [workspace.integers(cost.rows), workspace.vector(start ?? cost.columns)];
  const out = [matches.address, potentials.address] as const;
  const scans =
    cost instanceof SparseBlock
      ? kernels.assignSparse(...out, ...cost.addresses, cost.rows, cost.columns, budget)
      : kernels.assignDense(...out, cost.address, cost.rows, cost.columns, budget);
  return scans < 0 ? undefined : { matches: matches.data.slice(), potentials: potentials.data.slice() };
}

/** Nearly optimal column potentials for a square cost, by an auction with each of these steps in turn. */
export function auction(cost: SparseBlock, steps: readonly number[], budget: number): Float64Array {
  const { workspace } = cost.values;
  const potentials = workspace.vector(cost.columns);
  steps.every((step) =>
    workspace.scoped(() =>
      workspace.kernels.runAuction(potentials.address, ...cost.addresses, cost.rows, step, budget),
    ),
  );
  return potentials.data.slice();
}
