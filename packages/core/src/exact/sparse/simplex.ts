import type { SparseForm } from "../../costs/forms.ts";
import { allocateEntries } from "../../kernels/algebra.ts";
import type { Workspace } from "../../kernels/workspace.ts";
import type { Marginals } from "../../matrix/types.ts";
import { writeEntries } from "../../plans/coupling.ts";
import type { OnIteration, Status } from "../../status.ts";
import { infeasible } from "../capping.ts";
import type { NetworkSimplex } from "../simplex.ts";
import { type SparseSolution, solveSparse } from "./flow.ts";
import { solveThroughHub } from "./hub.ts";

/** The simplex for sparse costs. Their entries may lie elsewhere in each solve, so it keeps no basis. */
export function sparseSimplex(
  workspace: Workspace,
  weights: Marginals,
  report?: OnIteration,
): NetworkSimplex {
  // A vertex has fewer entries than this, even with the hub's row and column.
  const room = allocateEntries(workspace, weights.rows.length + weights.columns.length + 2);
  let solution: SparseSolution;
  return {
    solve({ matrix, absent }: SparseForm): Status {
      const found = (absent === "forbidden" ? solveSparse : solveThroughHub)(matrix, weights, report);
      if (!found) throw infeasible("cost");
      solution = found;
      return found.status;
    },
    plan: () => writeEntries(room, solution.plan),
    potentials: () => solution.potentials,
    pivots: () => solution.pivots,
    save: () => undefined,
    restore: () => {},
  };
}
