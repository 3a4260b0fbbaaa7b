import type { DenseMatrix, MatrixLike, Plan } from "@coot/core";
import { checkShape, readMatrix } from "@coot/core/internal/checks";
import { rowOf, selectRows, tabulate } from "@coot/core/internal/matrix";
import { StoredPlan } from "@coot/core/internal/plan";
import { groupMeans, type Partition } from "@coot/geometry";
import { at } from "./numbers.ts";

/** A plan between pools, seen as one between their members: P_ij = C_gh / (|g| |h|) for i in pool g and j in pool h. */
export class PooledPlan implements Plan {
  readonly rows: number;
  readonly columns: number;
  readonly sparse: boolean;
  private readonly coarse: Plan;
  private readonly from: Partition;
  private readonly to: Partition;

  constructor(coarse: Plan, from: Partition, to: Partition) {
    [this.coarse, this.from, this.to] = [coarse, from, to];
    [this.rows, this.columns, this.sparse] = [from.groups.length, to.groups.length, coarse.sparse];
  }

  *entries(): ReturnType<Plan["entries"]> {
    const [masses, members] = [this.masses(), this.members()];
    for (let row = 0; row < this.rows; row++) {
      for (const [pool, mass] of rowOf(masses, this.from.groups[row]).entries())
        if (mass !== 0) for (const column of members[pool]) yield { row, column, mass };
    }
  }

  matches(): (number | null)[] {
    const [best, members] = [new StoredPlan(this.masses()).matches(), this.members()];
    return Array.from(this.from.groups, (pool) => (best[pool] === null ? null : members[best[pool]][0]));
  }

  multiply(matrix: MatrixLike): DenseMatrix {
    const [projected, sums] = [this.project(matrix), this.rowSums()];
    return tabulate(this.rows, projected.columns, (i, k) => sums[i] * at(projected, i, k));
  }

  project(input: MatrixLike): DenseMatrix {
    const matrix = readMatrix("matrix", input);
    checkShape("matrix", matrix, this.columns, matrix.columns);
    return selectRows(this.coarse.project(groupMeans(matrix, this.to)), this.from.groups);
  }

  rowSums(): Float64Array {
    const sums = this.coarse.rowSums();
    return Float64Array.from(this.from.groups, (g) => sums[g] / this.from.sizes[g]);
  }

  columnSums(): Float64Array {
    return this.transpose().rowSums();
  }

  transpose(): Plan {
    return new PooledPlan(this.coarse.transpose(), this.to, this.from);
  }

  toMatrix(): DenseMatrix {
    const masses = this.masses();
    return tabulate(this.rows, this.columns, (i, j) => at(masses, this.from.groups[i], this.to.groups[j]));
  }

  /** The columns in each pool. */
  private members(): number[][] {
    const lists = Array.from(this.to.sizes, (): number[] => []);
    for (let column = 0; column < this.columns; column++) lists[this.to.groups[column]].push(column);
    return lists;
  }

  /** Pools x pools: the mass between one member of each. */
  private masses(): DenseMatrix {
    const coarse = this.coarse.toMatrix();
    return tabulate(
      coarse.rows,
      coarse.columns,
      (g, h) => at(coarse, g, h) / (this.from.sizes[g] * this.to.sizes[h]),
    );
  }
}
