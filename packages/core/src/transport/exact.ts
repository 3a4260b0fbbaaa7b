import { inputError, named } from "../input/message.ts";
import { readCallback } from "../input/options.ts";
import { infeasible } from "../linear/capping.ts";
import { borderWeights } from "../linear/partial.ts";
import { extendPotentials, leastDifference } from "../linear/potentials.ts";
import { checkValue } from "../linear/problem.ts";
import type { EmdOptions, EmdResult } from "../linear/types.ts";
import { solveUnregularised } from "../linear/unregularised.ts";
import type { UnstoredCost } from "../linear/unstored.ts";
import { filterStored, sparseValue } from "../matrix/sparse-entries.ts";
import { UnstoredProblem } from "./problem.ts";

/** `emd` on a cost that is not dense. It keeps no basis, so a `start` is checked but saves no time. */
export function unstoredEmd(cost: UnstoredCost, options: EmdOptions): EmdResult {
  const problem = new UnstoredProblem(cost, options);
  const { oriented, marginals } = problem;
  const { rho, mass } = problem.relaxation;
  if (rho) {
    return solveUnregularised(problem, problem.sample(), options, (epsilon, settings) =>
      problem.solveEntropically(epsilon, settings),
    );
  }
  const { start } = options;
  if (start !== undefined && (start?.plan?.rows !== cost.rows || start.plan.columns !== cost.columns))
    throw inputError`${named("start")} must be a result of emd for ${cost.rows} rows and ${cost.columns} columns`;

  const partial = mass !== undefined;
  const onIteration = readCallback("onIteration", options.onIteration);
  const solution = oriented.solveExactly(
    partial ? borderWeights(marginals, mass) : marginals,
    partial,
    onIteration,
  );
  if (!solution) throw problem.infeasibility() ?? infeasible("cost");
  // A partial problem's border is cut off.
  const { rows, columns } = oriented;
  const plan = partial
    ? filterStored({ ...solution.plan, rows, columns }, (_, j) => j < columns)
    : solution.plan;
  const { rows: f, columns: g } = solution.potentials;
  const value = checkValue(sparseValue(plan, (i, j) => oriented.entry(i, j)));
  return {
    plan: problem.toPlan(plan),
    value,
    objective: value,
    potentials: extendPotentials(
      problem,
      { rows: f.slice(0, rows), columns: g.slice(0, columns) },
      leastDifference,
    ),
    status: solution.status,
    iterations: solution.pivots,
  };
}
