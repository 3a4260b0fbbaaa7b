import { createSimplex } from "../exact/simplex.ts";
import { inputError, named } from "../input/message.ts";
import { readCallback } from "../input/options.ts";
import type { Basis } from "../kernels/simplex.ts";
import { withWorkspace } from "../kernels/workspace.ts";
import type { Marginals, MatrixLike } from "../matrix/types.ts";
import type { Plan } from "../plan.ts";
import { costOf, DENSE } from "./cost.ts";
import { checkFeasible } from "./feasibility.ts";
import { extendPotentials, leastDifference } from "./potentials.ts";
import { checkValue, LinearProblem } from "./problem.ts";
import { solveEntropic } from "./sinkhorn.ts";
import type { EmdOptions, EmdResult } from "./types.ts";
import { solveUnregularised } from "./unregularised.ts";

/** The basis behind each returned plan, for `start`, and the constraints that make it feasible. */
const bases = new WeakMap<
  Plan,
  { readonly basis: Basis; readonly weights: Marginals; readonly mass?: number }
>();

/** `emd` on a dense cost. */
export function denseEmd(cost: MatrixLike, options: EmdOptions): EmdResult {
  return withWorkspace((workspace) => {
    const problem = new LinearProblem(workspace, cost, options);
    const { marginals, matrix, relaxation, weights } = problem;
    const { rho, mass } = relaxation;
    const onIteration = readCallback("onIteration", options.onIteration);
    if (rho) {
      return solveUnregularised(problem, matrix.data, options, (epsilon, settings) =>
        solveEntropic(problem, epsilon, settings),
      );
    }
    const basis = options.start === undefined ? undefined : readBasis(options.start, weights, mass);
    if (mass !== undefined && problem.cost.forbids) checkFeasible("cost", matrix, marginals, relaxation);

    const stored = { kind: "dense", matrix } as const;
    const solver = createSimplex(workspace, marginals, DENSE, mass, onIteration);
    solver.restore(basis);
    const status = solver.solve(stored);
    const coupling = solver.plan();
    const value = checkValue(costOf(stored, coupling));
    const plan = problem.toPlan(coupling);
    const potentials = extendPotentials(problem, solver.potentials(), leastDifference);
    bases.set(plan, { basis: solver.save() as Basis, weights, mass });
    return { plan, value, objective: value, potentials, status, iterations: solver.pivots };
  });
}

function readBasis(start: EmdResult, weights: Marginals, mass: number | undefined): Basis {
  const saved = bases.get(start?.plan);
  if (!saved) throw inputError`${named("start")} must be a result of emd`;
  const equal = (a: Float64Array, b: Float64Array): boolean =>
    a.length === b.length && a.every((x, i) => x === b[i]);
  if (
    saved.mass !== mass ||
    !equal(saved.weights.rows, weights.rows) ||
    !equal(saved.weights.columns, weights.columns)
  ) {
    throw inputError`${named("start")} was solved for another shape or other weights; only the costs may change`;
  }
  return saved.basis;
}
