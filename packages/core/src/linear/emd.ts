import { costOf, shapeOf } from "../costs/forms.ts";
import { readCost, type TransportCost } from "../costs/read.ts";
import { ENTROPIC_DEFAULTS } from "../entropic/sinkhorn.ts";
import { InputError, inputError, named } from "../error.ts";
import { createSimplex } from "../exact/create.ts";
import { checkOptions, readCallback } from "../input/options.ts";
import { readMarginals } from "../input/weights.ts";
import type { Basis } from "../kernels/simplex/tree.ts";
import { withWorkspace } from "../kernels/workspace.ts";
import { marginalPenalty } from "../marginals/penalties.ts";
import { isBalanced, type Penalties, plannedMass } from "../marginals/relaxation.ts";
import { EntryList } from "../matrix/sparse.ts";
import { AXES, type Marginals, type SparseMatrix } from "../matrix/types.ts";
import { isEqual, quantile, sampleEvenly, sum } from "../matrix/vector.ts";
import { type Coupling, forEachEntry } from "../plans/coupling.ts";
import { type Plan, StoredPlan } from "../plans/plan.ts";
import type { OnIteration } from "../status.ts";
import { readLine, solveOnLine } from "./line.ts";
import { extendPotentials, leastDifference } from "./potentials.ts";
import { checkValue, LinearProblem } from "./problem.ts";
import { solveEntropic } from "./sinkhorn.ts";
import type { EmdOptions, EmdResult } from "./types.ts";

const KEYS = ["rowWeights", "columnWeights", "absent", "rho", "mass", "start", "onIteration"] as const;

/** The basis behind each returned plan, for `start`, and the constraints that make it feasible. */
const bases = new WeakMap<
  Plan,
  { readonly basis?: Basis; readonly weights: Marginals; readonly mass?: number }
>();

/**
 * Exact optimal transport by the network simplex:
 *
 *     minimise Σ C_ij P_ij  over  P ≥ 0  with  P1 = a  and  P'1 = b.
 *
 * There is no cap on the pivots. The result is proved optimal in double precision, to about 1e-13 of the largest cost
 * that the plan uses, however large the unused ones are.
 *
 * With `mass` (partial), the constraints are P1 ≤ a, P'1 ≤ b and ΣP = mass. With `rho` (unbalanced), there are none:
 *
 *     minimise Σ C_ij P_ij + ρ_rows KL(P1 | a) + ρ_columns KL(P'1 | b)  over  P ≥ 0.
 *
 * That is no linear program. It is solved as the limit of `sinkhorn`, to about 1e-8.
 *
 * A sparse cost with `absent: "forbidden"` adds P_ij = 0 for each pair that it lacks, and is solved in memory that grows
 * with its entries. `{ x, y }` stands for C_ij = ‖x_i − y_j‖², or for another `distance`. If that is large it is never
 * stored, and the proof is to about 1e-14 of the largest distance. Balanced points with one coordinate are solved by sorting.
 *
 * @param cost - C, n x m. `Infinity` forbids a pair.
 * @throws {@link InputError} if an argument is unusable or no plan is feasible.
 */
export function emd(cost: TransportCost, options: EmdOptions = {}): EmdResult {
  checkOptions("options", options, KEYS);
  const onIteration = readCallback("onIteration", options.onIteration);
  const line = readLine(cost, options);
  const marginals = line && readMarginals(options, line.x.rows, line.y.rows);
  if (line && marginals && isBalanced(marginals.relaxation)) {
    checkStart(options.start, line.x.rows, line.y.rows);
    return solveOnLine(line, marginals.weights);
  }
  const checked = readCost(cost, options, { entropic: options.rho !== undefined });
  return withWorkspace((workspace) => {
    const problem = new LinearProblem(workspace, checked, options);
    if (!problem.relaxation.rho) return solveExact(problem, readBasis(options.start, problem), onIteration);
    if (options.start !== undefined) throw inputError`${named("start")} cannot be used with ${named("rho")}`;
    return solveUnregularised(problem, problem.relaxation.rho, onIteration);
  });
}

function solveExact(problem: LinearProblem, basis: Basis | undefined, onIteration?: OnIteration): EmdResult {
  const { workspace, form, layout, marginals, relaxation } = problem;
  const simplex = createSimplex(workspace, marginals, shapeOf(form), relaxation.mass, onIteration);
  simplex.restore(basis);
  try {
    const solved = simplex.solve(form);
    const coupling = simplex.plan();
    const value = checkValue(price(problem, coupling));
    const plan = layout.toPlan(coupling);
    const potentials = extendPotentials(problem, simplex.potentials(), leastDifference);
    const paid = Math.abs(value) / plannedMass(marginals, relaxation);
    const status = value === 0 ? solved : problem.unlessBlurred(solved, "simplex", paid);
    bases.set(plan, { basis: simplex.save(), weights: layout.weights, mass: relaxation.mass });
    return { plan, value, objective: value, potentials, status, iterations: simplex.pivots() };
  } catch (error) {
    // Finding out why no plan is feasible takes a solve of its own, so it waits until one has failed.
    if (error instanceof InputError) problem.checkFeasible();
    throw error;
  }
}

/** ⟨C, P⟩. Unless the costs are stored, they come from the cost itself, which is more precise than its factors. */
function price({ cost, form, layout }: LinearProblem, plan: Coupling): number {
  if (form.kind === "dense") return costOf(form, plan);
  const terms: number[] = [];
  forEachEntry(plan, (i, j, mass) => terms.push(mass * layout.entry(cost, i, j)));
  return sum(terms);
}

function checkStart(start: EmdResult | undefined, rows: number, columns: number): void {
  if (start !== undefined && (start?.plan?.rows !== rows || start.plan.columns !== columns))
    throw inputError`${named("start")} must be a result of emd for ${rows} rows and ${columns} columns`;
}

/** The start's basis, if it has one that is feasible for these weights and this mass. */
function readBasis(
  start: EmdResult | undefined,
  { cost, layout, relaxation }: LinearProblem,
): Basis | undefined {
  if (start === undefined) return undefined;
  checkStart(start, cost.rows, cost.columns);
  const saved = bases.get(start.plan);
  if (!saved || saved.mass !== relaxation.mass) return undefined;
  return AXES.every((axis) => isEqual(saved.weights[axis], layout.weights[axis])) ? saved.basis : undefined;
}

/** Epsilon's share of the smaller penalty, or of the cheapest costs' spread if that is less. */
const VANISHING = 1e-9;

/**
 * Unbalanced transport without entropy, as entropic transport at an epsilon too small to show. A pair that the exact
 * plan would not use then underflows to 0, so the plan is sparse. Where optimal plans tie, it is a mixture of them.
 */
function solveUnregularised(problem: LinearProblem, rho: Penalties, onIteration?: OnIteration): EmdResult {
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
