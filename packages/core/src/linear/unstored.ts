// What `emd` and `sinkhorn` need of a cost that is not a dense matrix.

import type { InputError } from "../error.ts";
import type { GibbsFactors } from "../kernels/gibbs-factors.ts";
import type { Marginals, SparseMatrix } from "../matrix/types.ts";
import type { OnIteration, Status } from "../status.ts";
import type { EntropicSettings, EntropicSolution } from "./entropic.ts";
import type { CostLine } from "./potentials.ts";
import type { Axis, Relaxation } from "./relaxation.ts";
import type { Supports } from "./support.ts";
import type { Potentials } from "./types.ts";

/** An optimal vertex, with its proof. */
export interface SparseSolution {
  readonly plan: SparseMatrix;
  readonly potentials: Potentials;
  readonly status: Status;
  readonly pivots: number;
}

/** An entropic problem, with positive weights and the longer side first. */
export interface EntropicTask {
  readonly marginals: Marginals;
  readonly relaxation: Relaxation;
  readonly epsilon: number;
  readonly settings: EntropicSettings;
  /** The first guess of the column potentials. */
  readonly start?: Float64Array;
}

export interface UnstoredCost {
  readonly rows: number;
  readonly columns: number;
  /** The cost of a pair that is allowed. */
  entry(row: number, column: number): number;
  line(axis: Axis, index: number): CostLine;
  /** Evens out totals that differ by rounding within the blocks that forbidden pairs set apart. */
  balance(weights: Marginals): Marginals;
  restrict(supports: Supports): UnstoredCost;
  transpose(): UnstoredCost;
  /** The error for weights that no plan can meet, if these are such. */
  infeasibility(weights: Marginals, relaxation: Relaxation): InputError | undefined;
  /**
   * Balanced transport, or nothing if no plan is feasible. With `bordered`, the weights have one more row and column,
   * which cost nothing and exchange no mass with each other.
   */
  solveExactly(
    marginals: Marginals,
    bordered: boolean,
    onIteration?: OnIteration,
  ): SparseSolution | undefined;
}

/** An unstored cost whose entropic plan need not be stored densely either. */
export interface EntropicCost extends UnstoredCost {
  restrict(supports: Supports): EntropicCost;
  transpose(): EntropicCost;
  /** The costs of the allowed pairs, or a large sample of them. */
  sample(): Float64Array;
  solveEntropically(task: EntropicTask): EntropicSolution<SparseMatrix | GibbsFactors>;
}
