import { InputError } from "../error.ts";
import { inputError, named } from "../input/message.ts";
import { extremes, magnitude } from "../kernels/algebra.ts";
import { type Basis, Simplex } from "../kernels/simplex.ts";
import type { Block, Workspace } from "../kernels/workspace.ts";
import type { Marginals } from "../matrix/types.ts";
import type { OnIteration, Status } from "../status.ts";
import { estimatePotentials } from "./coarse.ts";
import type { Cost } from "./cost.ts";
import { type Coupling, forEachEntry } from "./coupling.ts";
import type { Potentials } from "./types.ts";

/** Potentials above this multiple of the largest cost in use lose ten bits of it, and call for a lower cap. */
const SWAMPING = 1024;
/** The largest cost whose sums along the tree still fit in a double. */
const LARGEST_COST = 1e298;

export function infeasible(name: string): InputError {
  return inputError`no feasible plan: the Infinity entries of ${named(name)} leave some weight with nowhere to go`;
}

/** Refuses a factor whose entries overflow or underflow when squared, as the lower bound on the costs squares them. */
function checkRange(factor: Block): void {
  const size = magnitude(factor);
  if (size === 0 || (size > 1e-145 && size < 1e145)) return;
  throw new InputError(
    `the entries times the weights are about ${size.toExponential(0)}, beyond double precision; rescale them`,
  );
}

/**
 * Exact transport for fixed positive weights, with at least as many rows as columns. Weights alone decide which bases
 * are feasible, so each solve goes on from the last one's.
 */
export class ExactSolver {
  pivots: number = 0;
  onIteration: OnIteration | undefined;
  private passes: number = 0;
  private warm: boolean = false;
  private readonly workspace: Workspace;
  private readonly simplex: Simplex;
  private readonly marginals: Marginals;

  /** `rank` is the width of the costs' factors, or 0 for stored costs. */
  constructor(workspace: Workspace, marginals: Marginals, rank: number) {
    this.simplex = new Simplex(workspace, marginals, rank);
    this.workspace = workspace;
    this.marginals = marginals;
  }

  solve(cost: Cost): Status {
    if (cost.kind === "stored") return this.solveStored(cost.matrix);
    for (const factor of [cost.left, cost.right]) checkRange(factor);
    this.simplex.useFactors(cost.left, cost.right);
    return this.optimise(cost, Infinity);
  }

  /** Valid until the next solve. */
  plan(): Coupling {
    return { kind: "sparse", entries: this.simplex.entries() };
  }

  potentials(): Potentials {
    return this.simplex.potentials();
  }

  save(): Basis {
    return this.simplex.save();
  }

  /** Goes on from a saved basis or, without one, from nothing. */
  restore(basis?: Basis): void {
    if (basis) this.simplex.restore(basis);
    this.warm = basis !== undefined;
  }

  private optimise(cost: Cost, cap: number): Status {
    const { simplex } = this;
    if (!this.warm) simplex.startGreedily(this.estimate(cost, cap));
    this.warm = true;
    simplex.resume();
    for (;;) {
      this.pivots += simplex.improve();
      const residual = Math.abs(simplex.price());
      const stop = this.onIteration?.({ iteration: ++this.passes, residual }) === false;
      if (residual === 0) return "converged";
      if (stop) return { loop: "simplex", reason: "callback", residual };
    }
  }

  private estimate(cost: Cost, cap: number): Float64Array {
    const { workspace } = this;
    return estimatePotentials(workspace, cost, cap, this.marginals, (coarse, marginals) => {
      const solver = new ExactSolver(
        workspace,
        marginals,
        coarse.kind === "stored" ? 0 : coarse.left.columns,
      );
      solver.solve(coarse);
      return solver.potentials();
    });
  }

  /**
   * Solves with the costs capped, and adjusts the cap until the plan uses no capped pair. Without a cap, a huge cost
   * that stands for "forbidden" would enter the potentials and round the others away. The plan is optimal for the true
   * costs too, because raising costs that it does not pay makes no other plan cheaper.
   */
  private solveStored(matrix: Block): Status {
    const { least, greatestFinite, greatest } = extremes(matrix);
    if (least === Infinity) throw infeasible("cost");
    if (least < -LARGEST_COST)
      throw new InputError(`a cost of ${least} is too large to add up; rescale the costs`);
    // A cap above the cost of any detour around a pair. A plan uses a pair at that cap only if no plan avoids it.
    const prohibitive = (used: number): number =>
      Math.min(LARGEST_COST, used + 2 * matrix.columns * (Math.max(Math.abs(used), Math.abs(least)) || 1));
    const ceiling = Math.min(greatest, prohibitive(greatestFinite));
    let cap = ceiling;
    for (let lowest = Infinity; ; ) {
      this.simplex.useStored(matrix, least, cap);
      const status = this.optimise({ kind: "stored", matrix }, cap);
      if (status !== "converged") return status;
      const largestCost = this.largestCostUsed(matrix);
      if (largestCost > cap) {
        if (cap === ceiling && largestCost === Infinity) throw infeasible("cost");
        if (cap === ceiling)
          throw new InputError(`a cost of ${largestCost} is too large to add up; rescale the costs`);
        cap = Math.min(ceiling, 16 * cap);
        continue;
      }
      const size = Math.max(Math.abs(largestCost), Math.abs(least));
      const swamped = this.potentials().columns.some((potential) => Math.abs(potential) > SWAMPING * size);
      // Solve again under a lower cap, unless this scale has been tried.
      if (!swamped || size === 0 || size >= lowest / 2) return status;
      lowest = size;
      cap = Math.min(ceiling, 16 * size);
    }
  }

  private largestCostUsed({ columns, data }: Block): number {
    let largestCost = -Infinity;
    forEachEntry(this.plan(), (i, j) => {
      largestCost = Math.max(largestCost, data[i * columns + j]);
    });
    return largestCost;
  }
}
