// From the options of `sinkhorn` to the entropic solver, and from its solution to the result, for any kind of cost.

import { inputError, named } from "../input/message.ts";
import { readCallback, readInteger, readNonNegative, readPositive } from "../input/options.ts";
import { sum } from "../matrix/vector.ts";
import type { Plan } from "../plan.ts";
import { defaultEpsilon } from "./default-epsilon.ts";
import { ENTROPIC_DEFAULTS, type EntropicSettings, type EntropicSolution } from "./entropic.ts";
import { splitIndependentMass } from "./entropy.ts";
import { extendPotentials, type OrientedProblem } from "./potentials.ts";
import { checkValue } from "./problem.ts";
import { marginalPenalty } from "./relaxation.ts";
import type { SinkhornOptions, SinkhornResult } from "./types.ts";

/** `costs` gives the costs that decide the default epsilon. `start` comes back as the potentials of the solver's columns. */
export function readEntropicOptions(
  options: SinkhornOptions,
  problem: OrientedProblem,
  costs: () => Float64Array,
): { epsilon: number; start: Float64Array | undefined; settings: EntropicSettings } {
  return {
    epsilon: readPositive("epsilon", options.epsilon ?? defaultEpsilon(costs())),
    start: options.start === undefined ? undefined : readStart(options.start, problem),
    settings: {
      tolerance: readNonNegative("tolerance", options.tolerance ?? ENTROPIC_DEFAULTS.tolerance),
      maxIterations: readInteger(
        "maxIterations",
        options.maxIterations ?? ENTROPIC_DEFAULTS.maxIterations,
        1,
      ),
      onIteration: readCallback("onIteration", options.onIteration),
    },
  };
}

/** The solution's plan is already the caller's; the rest of it is the solver's. */
export function entropicResult(problem: OrientedProblem, solution: EntropicSolution<Plan>): SinkhornResult {
  const { marginals, orientation, relaxation } = problem;
  const { plan, value, epsilon, status, iterations } = solution;
  const entropy = solution.entropy + epsilon * splitIndependentMass(marginals).constant;
  const rho = relaxation.rho && orientation.pair(relaxation.rho);
  return {
    plan,
    value: checkValue(value),
    objective: value + entropy + marginalPenalty(solution.marginals, marginals, relaxation),
    potentials: extendPotentials(
      problem,
      solution.potentials,
      (differences, weights, side) =>
        softMinimum(differences, weights, epsilon) / (1 + epsilon / (rho?.[side] ?? Infinity)),
    ),
    epsilon,
    status,
    iterations,
  };
}

function readStart(
  start: NonNullable<SinkhornOptions["start"]>,
  { weights, supports, orientation }: OrientedProblem,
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

/** −ε log Σ w_k exp(−x_k / ε). */
function softMinimum(values: Float64Array, weights: Float64Array, epsilon: number): number {
  const least = values.reduce((low, x, k) => (weights[k] > 0 ? Math.min(low, x) : low), Infinity);
  const terms = values.map((x, k) => (weights[k] > 0 ? weights[k] * Math.exp((least - x) / epsilon) : 0));
  return least - epsilon * Math.log(sum(terms));
}
