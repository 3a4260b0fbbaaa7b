import type { Metric } from "../kernels/distances.ts";
import type { Workspace } from "../kernels/workspace.ts";
import type { DenseMatrix } from "../matrix/types.ts";
import { Cost } from "./cost.ts";
import type { FactoredForm } from "./forms.ts";
import type { Layout } from "./layout.ts";

/** A cost as left·right'. See `FactoredForm` for the other fields. */
export interface CostFactors {
  readonly left: DenseMatrix;
  readonly right: DenseMatrix;
  readonly noise: number;
  readonly unit?: number;
  readonly metric?: Metric;
}

/** A symmetric function of two points that is an inner product of their features. The solvers never store it. */
export abstract class FactoredCost extends Cost {
  protected readonly x: DenseMatrix;
  protected readonly y: DenseMatrix;

  /** Each matrix has one row for each point. */
  constructor(x: DenseMatrix, y: DenseMatrix) {
    super(x.rows, y.rows);
    this.x = x;
    this.y = y;
  }

  override load(workspace: Workspace, layout: Layout): FactoredForm {
    const { left, right, ...sizes } = this.factorise(...layout.points(this.x, this.y));
    return { kind: "factored", left: workspace.upload(left), right: workspace.upload(right), ...sizes };
  }

  /** The factors of the costs between any two sets of points. */
  protected abstract factorise(x: DenseMatrix, y: DenseMatrix): CostFactors;
}
