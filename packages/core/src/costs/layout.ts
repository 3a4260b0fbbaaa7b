import type { Block, Workspace } from "../kernels/workspace.ts";
import { type Support, Supports } from "../marginals/support.ts";
import { selectRows } from "../matrix/dense.ts";
import type { DenseMatrix, Marginals, SparseMatrix } from "../matrix/types.ts";
import type { Coupling } from "../plans/coupling.ts";
import { decodePlan, encodePlan } from "../plans/encoding.ts";
import { Orientation } from "../plans/orientation.ts";
import type { Plan } from "../plans/plan.ts";

/** How a problem is arranged for the solvers: without the rows and columns that have no weight, and perhaps transposed. */
export class Layout {
  /** As the caller gave them. */
  readonly weights: Marginals;
  readonly supports: Supports;
  readonly orientation: Orientation;
  /** The positive weights, in the solvers' orientation. */
  readonly marginals: Marginals;

  /** By default the longer side comes first. */
  constructor(weights: Marginals, orientation?: Orientation) {
    this.weights = weights;
    this.supports = Supports.of(weights);
    this.orientation = orientation ?? Orientation.tall(this.supports.marginals);
    this.marginals = this.orientation.pair(this.supports.marginals);
  }

  dense(workspace: Workspace, matrix: DenseMatrix): Block {
    return this.orientation.upload(workspace, this.supports.restrict(matrix));
  }

  sparse(matrix: SparseMatrix): SparseMatrix {
    return this.orientation.sparse(this.supports.restrictSparse(matrix));
  }

  /** The points of the solvers' rows, and those of their columns. */
  points(x: DenseMatrix, y: DenseMatrix): [DenseMatrix, DenseMatrix] {
    const select = (points: DenseMatrix, { complete, indices }: Support): DenseMatrix =>
      complete ? points : selectRows(points, indices);
    const { rows, columns } = this.orientation.pair({
      rows: select(x, this.supports.rows),
      columns: select(y, this.supports.columns),
    });
    return [rows, columns];
  }

  /** The cost of the solvers' row i and column j. */
  entry(cost: { entry(row: number, column: number): number }, i: number, j: number): number {
    const { rows, columns } = this.supports;
    return this.orientation.flipped
      ? cost.entry(rows.indices[j], columns.indices[i])
      : cost.entry(rows.indices[i], columns.indices[j]);
  }

  /** A solver's plan, for the caller. */
  toPlan(plan: Coupling | SparseMatrix): Plan {
    const { supports, orientation } = this;
    return decodePlan(
      "kind" in plan
        ? encodePlan(orientation.plan(plan), supports)
        : supports.expand(orientation.sparse(plan)),
    );
  }
}
