import type { SparseForm } from "../../costs/forms.ts";
import { allocateEntries, type Entries } from "../../kernels/algebra.ts";
import type { Workspace } from "../../kernels/workspace.ts";
import type { Marginals, Potentials } from "../../matrix/types.ts";
import { type Coupling, writeEntries } from "../../plans/coupling.ts";
import type { OnIteration, Status } from "../../status.ts";
import { infeasible } from "../capping.ts";
import type { NetworkSimplex } from "../simplex.ts";
import { type SparseSolution, solveSparse } from "./flow.ts";
import { solveThroughHub } from "./hub.ts";

/** The simplex for sparse costs. Their entries may lie elsewhere in each solve, so it keeps no basis. */
export class SparseSimplex implements NetworkSimplex {
  pivots: number = 0;
  private readonly marginals: Marginals;
  private readonly onIteration: OnIteration | undefined;
  private readonly room: Entries;
  private solution!: SparseSolution;

  constructor(workspace: Workspace, marginals: Marginals, onIteration?: OnIteration) {
    this.marginals = marginals;
    this.onIteration = onIteration;
    // A vertex has fewer entries than this, even with the hub's row and column.
    this.room = allocateEntries(workspace, marginals.rows.length + marginals.columns.length + 2);
  }

  solve({ matrix, absent }: SparseForm): Status {
    const solve = absent === "forbidden" ? solveSparse : solveThroughHub;
    const solution = solve(matrix, this.marginals, this.onIteration);
    if (!solution) throw infeasible("cost");
    this.solution = solution;
    this.pivots += solution.pivots;
    return solution.status;
  }

  plan(): Coupling {
    return writeEntries(this.room, this.solution.plan);
  }

  potentials(): Potentials {
    return this.solution.potentials;
  }

  save(): undefined {}

  restore(): void {}
}
