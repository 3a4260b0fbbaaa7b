import { transportCost } from "../kernels/algebra.ts";
import { DenseKernel } from "../kernels/gibbs.ts";
import { withWorkspace } from "../kernels/workspace.ts";
import type { MatrixLike } from "../matrix/types.ts";
import { type EntropicSettings, Sinkhorn } from "./entropic.ts";
import { checkFeasible } from "./feasibility.ts";
import { LinearProblem } from "./problem.ts";
import { addOffsets, LARGE_OFFSET, largeOffsets, subtractPotentials } from "./reduce.ts";
import { entropicResult, readEntropicOptions } from "./sinkhorn-arguments.ts";
import type { SinkhornOptions, SinkhornResult } from "./types.ts";

/** `sinkhorn` on a dense cost. */
export function denseSinkhorn(cost: MatrixLike, options: SinkhornOptions): SinkhornResult {
  return withWorkspace((workspace) => {
    const problem = new LinearProblem(workspace, cost, options);
    const costs = (): Float64Array => problem.supports.restrict(problem.cost).data;
    const { epsilon, settings, start } = readEntropicOptions(options, problem, costs);
    return solveEntropic(problem, epsilon, settings, start);
  });
}

/** `sinkhorn` on checked arguments. `start` has the potentials of the solver's columns. */
export function solveEntropic(
  problem: LinearProblem,
  epsilon: number,
  settings: EntropicSettings,
  start?: Float64Array,
): SinkhornResult {
  const { marginals, matrix, relaxation } = problem;
  const { workspace } = matrix;
  const solver = new Sinkhorn(
    new DenseKernel(workspace, matrix.rows, matrix.columns),
    marginals,
    { ...settings, unreduced: matrix },
    relaxation,
  );
  if (problem.cost.forbids) checkFeasible("cost", matrix, marginals, relaxation);
  // An offset is at most a difference of two costs.
  const offsets =
    2 * problem.absoluteBound < LARGE_OFFSET * epsilon
      ? undefined
      : largeOffsets(matrix, relaxation, epsilon);
  const cost = offsets ? workspace.matrix(matrix.rows, matrix.columns) : matrix;
  if (offsets) subtractPotentials(cost, matrix, offsets);
  solver.restore(start && offsets ? start.map((g, j) => g - offsets.columns[j]) : start);
  const solution = solver.solve(cost, epsilon);

  const plan = problem.toPlan({ kind: "dense", matrix: solution.plan });
  const value = offsets ? transportCost(solution.plan, matrix) : solution.value;
  const potentials = addOffsets(solution.potentials, offsets);
  return entropicResult(problem, { ...solution, plan, value, potentials });
}
