import { type FullForm, shapeOf } from "../costs/forms.ts";
import { InputError } from "../error.ts";
import { extremes, magnitude } from "../kernels/algebra.ts";
import { Simplex } from "../kernels/simplex/dense.ts";
import type { Basis } from "../kernels/simplex/tree.ts";
import type { Block, Workspace } from "../kernels/workspace.ts";
import type { Marginals, Potentials } from "../matrix/types.ts";
import { type Coupling, forEachEntry } from "../plans/coupling.ts";
import type { OnIteration, Status } from "../status.ts";
import { type CappedSimplex, solveCapped } from "./capping.ts";
import { estimatePotentials } from "./coarse.ts";
import type { NetworkSimplex } from "./simplex.ts";

/** With fewer columns, pivots and passes are cheap enough without auctions and refining. */
const WIDE = 512;
/** A bid takes time in the number of seats. */
const MOST_SEATS = 32;
/** The gaps at which an auction pays. Below them pivots are quicker, and above them its prices would overflow. */
const AUCTION_GAPS = { least: 1 / 32, greatest: 100 };
/** Below this gap the potentials will move little, so the listed arcs are worth keeping. */
const REFINING_GAP = 1 / 5;

/** Refuses a factor whose entries overflow or underflow when squared, as the lower bound on the costs squares them. */
function checkRange(factor: Block): void {
  const size = magnitude(factor);
  if (size === 0 || (size > 1e-145 && size < 1e145)) return;
  throw new InputError(
    `the entries times the weights are about ${size.toExponential(0)}, beyond double precision; rescale them`,
  );
}

/** The simplex for costs that are stored or factored, with at least as many rows as columns. */
export class DenseSimplex implements NetworkSimplex {
  private pivotsMade: number = 0;
  private readonly onIteration: OnIteration | undefined;
  private passes: number = 0;
  private warm: boolean = false;
  private readonly workspace: Workspace;
  private readonly simplex: Simplex;
  private readonly marginals: Marginals;

  /** `rank` is the width of the costs' factors, or 0 for stored costs. */
  constructor(workspace: Workspace, marginals: Marginals, rank: number, onIteration?: OnIteration) {
    this.onIteration = onIteration;
    this.simplex = new Simplex(workspace, marginals, rank);
    this.workspace = workspace;
    this.marginals = marginals;
  }

  solve(cost: FullForm): Status {
    this.pivotsMade = 0;
    if (cost.kind === "dense") return this.solveStored(cost.matrix);
    if (cost.metric) {
      this.simplex.useDistances(cost.left, cost.right, cost.metric);
    } else {
      for (const factor of [cost.left, cost.right]) checkRange(factor);
      this.simplex.useFactors(cost.left, cost.right);
    }
    return this.optimise(cost, Infinity);
  }

  plan(): Coupling {
    return { kind: "sparse", entries: this.simplex.tree.entries() };
  }

  potentials(): Potentials {
    return this.simplex.potentials();
  }

  pivots(): number {
    return this.pivotsMade;
  }

  save(): Basis {
    return this.simplex.tree.save();
  }

  restore(basis?: Basis): void {
    if (basis) this.simplex.tree.restore(basis);
    else this.simplex.reset();
    this.warm = basis !== undefined;
  }

  private optimise(cost: FullForm, cap: number): Status {
    const { simplex } = this;
    if (!this.warm) simplex.startGreedily(this.estimate(cost, cap));
    this.warm = true;
    simplex.resume();
    const wide = this.marginals.columns.length >= WIDE;
    for (let bidding = simplex.seats > 0 && simplex.seats <= MOST_SEATS; ; ) {
      const standing = wide ? simplex.standing() : undefined;
      const far = standing && standing.gap > AUCTION_GAPS.least && standing.gap < AUCTION_GAPS.greatest;
      const near = standing && standing.gap < REFINING_GAP;
      // An auction that fails is the last, so that the solve ends as the simplex alone would.
      if (bidding && far) bidding = simplex.auction(standing, !near);
      // Until the basis is near the optimum, the pass replaces the list. A rough auction is then enough.
      if (!(bidding && far && !near)) this.pivotsMade += simplex.improve();
      const residual = Math.abs(near ? simplex.refine(standing.spread) : simplex.price());
      const stop = this.onIteration?.({ iteration: ++this.passes, residual }) === false;
      if (residual === 0) return "converged";
      if (stop) return { loop: "simplex", reason: "callback", residual };
    }
  }

  private estimate(cost: FullForm, cap: number): Float64Array {
    const { workspace } = this;
    return estimatePotentials(workspace, cost, cap, this.marginals, (coarse, marginals) => {
      const solver = new DenseSimplex(workspace, marginals, shapeOf(coarse).rank);
      solver.solve(coarse);
      return solver.potentials();
    });
  }

  private solveStored(matrix: Block): Status {
    const range = extremes(matrix);
    const simplex: CappedSimplex = {
      optimise: (cap: number): Status => {
        this.simplex.useStored(matrix, range.least, cap);
        return this.optimise({ kind: "dense", matrix }, cap);
      },
      largestCostUsed: (): number => this.largestCostUsed(matrix),
      columnPotentials: (): Float64Array => this.potentials().columns,
    };
    return solveCapped(simplex, range, matrix.columns);
  }

  private largestCostUsed({ columns, data }: Block): number {
    let largestCost = -Infinity;
    forEachEntry(this.plan(), (i, j) => {
      largestCost = Math.max(largestCost, data[i * columns + j]);
    });
    return largestCost;
  }
}
