import type { CostShape } from "../../costs/forms.ts";
import type { Workspace } from "../../kernels/workspace.ts";
import { isLargeForTiles } from "../../matrix/limits.ts";
import { EntropicSolver, TiledSolver } from "./entropic.ts";
import { ExactSolver } from "./exact.ts";
import type { InnerSolver } from "./solver.ts";
import type { Subproblem } from "./subproblem.ts";
import { UnbalancedSolver } from "./unbalanced.ts";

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
