import { inputError, named } from "../input/message.ts";
import { checkOptions, readCallback, readInteger, readNonNegative, readPositive } from "../input/options.ts";
import { transportCost } from "../kernels/algebra.ts";
import { withWorkspace } from "../kernels/workspace.ts";
import type { MatrixLike } from "../matrix/types.ts";
import { largestMagnitude, sum } from "../matrix/vector.ts";
import { defaultEpsilon } from "./default-epsilon.ts";
import { ENTROPIC_DEFAULTS, type EntropicSettings, EntropicSolver } from "./entropic.ts";
import { splitIndependentMass } from "./entropy.ts";
import { checkFeasible } from "./feasibility.ts";
import { checkValue, LinearProblem } from "./problem.ts";
import { leastCosts, subtractPotentials } from "./reduce.ts";
import { AXES, type Axis, marginalPenalty } from "./relaxation.ts";
import type { Potentials, SinkhornOptions, SinkhornResult } from "./types.ts";

/** The rounding error of a cost this many times epsilon changes the plan's entries by 1e-8 of themselves. */
const LARGE_OFFSET = 2 ** 26;

/**
 * Entropic optimal transport:
 *
 *     minimise Σ C_ij P_ij + ε KL(P | ab')  over  P ≥ 0  with  P1 = a  and  P'1 = b.
 *
 * With `rho` (unbalanced), the penalties ρ_rows KL(P1 | a) + ρ_columns KL(P'1 | b) replace the constraints. With `mass`
 * (partial), the constraints are P1 ≤ a, P'1 ≤ b and ΣP = mass.
 *
 * It is stable at any epsilon and any scale of the costs.
 * An epsilon below about 1e-14 of the costs may be raised to that; the result reports it.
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
    "mass",
    "start",
    "tolerance",
    "maxIterations",
    "onIteration",
  ]);
  return withWorkspace((workspace) => {
    const problem = new LinearProblem(workspace, cost, options);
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
  const { marginals, matrix, orientation, relaxation } = problem;
  const { workspace } = matrix;
  const solver = new EntropicSolver(workspace, marginals, { ...settings, unreduced: matrix }, relaxation);
  if (problem.cost.forbids) checkFeasible("cost", matrix, marginals, relaxation);
  const offsets = largeOffsets(problem, epsilon);
  const cost = offsets ? workspace.matrix(matrix.rows, matrix.columns) : matrix;
  if (offsets) subtractPotentials(cost, matrix, offsets);
  solver.restore(start && offsets ? start.map((g, j) => g - offsets.columns[j]) : start);
  const solution = solver.solve(cost, epsilon);

  const plan = problem.toPlan({ kind: "dense", matrix: solution.plan });
  const value = offsets ? transportCost(solution.plan, matrix) : solution.value;
  const entropy = solution.entropy + solution.epsilon * splitIndependentMass(marginals).constant;
  const rho = relaxation.rho && orientation.pair(relaxation.rho);
  const withOffsets = (axis: Axis): Float64Array =>
    solution.potentials[axis].map((potential, k) => potential + (offsets?.[axis][k] ?? 0));
  return {
    plan,
    value: checkValue(value),
    objective: value + entropy + marginalPenalty(solution.marginals, marginals, relaxation),
    potentials: problem.toPotentials(
      { rows: withOffsets("rows"), columns: withOffsets("columns") },
      (differences, weights, side) =>
        softMinimum(differences, weights, solution.epsilon) /
        (1 + solution.epsilon / (rho?.[side] ?? Infinity)),
    ),
    epsilon: solution.epsilon,
    status: solution.status,
    iterations: solution.iterations,
  };
}

/** The rows' and columns' least costs, if they are so large beside epsilon that they would round it away. */
function largeOffsets(
  { matrix, absoluteSum, relaxation }: LinearProblem,
  epsilon: number,
): Potentials | undefined {
  const large = LARGE_OFFSET * epsilon;
  if (absoluteSum < large) return undefined;
  const least = leastCosts(matrix, relaxation);
  return AXES.some((axis) => largestMagnitude(least[axis]) >= large) ? least : undefined;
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

/** −ε log Σ w_k exp(−x_k / ε). */
function softMinimum(values: Float64Array, weights: Float64Array, epsilon: number): number {
  const least = values.reduce((low, x, k) => (weights[k] > 0 ? Math.min(low, x) : low), Infinity);
  const terms = values.map((x, k) => (weights[k] > 0 ? weights[k] * Math.exp((least - x) / epsilon) : 0));
  return least - epsilon * Math.log(sum(terms));
}
