import { inputError, named } from "../input/message.ts";
import { readCallback } from "../input/options.ts";
import { quantile, sampleEvenly } from "../matrix/quantile.ts";
import { sparseFromEntries } from "../matrix/sparse.ts";
import { type Plan, StoredPlan } from "../plan.ts";
import { ENTROPIC_DEFAULTS, type EntropicSettings } from "./entropic.ts";
import type { OrientedProblem } from "./potentials.ts";
import { marginalPenalty, type Penalties } from "./relaxation.ts";
import type { EmdOptions, EmdResult, SinkhornResult } from "./types.ts";

/** Epsilon's share of the smaller penalty, or of the cheapest costs' spread if that is less. */
const VANISHING = 1e-9;

/**
 * Unbalanced transport without entropy, as entropic transport at an epsilon too small to show. A pair that the exact
 * plan would not use then underflows to 0, so the plan is sparse. Where optimal plans tie, it is a mixture of them.
 *
 * `costs` are the problem's, or a sample of them, and `solve` is its entropic solver.
 */
export function solveUnregularised(
  problem: OrientedProblem,
  costs: Float64Array,
  options: EmdOptions,
  solve: (epsilon: number, settings: EntropicSettings) => SinkhornResult,
): EmdResult {
  if (options.start !== undefined) throw inputError`${named("start")} cannot be used with ${named("rho")}`;
  const onIteration = readCallback("onIteration", options.onIteration);
  const { rows, columns } = problem.relaxation.rho as Penalties;
  const epsilon = VANISHING * Math.min(rows, columns, spreadOfCheapest(costs));
  const solution = solve(epsilon, { ...ENTROPIC_DEFAULTS, onIteration });
  const plan = toSparse(solution.plan);
  const { value, potentials, status, iterations } = solution;
  const marginals = { rows: plan.rowSums(), columns: plan.columnSums() };
  const penalty = marginalPenalty(
    marginals,
    problem.weights,
    problem.orientation.relaxation(problem.relaxation),
  );
  return { plan, value, objective: value + penalty, potentials, status, iterations };
}

function toSparse(plan: Plan): Plan {
  const [rows, columns, masses]: number[][] = [[], [], []];
  for (const { row, column, mass } of plan.entries()) {
    rows.push(row);
    columns.push(column);
    masses.push(mass);
  }
  return new StoredPlan(sparseFromEntries(plan.rows, plan.columns, rows, columns, masses));
}

/** The range of the cheapest tenth of the costs. Huge ones that stand for "forbidden" do not enter it. */
function spreadOfCheapest(costs: Float64Array): number {
  const sample = sampleEvenly(costs.filter((cost) => cost < Infinity));
  const least = quantile(sample, 0);
  return (
    quantile(
      sample.filter((cost) => cost > least),
      0.1,
    ) - least ||
    Math.abs(least) ||
    Infinity
  );
}
