// Sinkhorn on each form of cost, for one solve.

import { type CostForm, type DenseForm, denseForm, type FactoredForm, store } from "../costs/forms.ts";
import { addOffsets, LARGE_OFFSET, largeOffsets, subtractPotentials } from "../costs/offsets.ts";
import { transportCost } from "../kernels/algebra.ts";
import { DenseKernel } from "../kernels/gibbs/dense.ts";
import type { GibbsKernel } from "../kernels/gibbs/kernel.ts";
import { SparseKernel } from "../kernels/gibbs/sparse.ts";
import { TiledKernel } from "../kernels/gibbs/tiled.ts";
import { SparseBlock } from "../kernels/sparse-block.ts";
import type { Workspace } from "../kernels/workspace.ts";
import type { Relaxation } from "../marginals/relaxation.ts";
import { filterStored } from "../matrix/sparse-entries.ts";
import type { Marginals, Potentials, SparseMatrix } from "../matrix/types.ts";
import { dot } from "../matrix/vector.ts";
import type { Coupling } from "../plans/coupling.ts";
import { type EntropicSettings, type EntropicSolution, Sinkhorn } from "./sinkhorn.ts";

export interface EntropicTask {
  /** Positive, with the longer side first. */
  readonly marginals: Marginals;
  readonly relaxation: Relaxation;
  readonly epsilon: number;
  readonly settings: EntropicSettings;
  /** The first guess of the column potentials. */
  readonly start?: Float64Array;
}

/** The plan takes the cost's form: dense, kept as its formula, or sparse on the pairs that are allowed. */
export function scaleForm(
  workspace: Workspace,
  cost: CostForm,
  task: EntropicTask,
): EntropicSolution<Coupling | SparseMatrix> {
  if (cost.kind === "dense") return scaleDense(cost, task);
  if (cost.kind === "factored") return scaleFactored(cost, task);
  if (cost.absent === "forbidden") return scaleSparse(workspace, cost.matrix, task);
  return scaleDense(denseForm(store(workspace.matrix(cost.matrix.rows, cost.matrix.columns), cost)), task);
}

function scaleDense({ matrix, bound = Infinity }: DenseForm, task: EntropicTask): EntropicSolution<Coupling> {
  const { workspace, rows, columns } = matrix;
  const kernel = new DenseKernel(workspace, rows, columns);
  // An offset is at most a difference of two costs.
  const offsets =
    2 * bound < LARGE_OFFSET * task.epsilon ? undefined : largeOffsets(matrix, task.relaxation, task.epsilon);
  const reduced = offsets && {
    offsets,
    cost: subtractPotentials(workspace.matrix(rows, columns), matrix, offsets),
  };
  const solution = scale(kernel, matrix, task, reduced);
  const value = reduced ? transportCost(solution.plan, matrix) : solution.value;
  return { ...solution, value, plan: { kind: "dense", matrix: solution.plan } };
}

function scaleFactored(cost: FactoredForm, task: EntropicTask): EntropicSolution<Coupling> {
  const { workspace, rows, columns: rank } = cost.left;
  const solution = scale(new TiledKernel(workspace, rows, cost.right.rows, rank), cost, task);
  return { ...solution, plan: { kind: "tiled", factors: solution.plan, marginals: solution.marginals } };
}

function scaleSparse(
  workspace: Workspace,
  matrix: SparseMatrix,
  task: EntropicTask,
): EntropicSolution<SparseMatrix> {
  const block = new SparseBlock(workspace, matrix);
  const offsets = largeOffsets(matrix, task.relaxation, task.epsilon);
  const reduced = offsets && {
    offsets,
    cost: new SparseBlock(
      workspace,
      subtractPotentials({ ...matrix, values: matrix.values.slice() }, matrix, offsets),
    ),
  };
  const solution = scale(new SparseKernel(block), block, task, reduced);
  const value = reduced ? dot(solution.plan, matrix.values) : solution.value;
  // Entries that have underflowed are left out of the plan.
  return {
    ...solution,
    value,
    plan: filterStored({ ...matrix, values: solution.plan }, (_i, _j, mass) => mass > 0),
  };
}

/** With `reduced`, solves for the costs less their large offsets, and adds those to the potentials. */
function scale<C, P>(
  kernel: GibbsKernel<C, P>,
  cost: C,
  { marginals, relaxation, epsilon, settings, start }: EntropicTask,
  reduced?: { readonly cost: C; readonly offsets: Potentials },
): EntropicSolution<P> {
  const sinkhorn = new Sinkhorn(kernel, marginals, { ...settings, unreduced: cost }, relaxation);
  sinkhorn.restore(reduced ? start?.map((g, j) => g - reduced.offsets.columns[j]) : start);
  const solution = sinkhorn.solve(reduced?.cost ?? cost, epsilon);
  return { ...solution, potentials: addOffsets(solution.potentials, reduced?.offsets) };
}
