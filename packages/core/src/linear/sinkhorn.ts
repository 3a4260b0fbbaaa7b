import { InputError } from "../error.ts";
import { inputError, named } from "../input/message.ts";
import {
  checkOptions,
  readCallback,
  readInteger,
  readNonNegative,
  readPair,
  readPositive,
} from "../input/options.ts";
import { withWorkspace } from "../kernels/workspace.ts";
import type { Marginals, MatrixLike } from "../matrix/types.ts";
import { sum } from "../matrix/vector.ts";
import { defaultEpsilon } from "./default-epsilon.ts";
import { divergence } from "./divergence.ts";
import { BALANCED, type Penalties } from "./dual.ts";
import { ENTROPIC_DEFAULTS, type EntropicSolution, EntropicSolver } from "./entropic.ts";
import { checkFeasible } from "./feasibility.ts";
import { LinearProblem } from "./problem.ts";
import type { SinkhornOptions, SinkhornResult } from "./types.ts";

/**
 * Entropic optimal transport:
 *
 *     minimise Σ C_ij P_ij + ε KL(P | ab')  over  P ≥ 0  with  P1 = a  and  P'1 = b.
 *
 * With `rho`, the penalties ρ KL(P1 | a) and ρ KL(P'1 | b) replace the constraints. It is stable at any epsilon and
 * any scale of the costs. An epsilon below about 1e-14 of the costs may be raised to that; the result reports it.
 *
 * @param cost - C, n x m. `Infinity` forbids a pair.
 * @throws {@link InputError} if an argument is unusable or no plan is feasible.
 */
export function sinkhorn(cost: MatrixLike, options: SinkhornOptions = {}): SinkhornResult {
  checkOptions("options", options, [
    "rowWeights",
    "columnWeights",
    "epsilon",
    "rho",
    "start",
    "tolerance",
    "maxIterations",
    "onIteration",
  ]);
  return withWorkspace((workspace) => {
    const balanced = options.rho === undefined;
    const problem = new LinearProblem(workspace, cost, options, balanced);
    const { marginals, matrix, orientation } = problem;
    const rho =
      options.rho === undefined ? BALANCED : readPair("rho", options.rho, ["rows", "columns"], readPositive);
    const epsilon = readPositive(
      "epsilon",
      options.epsilon ?? defaultEpsilon(problem.supports.restrict(problem.cost).data),
    );
    const start = options.start === undefined ? undefined : readStart(options.start, problem);
    const settings = {
      tolerance: readNonNegative("tolerance", options.tolerance ?? ENTROPIC_DEFAULTS.tolerance),
      maxIterations: readInteger(
        "maxIterations",
        options.maxIterations ?? ENTROPIC_DEFAULTS.maxIterations,
        1,
      ),
      onIteration: readCallback("onIteration", options.onIteration),
    };

    const solver = new EntropicSolver(workspace, marginals, settings);
    if (problem.cost.forbids) checkFeasible("cost", matrix, marginals, balanced);
    solver.restore(start);
    const solution = solver.solve(matrix, epsilon, orientation.pair(rho));
    return {
      plan: problem.toPlan({ kind: "dense", matrix: solution.plan }),
      value: solution.value,
      objective: objectiveOf(solution, marginals, orientation.pair(rho)),
      potentials: problem.toPotentials(
        solution.potentials,
        (differences, weights, side) =>
          softMinimum(differences, weights, solution.epsilon) / (1 + solution.epsilon / rho[side]),
      ),
      epsilon: solution.epsilon,
      status: solution.status,
      iterations: solution.iterations,
    };
  });
}

function readStart(
  start: NonNullable<SinkhornOptions["start"]>,
  { cost, supports, orientation }: LinearProblem,
): Float64Array {
  const { rows, columns } = start?.potentials ?? {};
  const usable = (values: Float64Array | undefined, length: number): values is Float64Array =>
    values?.length === length && Array.from(values).every(Number.isFinite);
  if (!usable(rows, cost.rows) || !usable(columns, cost.columns)) {
    throw inputError`${named("start")} must be a result with finite potentials for ${cost.rows} rows and ${cost.columns} columns`;
  }
  return orientation.pair({ rows: supports.rows.select(rows), columns: supports.columns.select(columns) })
    .columns;
}

function objectiveOf(
  { value, entropy, marginals }: EntropicSolution,
  weights: Marginals,
  rho: Penalties,
): number {
  if (rho.rows === Infinity) return value + entropy;
  return (
    value +
    entropy +
    rho.rows * divergence(marginals.rows, weights.rows) +
    rho.columns * divergence(marginals.columns, weights.columns)
  );
}

/** −ε log Σ w_k exp(−x_k / ε). */
function softMinimum(values: Float64Array, weights: Float64Array, epsilon: number): number {
  const least = values.reduce((low, x, k) => (weights[k] > 0 ? Math.min(low, x) : low), Infinity);
  const terms = values.map((x, k) => (weights[k] > 0 ? weights[k] * Math.exp((least - x) / epsilon) : 0));
  return least - epsilon * Math.log(sum(terms));
}
