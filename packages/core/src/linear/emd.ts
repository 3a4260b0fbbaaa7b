import { InputError } from "../error.ts";
import { inputError, named } from "../input/message.ts";
import { checkOptions, readCallback } from "../input/options.ts";
import type { Basis } from "../kernels/simplex.ts";
import { withWorkspace } from "../kernels/workspace.ts";
import type { Marginals, MatrixLike } from "../matrix/types.ts";
import type { Plan } from "../plan.ts";
import { costOf } from "./cost.ts";
import { ExactSolver } from "./exact.ts";
import { LinearProblem } from "./problem.ts";
import type { EmdOptions, EmdResult } from "./types.ts";

/** The basis behind each returned plan, for `start`. */
const bases = new WeakMap<Plan, { readonly basis: Basis; readonly weights: Marginals }>();

/**
 * Exact optimal transport by the network simplex:
 *
 *     minimise Σ C_ij P_ij  over  P ≥ 0  with  P1 = a  and  P'1 = b.
 *
 * There is no cap on the pivots. The result is proved optimal in double precision, to about 1e-13 of the largest cost
 * that the plan uses, however large the unused ones are.
 *
 * @param cost - C, n x m. `Infinity` forbids a pair.
 * @throws {@link InputError} if an argument is unusable or no plan is feasible.
 */
export function emd(cost: MatrixLike, options: EmdOptions = {}): EmdResult {
  checkOptions("options", options, ["rowWeights", "columnWeights", "start", "onIteration"]);
  return withWorkspace((workspace) => {
    const problem = new LinearProblem(workspace, cost, options, true);
    const basis = options.start === undefined ? undefined : readBasis(options.start, problem.weights);
    const onIteration = readCallback("onIteration", options.onIteration);

    const stored = { kind: "stored", matrix: problem.matrix } as const;
    const solver = new ExactSolver(workspace, problem.marginals, 0);
    solver.onIteration = onIteration;
    solver.restore(basis);
    const status = solver.solve(stored);
    const coupling = solver.plan();
    const value = costOf(stored, coupling);
    const plan = problem.toPlan(coupling);
    const potentials = problem.toPotentials(solver.potentials(), (differences) =>
      differences.reduce((a, b) => Math.min(a, b)),
    );
    bases.set(plan, { basis: solver.save(), weights: problem.weights });
    return { plan, value, objective: value, potentials, status, iterations: solver.pivots };
  });
}

function readBasis(start: EmdResult, weights: Marginals): Basis {
  const saved = bases.get(start?.plan);
  if (!saved) throw inputError`${named("start")} must be a result of emd`;
  const equal = (a: Float64Array, b: Float64Array): boolean =>
    a.length === b.length && a.every((x, i) => x === b[i]);
  if (!equal(saved.weights.rows, weights.rows) || !equal(saved.weights.columns, weights.columns)) {
    throw inputError`${named("start")} was solved for another shape or other weights; only the costs may change`;
  }
  return saved.basis;
}
