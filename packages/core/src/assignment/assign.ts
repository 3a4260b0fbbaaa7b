import { describe, InputError } from "../error.ts";
import { toDense } from "../input/matrix.ts";
import { inputError, named } from "../input/message.ts";
import { checkOptions } from "../input/options.ts";
import type { Matching } from "../kernels/augmenting-paths.ts";
import { checkValue } from "../linear/problem.ts";
import { matchingPlan } from "../matrix/sparse-entries.ts";
import { sum } from "../matrix/vector.ts";
import { StoredPlan } from "../plan.ts";
import { crowdingError } from "../sparse/crowding.ts";
import { maximumFlow } from "../sparse/feasibility.ts";
import type { Status } from "../status.ts";
import { readCostForm } from "../transport/cost.ts";
import type { TransportCost } from "../transport/types.ts";
import { type AssignmentProblem, denseProblem, unstoredProblem } from "./problem.ts";
import type { AssignOptions, AssignResult } from "./types.ts";

/**
 * Rectangular assignment. Each row gets a column of its own or, if the columns are fewer, each column a row:
 *
 *     minimise Σ C_ij P_ij  over  P_ij ∈ {0, 1}  with  P1 ≤ 1,  P'1 ≤ 1  and  ΣP = min(n, m).
 *
 * Shortest augmenting paths are tried first, and the network simplex takes over if they turn out to be long.
 *
 * @param cost - C, n x m. `Infinity` forbids a pair.
 * @throws {@link InputError} if an argument is unusable or no assignment is feasible. In that case its `infeasible`
 * lists rows that outnumber the columns open to them, or the reverse if the columns are fewer.
 */
export function assign(cost: TransportCost, options: AssignOptions = {}): AssignResult {
  checkOptions("options", options, ["maximize", "absent"]);
  const { maximize = false } = options;
  if (typeof maximize !== "boolean")
    throw inputError`${named("maximize")} must be true or false; got ${describe(maximize)}`;
  const sign = maximize ? -1 : 1;
  const form = readCostForm(cost, options, { sign });
  // `readCostForm` leaves a dense argument as it is, and has applied the sign to any other.
  const problem = form.unstored
    ? unstoredProblem(form.unstored)
    : denseProblem(toDense("cost", form.dense), maximize && form.dense === cost);
  const quick = problem.match();
  const { matches, potentials, status } = quick
    ? { ...quick, status: "converged" as const }
    : matchByTransport(problem);

  const { costs, shorter, longer } = priceMatching(problem, { matches, potentials }, sign);
  const pairs = new StoredPlan(matchingPlan(matches, problem.columns, 1));
  const plan = problem.flipped ? pairs.transpose() : pairs;
  return {
    matches: problem.flipped ? plan.matches() : toArray(matches),
    value: sign * checkValue(sum(costs)) + 0,
    plan,
    potentials: problem.flipped ? { rows: longer, columns: shorter } : { rows: shorter, columns: longer },
    status,
  };
}

/** What each row pays, and the potentials of both sides times `sign`. Plain loops are several times as fast as `map`. */
function priceMatching(
  problem: AssignmentProblem,
  { matches, potentials }: Matching,
  sign: number,
): Record<"costs" | "shorter" | "longer", Float64Array> {
  const [costs, shorter] = [new Float64Array(matches.length), new Float64Array(matches.length)];
  const longer = new Float64Array(potentials.length);
  // Adding 0 turns the −0 of a negated cost into 0.
  for (let j = 0; j < longer.length; j++) longer[j] = sign * potentials[j] + 0;
  for (let i = 0; i < costs.length; i++) {
    costs[i] = problem.entry(i, matches[i]);
    shorter[i] = sign * (costs[i] - potentials[matches[i]]) + 0;
  }
  return { costs, shorter, longer };
}

function toArray(matches: Int32Array): number[] {
  const list = new Array<number>(matches.length);
  for (let i = 0; i < matches.length; i++) list[i] = matches[i];
  return list;
}

/** Assignment is partial transport with weights of 1, whose vertices are whole. */
function matchByTransport(problem: AssignmentProblem): Matching & { status: Status } {
  const weights = {
    rows: new Float64Array(problem.rows).fill(1),
    columns: new Float64Array(problem.columns).fill(1),
  };
  try {
    const { plan, potentials, status } = problem.transport({
      rowWeights: weights.rows,
      columnWeights: weights.columns,
      mass: problem.rows,
    });
    const highest = potentials.columns.reduce((high, g) => Math.max(high, g));
    const matches = Int32Array.from(plan.matches() as number[]);
    return { matches, potentials: potentials.columns.map((g) => g - highest), status };
  } catch (error) {
    const pairs = error instanceof InputError ? problem.allowedPairs() : undefined;
    const crowding = pairs && maximumFlow(pairs, weights).crowding;
    if (!crowding) throw error;
    if (!problem.flipped) throw crowdingError("assignment", "rows", crowding);
    throw crowdingError("assignment", "columns", { rows: crowding.columns, columns: crowding.rows });
  }
}
