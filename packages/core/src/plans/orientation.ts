import { flipEntries, setTransposed, transposed } from "../kernels/algebra.ts";
import { transposeFactors } from "../kernels/gibbs/factors.ts";
import type { Block, Workspace } from "../kernels/workspace.ts";
import type { Relaxation } from "../marginals/relaxation.ts";
import { transposeSparse } from "../matrix/sparse.ts";
import type { DenseMatrix, Marginals, SparseMatrix } from "../matrix/types.ts";
import type { Coupling } from "./coupling.ts";

/** Transposes a wide problem, because both solvers are quicker with fewer columns. Each method is its own inverse. */
export class Orientation {
  readonly flipped: boolean;

  constructor(flipped: boolean) {
    this.flipped = flipped;
  }

  /** The orientation that has no more columns than rows. */
  static tall({ rows, columns }: Marginals): Orientation {
    return new Orientation(columns.length > rows.length);
  }

  /** Swaps what belongs to the rows with what belongs to the columns, if the problem is transposed. */
  pair<T>({ rows, columns }: { readonly rows: T; readonly columns: T }): { rows: T; columns: T } {
    return this.flipped ? { rows: columns, columns: rows } : { rows, columns };
  }

  relaxation({ rho, mass }: Relaxation): Relaxation {
    return { rho: rho && this.pair(rho), mass };
  }

  sparse(matrix: SparseMatrix): SparseMatrix {
    return this.flipped ? transposeSparse(matrix) : matrix;
  }

  upload(workspace: Workspace, matrix: DenseMatrix): Block {
    if (!this.flipped) return workspace.upload(matrix);
    const out = workspace.matrix(matrix.columns, matrix.rows);
    return workspace.scoped(() => setTransposed(out, workspace.upload(matrix)));
  }

  /** A plan as a solver gives it. A dense one is transposed into `out`, or else into a new block. */
  plan(plan: Coupling, out?: Block): Coupling {
    if (!this.flipped) return plan;
    if (plan.kind === "sparse") return { kind: "sparse", entries: flipEntries(plan.entries) };
    if (plan.kind === "product") return { kind: "product", left: plan.right, right: plan.left };
    if (plan.kind === "tiled")
      return { kind: "tiled", factors: transposeFactors(plan.factors), marginals: this.pair(plan.marginals) };
    return { kind: "dense", matrix: out ? setTransposed(out, plan.matrix) : transposed(plan.matrix) };
  }
}
