import { type CheckedCost, FORBIDDING, readCost, toDense } from "../input/matrix.ts";
import type { Margins } from "../input/weights.ts";
import { balance, readWeights } from "../input/weights.ts";
import { absoluteSum } from "../kernels/algebra.ts";
import type { Block, Workspace } from "../kernels/workspace.ts";
import type { MatrixLike } from "../matrix/types.ts";
import { type Plan, StoredPlan } from "../plan.ts";
import { balanceBlocks } from "./blocks.ts";
import { type Coupling, download } from "./coupling.ts";
import { Orientation } from "./orientation.ts";
import { Frame } from "./support.ts";
import type { Potentials, WeightOptions } from "./types.ts";

/** The two weight options, checked. If `balanced`, their totals must agree. */
export function readMargins(
  options: WeightOptions,
  rows: number,
  columns: number,
  balanced: boolean,
): Margins {
  const margins = {
    rows: readWeights("rowWeights", options.rowWeights, rows),
    columns: readWeights("columnWeights", options.columnWeights, columns),
  };
  return balanced ? balance("rowWeights", "columnWeights", margins) : margins;
}

/** The best potential for a position, given the other side's weights b_k and the differences C_k − g_k. */
export type Transform = (differences: Float64Array, weights: Float64Array, side: keyof Potentials) => number;

/** The arguments of `emd` and `sinkhorn`, and the way from them to what the solvers take and back. */
export class LinearProblem {
  readonly cost: CheckedCost;
  readonly weights: Margins;
  readonly frame: Frame;
  readonly orientation: Orientation;
  /** The positive weights, the longer side first. */
  readonly margins: Margins;
  /** The costs of the pairs with weight, in that orientation. */
  readonly matrix: Block;

  constructor(workspace: Workspace, cost: MatrixLike, options: WeightOptions, balanced: boolean) {
    const dense = toDense("cost", cost);
    const weights = readMargins(options, dense.rows, dense.columns, balanced);
    const frame = Frame.of(weights);
    this.orientation = new Orientation(frame.margins);
    this.matrix = this.orientation.upload(workspace, frame.restrict(dense));
    // The kernels clear a cost faster than `readCost`, which is left to say what is wrong with one.
    const clear = this.matrix.length === dense.data.length && absoluteSum(this.matrix) < FORBIDDING;
    this.cost = clear ? { ...dense, forbids: false } : readCost("cost", dense);
    this.weights = balanced ? balanceBlocks(this.cost, weights) : weights;
    // Balancing may rescale the weights, but keeps the same positions.
    this.frame = Frame.of(this.weights);
    this.margins = this.orientation.pair(this.frame.margins);
  }

  toPlan(coupling: Coupling): Plan {
    const { rows, columns } = this.frame.margins;
    return new StoredPlan(
      this.frame.expand(download(this.orientation.plan(coupling), rows.length, columns.length)),
    );
  }

  /** Positions without weight get their potentials from `transform`: first the columns, then the rows. */
  toPotentials(solved: Potentials, transform: Transform): Potentials {
    const { frame, cost, weights } = this;
    const found = this.orientation.pair(solved);
    const [rowAt, columnAt] = [frame.rows.positions(), frame.columns.positions()];
    const finite = (potential: number): number => (Number.isFinite(potential) ? potential : 0);
    const columns = weights.columns.map((_, j) => {
      if (columnAt[j] >= 0) return found.columns[columnAt[j]];
      const differences = found.rows.map((f, k) => cost.data[frame.rows.indices[k] * cost.columns + j] - f);
      return finite(transform(differences, frame.rows.weights, "columns"));
    });
    const rows = weights.rows.map((_, i) => {
      if (rowAt[i] >= 0) return found.rows[rowAt[i]];
      return finite(
        transform(
          columns.map((g, j) => cost.data[i * cost.columns + j] - g),
          weights.columns,
          "rows",
        ),
      );
    });
    return { rows, columns };
  }
}
