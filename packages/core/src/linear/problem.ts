import { type CheckedCost, FORBIDDING, readCost, toDense } from "../input/matrix.ts";
import { inputError, named } from "../input/message.ts";
import { balance, readWeights } from "../input/weights.ts";
import { absoluteBound } from "../kernels/algebra.ts";
import type { Block, Workspace } from "../kernels/workspace.ts";
import { rowOf } from "../matrix/dense.ts";
import type { Marginals, MatrixLike } from "../matrix/types.ts";
import { type Plan, StoredPlan } from "../plan.ts";
import { balanceBlocks } from "./blocks.ts";
import { type Coupling, download } from "./coupling.ts";
import { Orientation } from "./orientation.ts";
import type { CostLine, OrientedProblem } from "./potentials.ts";
import { type Axis, isBalanced, type Relaxation, readRelaxation } from "./relaxation.ts";
import { Supports } from "./support.ts";
import type { RelaxationOptions, WeightOptions } from "./types.ts";

/** The two weight options, checked, and how far a plan may differ from them. If not at all, their totals must agree. */
export function readMarginals(
  options: WeightOptions & RelaxationOptions,
  rows: number,
  columns: number,
): { weights: Marginals; relaxation: Relaxation } {
  const given = {
    rows: readWeights("rowWeights", options.rowWeights, rows),
    columns: readWeights("columnWeights", options.columnWeights, columns),
  };
  const relaxation = readRelaxation(options, given);
  return {
    weights: isBalanced(relaxation) ? balance("rowWeights", "columnWeights", given) : given,
    relaxation,
  };
}

/** The arguments of `emd` and `sinkhorn` with a dense cost, and their conversion to the solvers' form and back. */
export class LinearProblem implements OrientedProblem {
  readonly cost: CheckedCost;
  readonly weights: Marginals;
  readonly supports: Supports;
  readonly orientation: Orientation;
  /** The positive weights, the longer side first. */
  readonly marginals: Marginals;
  /** The costs of the pairs with weight, in that orientation. */
  readonly matrix: Block;
  /** At least as large as any of those costs' absolute values. */
  readonly absoluteBound: number;
  /** In that orientation too. */
  readonly relaxation: Relaxation;

  constructor(workspace: Workspace, cost: MatrixLike, options: WeightOptions & RelaxationOptions) {
    const dense = toDense("cost", cost);
    const { weights, relaxation } = readMarginals(options, dense.rows, dense.columns);
    const supports = Supports.of(weights);
    this.orientation = Orientation.tall(supports.marginals);
    this.matrix = this.orientation.upload(workspace, supports.restrict(dense));
    // A SIMD sum shows quickly that every cost is finite and moderate. If not, `readCost` checks them one by one.
    this.absoluteBound = absoluteBound(this.matrix);
    const moderate = this.matrix.length === dense.data.length && this.absoluteBound < FORBIDDING;
    this.cost = moderate ? { ...dense, forbids: false } : readCost("cost", dense);
    this.relaxation = this.orientation.relaxation(relaxation);
    this.weights = isBalanced(relaxation) ? balanceBlocks(this.cost, weights) : weights;
    // Balancing may rescale the weights, but keeps the same positions.
    this.supports = Supports.of(this.weights);
    this.marginals = this.orientation.pair(this.supports.marginals);
  }

  toPlan(coupling: Coupling): Plan {
    const { rows, columns } = this.supports.marginals;
    return new StoredPlan(
      this.supports.expand(download(this.orientation.plan(coupling), rows.length, columns.length)),
    );
  }

  line(axis: Axis, index: number): CostLine {
    const { rows, columns, data } = this.cost;
    if (axis === "rows") return { values: rowOf(this.cost, index) };
    return { values: new Float64Array(rows).map((_, i) => data[i * columns + index]) };
  }
}

/** Refuses a value that has overflowed. */
export function checkValue(value: number): number {
  if (Number.isFinite(value)) return value;
  throw inputError`the plan's total ${named("cost")} is too large for double precision; rescale the costs or the weights`;
}
