import { ENTROPIC_DEFAULTS } from "../entropic/sinkhorn.ts";
import { marginalPenalty, type Penalties } from "../marginals/relaxation.ts";
import { EntryList } from "../matrix/sparse.ts";
import type { SparseMatrix } from "../matrix/types.ts";
import { quantile, sampleEvenly } from "../matrix/vector.ts";
import type { Plan } from "../plans/plan.ts";
import { StoredPlan } from "../plans/stored.ts";
import type { OnIteration } from "../status.ts";
import type { LinearProblem } from "./problem.ts";
import { solveEntropic } from "./sinkhorn.ts";
import type { EmdResult } from "./types.ts";

/** Epsilon's share of the smaller penalty, or of the cheapest costs' spread if that is less. */
const VANISHING = 1e-9;

/**
 * Unbalanced transport without entropy, as entropic transport at an epsilon too small to show. A pair that the exact
 * plan would not use then underflows to 0, so the plan is sparse. Where optimal plans tie, it is a mixture of them.
 */
export function solveUnregularised(
  problem: LinearProblem,
  rho: Penalties,
  onIteration?: OnIteration,
): EmdResult {
  const { weights, orientation } = problem.layout;
  const epsilon = VANISHING * Math.min(rho.rows, rho.columns, spreadOfCheapest(problem.sample()));
  const solution = solveEntropic(problem, epsilon, { ...ENTROPIC_DEFAULTS, onIteration });
  const plan = new StoredPlan(nonZeroEntries(solution.plan));
  const { value, potentials, status, iterations } = solution;
  const marginals = { rows: plan.rowSums(), columns: plan.columnSums() };
  const penalty = marginalPenalty(marginals, weights, { rho: orientation.pair(rho) });
  return { plan, value, objective: value + penalty, potentials, status, iterations };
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

function nonZeroEntries(plan: Plan): SparseMatrix {
  const entries = new EntryList();
  for (const { row, column, mass } of plan.entries()) entries.add(row, column, mass);
  return entries.toSparse(plan.rows, plan.columns);
}
