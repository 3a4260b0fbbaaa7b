import type { Cost } from "../costs/cost.ts";
import { mayForbid } from "../costs/forms.ts";
import { Layout } from "../costs/layout.ts";
import { readCost, type SparseCostOptions, type TransportCost } from "../costs/read.ts";
import { InputError, inputError, named } from "../error.ts";
import { crowdingError, maximumFlow } from "../exact/sparse/feasibility.ts";
import { matchSparse } from "../exact/sparse/matching.ts";
import { checkOptions, readBoolean, readNumber } from "../input/options.ts";
import { augmentPaths, type Matching } from "../kernels/simplex/augmenting-paths.ts";
import { withWorkspace } from "../kernels/workspace.ts";
import { buildSparse, matchingPlan } from "../matrix/sparse-entries.ts";
import type { Marginals, Potentials, SparseMatrix } from "../matrix/types.ts";
import { sum } from "../matrix/vector.ts";
import { Orientation } from "../plans/orientation.ts";
import { type Plan, StoredPlan } from "../plans/plan.ts";
import type { Status } from "../status.ts";
import { emd } from "./emd.ts";
import { emptyShape, pairsWithin } from "./gate.ts";
import { readLine, solveOnLine } from "./line.ts";
import { checkValue } from "./problem.ts";
import type { EmdResult } from "./types.ts";

export interface AssignOptions extends SparseCostOptions {
  /** Finds the largest sum. An infinite entry of either sign then forbids its pair. Default false. */
  readonly maximize?: boolean;
  /**
   * No pair may cost more than this. Rows are then left out where need be: the result has as many pairs as possible and,
   * among those assignments, the least sum. `Infinity` leaves out only the rows that forbidden pairs crowd out.
   */
  readonly maxCost?: number;
}

export interface AssignResult {
  /** Each row's column, or `null` for a row that is left out, because the columns are fewer or by `maxCost`. */
  readonly matches: (number | null)[];
  /** The sum of the chosen costs. */
  readonly value: number;
  /** The chosen pairs, each with a mass of 1. */
  readonly plan: Plan;
  /**
   * The proof of optimality: f_i + g_j ≤ C_ij everywhere, with equality for the chosen pairs. On the longer side they
   * are at most 0, and 0 for those left out. With `maximize`, both inequalities are reversed. With `maxCost` the first
   * holds for the allowed pairs, and a row or column that is left out has its side's largest potential.
   */
  readonly potentials: Potentials;
  readonly status: Status;
}

/** Once the paths scan this many rows for each row placed, the network simplex is quicker. */
const DENSE_BUDGET = 24;

/**
 * Rectangular assignment. Each row gets a column of its own or, if the columns are fewer, each column a row:
 *
 *     minimise Σ C_ij P_ij  over  P_ij ∈ {0, 1}  with  P1 ≤ 1,  P'1 ≤ 1  and  ΣP = min(n, m).
 *
 * A cost without rows or without columns gives an answer without pairs.
 *
 * Shortest augmenting paths are tried first, and the network simplex takes over if they turn out to be long.
 *
 * @param cost - C, n x m. `Infinity` forbids a pair.
 * @throws {@link InputError} if an argument is unusable or no assignment is feasible. In that case its `infeasible`
 * lists rows that outnumber the columns open to them, or the reverse if the columns are fewer.
 */
export function assign(cost: TransportCost, options: AssignOptions = {}): AssignResult {
  checkOptions("options", options, ["maximize", "maxCost", "absent"]);
  const negate = readBoolean("maximize", options.maximize ?? false);
  const { maxCost } = options;
  if (maxCost !== undefined) {
    readNumber("maxCost", maxCost, "a finite number, or Infinity", (limit) => limit > -Infinity);
    if (negate)
      throw inputError`give ${named("maxCost")} or ${named("maximize")}, not both; negate the costs to set a least gain`;
  }
  const empty = emptyShape(cost);
  if (empty) return withoutPairs(empty);
  if (maxCost !== undefined) return assignMost(pairsWithin(readCost(cost, options, {}), maxCost));
  const line = negate ? undefined : readLine(cost, options);
  if (line && line.x.rows === line.y.rows)
    return asAssignment(solveOnLine(line, onesFor({ rows: line.x.rows, columns: line.y.rows })));
  return assignAll(readCost(cost, options, { negate }), negate);
}

type Shape = Pick<Plan, "rows" | "columns">;

function onesFor({ rows, columns }: Shape): Marginals {
  return { rows: new Float64Array(rows).fill(1), columns: new Float64Array(columns).fill(1) };
}

function withoutPairs({ rows, columns }: Shape): AssignResult {
  const plan = new StoredPlan(matchingPlan(new Int32Array(rows).fill(-1), columns, 1));
  const potentials = { rows: new Float64Array(rows), columns: new Float64Array(columns) };
  return { matches: plan.matches(), value: 0, plan, potentials, status: "converged" };
}

/** An exact plan for weights of 1, with its columns' largest potential moved to 0. */
function asAssignment({ plan, value, potentials, status }: EmdResult): AssignResult {
  const highest = potentials.columns.reduce((high, g) => Math.max(high, g));
  const [rows, columns] = [
    potentials.rows.map((f) => f + highest),
    potentials.columns.map((g) => g - highest),
  ];
  return { matches: plan.matches(), value, plan, potentials: { rows, columns }, status };
}

/** A maximum flow finds how many of the pairs can be made at once. Partial transport then makes that many most cheaply. */
function assignMost(pairs: SparseMatrix): AssignResult {
  if (pairs.values.length === 0) return withoutPairs(pairs);
  const ones = onesFor(pairs);
  const mass = Math.round(maximumFlow(pairs, ones).mass);
  const absent = "forbidden";
  if (mass === Math.min(pairs.rows, pairs.columns)) return assign(pairs, { absent });
  return asAssignment(emd(pairs, { absent, rowWeights: ones.rows, columnWeights: ones.columns, mass }));
}

/** `negate` says that the cost has been negated, and the result is to be negated back. */
function assignAll(checked: Cost, negate: boolean): AssignResult {
  // Here the shorter side comes first, so that every row is matched.
  const layout = new Layout(onesFor(checked), new Orientation(checked.rows > checked.columns));
  const { matches, potentials, status } = matchByPaths(checked, layout) ?? matchByTransport(checked, layout);

  // Plain loops are several times as fast as `map`. Adding 0 turns the −0 of a negated cost into 0.
  const sign = negate ? -1 : 1;
  const [costs, f] = [new Float64Array(matches.length), new Float64Array(matches.length)];
  const [g, list] = [new Float64Array(potentials.length), new Array<number>(matches.length)];
  for (let j = 0; j < g.length; j++) g[j] = sign * potentials[j] + 0;
  for (let i = 0; i < f.length; i++) {
    list[i] = matches[i];
    costs[i] = layout.entry(checked, i, matches[i]);
    f[i] = sign * (costs[i] - potentials[matches[i]]) + 0;
  }
  const plan = layout.toPlan(matchingPlan(matches, g.length, 1));
  return {
    matches: layout.orientation.flipped ? plan.matches() : list,
    value: sign * checkValue(sum(costs)) + 0,
    plan,
    potentials: layout.orientation.pair({ rows: f, columns: g }),
    status,
  };
}

type Assignment = Matching & { readonly status: Status };

/** The solution by augmenting paths, if they suit the cost and find it soon. */
function matchByPaths(cost: Cost, layout: Layout): Assignment | undefined {
  const matching = withWorkspace((workspace) => {
    const form = cost.load(workspace, layout);
    if (form.kind === "dense") return augmentPaths(form.matrix, DENSE_BUDGET);
    return form.kind === "sparse" && mayForbid(form) ? matchSparse(form.matrix) : undefined;
  });
  return matching && { ...matching, status: "converged" };
}

/** Assignment is partial transport with weights of 1, whose vertices are whole. */
function matchByTransport(cost: Cost, layout: Layout): Assignment {
  const { weights, marginals, orientation } = layout;
  try {
    const options = { rowWeights: weights.rows, columnWeights: weights.columns, mass: marginals.rows.length };
    const { plan, potentials, status } = emd(cost, options);
    const { columns } = orientation.pair(potentials);
    const highest = columns.reduce((high, g) => Math.max(high, g));
    const matches = Int32Array.from((orientation.flipped ? plan.transpose() : plan).matches() as number[]);
    return { matches, potentials: columns.map((g) => g - highest), status };
  } catch (error) {
    const pairs = error instanceof InputError ? allowedPairs(cost, layout) : undefined;
    const crowding = pairs && maximumFlow(pairs, marginals).crowding;
    throw crowding
      ? crowdingError("assignment", orientation.flipped ? "columns" : "rows", orientation.pair(crowding))
      : error;
  }
}

/** The pairs that are not forbidden, unless they are too many to list. */
function allowedPairs(cost: Cost, layout: Layout): SparseMatrix | undefined {
  return withWorkspace((workspace) => {
    const form = cost.load(workspace, layout);
    if (form.kind !== "dense") return form.kind === "sparse" && mayForbid(form) ? form.matrix : undefined;
    const { rows, columns, data } = form.matrix;
    return buildSparse(rows, columns, (i, add) => {
      for (let j = 0; j < columns; j++) if (data[i * columns + j] < Infinity) add(j, 0);
    });
  });
}
