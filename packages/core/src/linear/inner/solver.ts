import type { CostForm, CostShape } from "../../costs/forms.ts";
import type { Workspace } from "../../kernels/workspace.ts";
import type { Marginals } from "../../matrix/types.ts";
import type { Status } from "../../status.ts";
import type { Coupling } from "../coupling.ts";
import { isLargeForTiles } from "../limits.ts";
import { EntropicSolver, TiledSolver } from "./entropic.ts";
import { ExactSolver } from "./exact.ts";
import type { Subproblem } from "./subproblem.ts";
import { UnbalancedSolver } from "./unbalanced.ts";

/** What the objective needs to know of a plan P. */
export interface Measures {
  /** P1 and P'1. */
  readonly marginals: Marginals;
  /** ⟨cost, P⟩. */
  readonly value: number;
  /** ⟨prior, P⟩ + ε KL(P | ab'), without the subproblem's `constant`. */
  readonly penalty: number;
}

/** The solution for one cost. */
export interface Step extends Measures {
  /** Valid until the next solve. */
  readonly plan: Coupling;
  readonly status: Status;
  /** For an unbalanced step, the logarithm of the mass at which the plan would be optimal. */
  readonly logBestMass?: number;
}

/** Solves one subproblem for one cost after another, each time from the last solution. Outer solvers are given one. */
export interface InnerSolver {
  readonly problem: Subproblem;
  solve(cost: CostForm): Step;
  /** Forgets the last solution, so that each run of a descent depends on its start alone. */
  reset(): void;
}

/** One pass over more pairs than this takes minutes, and a descent needs thousands. They are refused as too large. */
const MOST_TILED = 2 ** 36;

/** The solver that suits a subproblem whose costs have this shape. */
export function createInnerSolver(workspace: Workspace, problem: Subproblem, shape: CostShape): InnerSolver {
  const { marginals, epsilon, prior, relaxation } = problem;
  if (epsilon === 0) return new ExactSolver(workspace, problem, shape);
  const pairs = marginals.rows.length * marginals.columns.length;
  const tiled = shape.rank > 0 && !prior && isLargeForTiles(pairs, shape.rank) && pairs <= MOST_TILED;
  const entropic = tiled
    ? new TiledSolver(workspace, problem, shape.rank)
    : new EntropicSolver(workspace, problem);
  return relaxation.rho ? new UnbalancedSolver(entropic, relaxation.rho) : entropic;
}
