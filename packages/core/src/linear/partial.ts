import { allocateEntries, type Entries } from "../kernels/algebra.ts";
import type { Block, Workspace } from "../kernels/workspace.ts";
import { rowOf } from "../matrix/dense.ts";
import type { Marginals } from "../matrix/types.ts";
import { sum } from "../matrix/vector.ts";
import type { Status } from "../status.ts";
import { type Coupling, forEachEntry } from "./coupling.ts";
import { ExactSolver } from "./exact.ts";
import type { Potentials } from "./types.ts";

/**
 * Exact partial transport, as a balanced problem with one more row and column (Caffarelli and McCann, 2010). What a row
 * keeps back goes to the extra column, and what a column lacks comes from the extra row, both for free. The pair of the
 * two is forbidden, so exactly the given mass is left to move between the true rows and columns.
 */
export class PartialSolver {
  /** The solver of the bordered problem. */
  readonly simplex: ExactSolver;
  private readonly bordered: Block;
  private readonly moved: Entries;

  constructor(workspace: Workspace, weights: Marginals, mass: number) {
    this.simplex = new ExactSolver(workspace, borderWeights(weights, mass), 0);
    this.bordered = workspace.matrix(weights.rows.length + 1, weights.columns.length + 1);
    this.moved = allocateEntries(workspace, weights.rows.length + weights.columns.length + 1);
  }

  solve({ matrix }: { readonly matrix: Block }): Status {
    const { bordered } = this;
    for (let i = 0; i < matrix.rows; i++) {
      const row = rowOf(bordered, i);
      row.set(rowOf(matrix, i));
      row[matrix.columns] = 0;
    }
    rowOf(bordered, matrix.rows).fill(0)[matrix.columns] = Infinity;
    return this.simplex.solve({ kind: "stored", matrix: bordered });
  }

  /** Starts the next solve from nothing. */
  restore(): void {
    this.simplex.restore();
  }

  /** The plan without the extra row and column. Valid until the next solve. */
  plan(): Coupling {
    const { bordered, moved } = this;
    const [rows, columns, masses] = [moved.rows.data, moved.columns.data, moved.masses.data];
    let count = 0;
    forEachEntry(this.simplex.plan(), (i, j, mass) => {
      if (i === bordered.rows - 1 || j === bordered.columns - 1) return;
      [rows[count], columns[count], masses[count++]] = [i, j, mass];
    });
    return { kind: "sparse", entries: { ...moved, count } };
  }

  potentials(): Potentials {
    const { rows, columns } = this.simplex.potentials();
    return { rows: rows.slice(0, -1), columns: columns.slice(0, -1) };
  }
}

/** Weights are capped at twice the mass, which no plan reaches, so that a small mass is not lost in their rounding. */
export function borderWeights(weights: Marginals, mass: number): Marginals {
  const [rows, columns] = [weights.rows, weights.columns].map((side) =>
    side.map((weight) => Math.min(weight, 2 * mass)),
  );
  const extend = (own: Float64Array, other: Float64Array): Float64Array => {
    const extended = new Float64Array(own.length + 1).fill(Math.max(0, sum(other) - mass));
    extended.set(own);
    return extended;
  };
  return { rows: extend(rows, columns), columns: extend(columns, rows) };
}
