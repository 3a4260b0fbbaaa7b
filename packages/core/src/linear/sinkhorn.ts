import type { Points } from "../costs/clouds.ts";
import type { Layout } from "../costs/layout.ts";
import { isPoints, readCost, type TransportCost } from "../costs/read.ts";
import { defaultEpsilon } from "../entropic/default-epsilon.ts";
import { splitIndependentMass } from "../entropic/entropy.ts";
import { scaleForm } from "../entropic/forms.ts";
import { type EntropicSettings, readEntropicSettings } from "../entropic/sinkhorn.ts";
import { inputError, named } from "../error.ts";
import { readMatrix } from "../input/matrix.ts";
import { checkOptions, readPositive } from "../input/options.ts";
import { withWorkspace } from "../kernels/workspace.ts";
import { marginalPenalty } from "../marginals/penalties.ts";
import { sum } from "../matrix/vector.ts";
import { type Mapping, withMap } from "../plans/mapping.ts";
import { pointMapper } from "./map-points.ts";
import { extendPotentials, softMinimum, type Transform } from "./potentials.ts";
import { checkValue, LinearProblem } from "./problem.ts";
import type { SinkhornOptions, SinkhornResult } from "./types.ts";

const KEYS = [
  "rowWeights",
  "columnWeights",
  "absent",
  "epsilon",
  "rho",
  "mass",
  "start",
  "tolerance",
  "maxIterations",
  "onIteration",
] as const;

/**
 * Entropic transport between two sets of points. The result's `map` carries a new point p to the mean of y's rows, with
 * the weights b_j exp((g_j − C(p, y_j)) / ε). For one of x's points, that is its row of `plan.project(y)`.
 */
export function sinkhorn(points: Points, options?: SinkhornOptions): SinkhornResult & Mapping;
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
 * A sparse cost with `absent: "forbidden"` adds P_ij = 0 for each pair that it lacks, and gives a sparse plan. `{ x, y }`
 * stands for C_ij = ‖x_i − y_j‖², or for another `distance`. If that is large, neither it nor the plan is ever stored.
 *
 * @param cost - C, n x m. `Infinity` forbids a pair.
 * @throws {@link InputError} if an argument is unusable or no plan is feasible.
 */
export function sinkhorn(cost: TransportCost, options?: SinkhornOptions): SinkhornResult;
export function sinkhorn(cost: TransportCost, options: SinkhornOptions = {}): SinkhornResult {
  checkOptions("options", options, KEYS);
  const checked = readCost(cost, options, { entropic: true });
  return withWorkspace((workspace) => {
    const problem = new LinearProblem(workspace, checked, options);
    const epsilon = readPositive("epsilon", options.epsilon ?? defaultEpsilon(problem.sample()));
    const start = options.start === undefined ? undefined : readPotentials(options.start, problem.layout);
    const result = solveEntropic(problem, epsilon, readEntropicSettings(options), start);
    if (!isPoints(cost)) return result;
    const y = readMatrix("y", cost.y);
    return withMap(result, y.columns, pointMapper(y, cost.distance, problem.layout.weights.columns, result));
  });
}

/** `sinkhorn` on checked arguments. `start` has the potentials of the solver's columns. */
export function solveEntropic(
  problem: LinearProblem,
  epsilon: number,
  settings: EntropicSettings,
  start?: Float64Array,
): SinkhornResult {
  const { workspace, cost, form, layout, marginals, relaxation } = problem;
  problem.checkFeasible();
  const solution = scaleForm(workspace, form, { marginals, relaxation, epsilon, settings, start });
  const value = checkValue(cost.nonNegative ? Math.max(0, solution.value) : solution.value);
  const used = solution.epsilon;
  const entropy = solution.entropy + used * splitIndependentMass(marginals).constant;
  const rho = relaxation.rho && layout.orientation.pair(relaxation.rho);
  const transform: Transform = (differences, weights, side) =>
    softMinimum(differences, weights, used) / (1 + used / (rho?.[side] ?? Infinity));
  const scale = Math.max(epsilon, Math.abs(value) / sum(solution.marginals.rows));
  return {
    plan: layout.toPlan(solution.plan),
    value,
    objective: value + entropy + marginalPenalty(solution.marginals, marginals, relaxation),
    potentials: extendPotentials(problem, solution.potentials, transform),
    epsilon: used,
    status: problem.unlessBlurred(solution.status, "sinkhorn", scale),
    iterations: solution.iterations,
  };
}

/** The potentials of the solver's columns. */
function readPotentials(
  start: NonNullable<SinkhornOptions["start"]>,
  { weights, supports, orientation }: Layout,
): Float64Array {
  const { rows, columns } = start?.potentials ?? {};
  const usable = (values: Float64Array | undefined, length: number): values is Float64Array =>
    values?.length === length && Array.from(values).every(Number.isFinite);
  if (!usable(rows, weights.rows.length) || !usable(columns, weights.columns.length)) {
    throw inputError`${named("start")} must be a result with finite potentials for ${weights.rows.length} rows and ${weights.columns.length} columns`;
  }
  return orientation.pair({ rows: supports.rows.select(rows), columns: supports.columns.select(columns) })
    .columns;
}
