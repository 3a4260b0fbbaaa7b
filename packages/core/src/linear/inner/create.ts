import type { CostShape } from "../../costs/forms.ts";
import type { Workspace } from "../../kernels/workspace.ts";
import { isLargeForTiles } from "../../matrix/limits.ts";
import { entropicSolver, tiledSolver } from "./entropic.ts";
import { exactSolver } from "./exact.ts";
import type { InnerSolver, Subproblem } from "./solver.ts";
import { UnbalancedSolver } from "./unbalanced.ts";

/** One pass over more pairs than this takes minutes, and a descent needs thousands. They are refused as too large. */
const MOST_TILED = 2 ** 36;

/** The solver that suits a subproblem whose costs have this shape. */
export function createInnerSolver(workspace: Workspace, problem: Subproblem, shape: CostShape): InnerSolver {
  const { marginals, epsilon, prior, relaxation } = problem;
  if (epsilon === 0) return exactSolver(workspace, problem, shape);
  const pairs = marginals.rows.length * marginals.columns.length;
  const tiled = shape.rank > 0 && !prior && isLargeForTiles(pairs, shape.rank) && pairs <= MOST_TILED;
  const entropic = tiled ? tiledSolver(workspace, problem, shape.rank) : entropicSolver(workspace, problem);
  return relaxation.rho ? new UnbalancedSolver(entropic, relaxation.rho) : entropic;
}
