import { squaredDistances } from "../kernels/distances.ts";
import type { GibbsFactors } from "../kernels/gibbs-factors.ts";
import { TiledKernel } from "../kernels/tiled-gibbs.ts";
import { withWorkspace } from "../kernels/workspace.ts";
import { download } from "../linear/coupling.ts";
import { type EntropicSolution, Sinkhorn } from "../linear/entropic.ts";
import { DenseSimplex } from "../linear/exact.ts";
import type { CostLine } from "../linear/potentials.ts";
import type { Axis } from "../linear/relaxation.ts";
import type { Supports } from "../linear/support.ts";
import type { EntropicCost, EntropicTask, SparseSolution } from "../linear/unstored.ts";
import { selectRows, tabulate } from "../matrix/dense.ts";
import { mapEntries } from "../matrix/entries.ts";
import { sparseValue } from "../matrix/sparse-entries.ts";
import type { DenseMatrix, Marginals, SparseMatrix } from "../matrix/types.ts";
import { sum } from "../matrix/vector.ts";
import { createRandom } from "../random.ts";
import type { OnIteration, Status } from "../status.ts";
import { distanceFactors } from "./factors.ts";

/** A stored cost of wider points comes from a matrix product, which is many times quicker than the differences. */
const DIRECT_WIDTH = 32;
const SAMPLED_PAIRS = 2 ** 16;
const SAMPLED_ROWS = 15;

/** The cost sign·‖x_i − y_j‖², which the solvers compute from two thin factors as they need it. */
export class PointCost implements EntropicCost {
  readonly rows: number;
  readonly columns: number;
  /** The number of coordinates. */
  readonly width: number;
  private readonly x: DenseMatrix;
  private readonly y: DenseMatrix;
  private readonly sign: number;

  constructor(x: DenseMatrix, y: DenseMatrix, sign: number) {
    this.rows = x.rows;
    this.columns = y.rows;
    this.width = x.columns;
    this.x = x;
    this.y = y;
    this.sign = sign;
  }

  /** From the coordinates' differences, which keeps every digit of a short distance. */
  entry(row: number, column: number): number {
    const { x, y } = this;
    let total = 0;
    for (let k = 0; k < x.columns; k++) {
      const difference = x.data[row * x.columns + k] - y.data[column * x.columns + k];
      total += difference * difference;
    }
    return this.sign * total;
  }

  toMatrix(): DenseMatrix {
    if (this.width > DIRECT_WIDTH)
      return mapEntries(squaredDistances(this.x, this.y), (distance) => this.sign * distance);
    return tabulate(this.rows, this.columns, (i, j) => this.entry(i, j));
  }

  line(axis: Axis, index: number): CostLine {
    const cost = axis === "rows" ? this : this.transpose();
    return { values: new Float64Array(cost.columns).map((_, k) => cost.entry(index, k)) };
  }

  sample(): Float64Array {
    const { integer } = createRandom(0);
    return new Float64Array(SAMPLED_PAIRS).map(() => this.entry(integer(this.rows), integer(this.columns)));
  }

  balance(weights: Marginals): Marginals {
    return weights;
  }

  restrict({ rows, columns }: Supports): PointCost {
    if (rows.complete && columns.complete) return this;
    return new PointCost(selectRows(this.x, rows.indices), selectRows(this.y, columns.indices), this.sign);
  }

  transpose(): PointCost {
    return new PointCost(this.y, this.x, this.sign);
  }

  infeasibility(): undefined {
    return undefined;
  }

  solveExactly(marginals: Marginals, bordered: boolean, onIteration?: OnIteration): SparseSolution {
    const { left, right, noise } = distanceFactors(this.x, this.y, this.sign, bordered);
    return withWorkspace((workspace) => {
      const solver = new DenseSimplex(workspace, marginals, left.columns, onIteration);
      const status = solver.solve({
        kind: "factored",
        left: workspace.upload(left),
        right: workspace.upload(right),
      });
      const plan = download(solver.plan(), left.rows, right.rows) as SparseMatrix;
      const value = sparseValue(plan, (i, j) => (i < this.rows && j < this.columns ? this.entry(i, j) : 0));
      const paid = Math.abs(value) / sum(marginals.rows);
      const checked = value === 0 ? status : this.unlessBlurred(status, "simplex", noise, paid);
      return { plan, potentials: solver.potentials(), status: checked, pivots: solver.pivots };
    });
  }

  solveEntropically({
    marginals,
    relaxation,
    epsilon,
    settings,
    start,
  }: EntropicTask): EntropicSolution<GibbsFactors> {
    const { left, right, noise } = distanceFactors(this.x, this.y, this.sign, false);
    return withWorkspace((workspace) => {
      const cost = { left: workspace.upload(left), right: workspace.upload(right) };
      const kernel = new TiledKernel(workspace, left.rows, right.rows, left.columns);
      const solver = new Sinkhorn(kernel, marginals, settings, relaxation);
      solver.restore(start);
      const solution = solver.solve(cost, epsilon);
      const value = Math.max(0, solution.value);
      const scale = Math.max(epsilon, value / sum(solution.marginals.rows));
      const status = this.unlessBlurred(solution.status, "sinkhorn", noise, scale);
      return { ...solution, value, status };
    });
  }

  /** Withdraws "converged" if the factors' rounding shows beside both `scale` and the distance between neighbours. */
  private unlessBlurred(status: Status, loop: string, noise: number, scale: number): Status {
    if (status !== "converged" || noise <= 1e-6 * scale) return status;
    const gaps = Float64Array.from({ length: SAMPLED_ROWS }, (_, k) => {
      const costs = this.line("rows", Math.floor((k * this.rows) / SAMPLED_ROWS)).values.sort();
      return (costs.find((cost) => cost > costs[0]) ?? Infinity) - costs[0];
    });
    return noise <= 1e-6 * gaps.sort()[SAMPLED_ROWS >> 1]
      ? status
      : { loop, reason: "precision", residual: noise };
  }
}
