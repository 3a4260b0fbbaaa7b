import type { Marginals } from "../../matrix/types.ts";
import type { Address } from "../address.ts";
import { codeOf, type Metric, rangeOf } from "../distances.ts";
import type { Kernels } from "../signatures.generated.ts";
import type { Block, Workspace } from "../workspace.ts";
import { SpanningTree } from "./tree.ts";

/** How near a basis is to the best on its shortlist (see assembly/simplex/gap.ts). */
export interface Standing {
  /** How far a typical row's listed arcs lie above its best. */
  readonly spread: number;
  /** The duality gap for each unit of mass, in spreads. */
  readonly gap: number;
}

/** The units of length in a spread. */
const RESOLUTION = 2048;
/** The auction's step falls by this factor, down to the last. A finer one would save few pivots. */
const SHRINK = 4;
const LAST_STEP = { fine: 2, rough: 8 };
/** The spread is the median of this many rows'. */
const SAMPLED_ROWS = 63;
/** The rows of a strip of the lower bound (see assembly/simplex/lower-bound.ts). */
const STRIP = 8;

/** The steps of the network simplex (see assembly/simplex), for positive weights and at least as many rows as columns. */
export class Simplex {
  /** The number of rows that fill a column, or 0 unless the weights are such that no row splits. */
  readonly seats: number;
  readonly tree: SpanningTree;
  private readonly workspace: Workspace;
  private readonly kernels: Kernels;
  private readonly rank: number;
  private readonly strips: number;
  private readonly rowPotentials: Block;
  private readonly columnPotentials: Block;
  /** The column potentials under which the shortlist was last renewed. */
  private readonly listedUnder: Block;
  private readonly costs: Address<"Costs">;
  private readonly lowerBound: Address<"LowerBound">;
  private readonly shortlist: Address<"Shortlist">;
  private readonly pass: Address<"Pass">;

  /** `rank` is the width of the cost's factors, or 0 for stored costs. */
  constructor(workspace: Workspace, { rows, columns }: Marginals, rank: number) {
    const { kernels } = workspace;
    this.workspace = workspace;
    this.kernels = kernels;
    this.rank = rank;
    this.strips = Math.ceil(rows.length / STRIP);
    this.tree = new SpanningTree(workspace, { rows, columns });
    this.rowPotentials = workspace.vector(rows.length);
    this.columnPotentials = this.tree.potentials;
    this.listedUnder = workspace.vector(columns.length);
    this.costs = kernels.createCosts(rows.length, columns.length, rank);
    this.lowerBound = kernels.createLowerBound(this.costs);
    this.shortlist = kernels.createShortlist(this.tree.address, this.lowerBound);
    this.pass = kernels.createPass(this.shortlist);
    this.seats = kernels.countSeats(this.tree.address);
  }

  /** Takes stored costs, none below `least`, with those above `cap` lowered to it. */
  useStored(cost: Block, least: number, cap: number): void {
    this.kernels.useStored(this.lowerBound, cost.address, least, cap);
    this.kernels.forgetCosts(this.shortlist);
  }

  /** Takes the costs left·right'. */
  useFactors(left: Block, right: Block): void {
    const { workspace, lowerBound } = this;
    const entries = left.length + right.length;
    workspace.split("useFactors", 2, entries / 2, { lowerBound, left, right });
    workspace.split("quantiseFactors", left.rows + right.rows, 2 * entries, { lowerBound });
    this.kernels.setSlack(lowerBound);
    this.kernels.forgetCosts(this.shortlist);
  }

  /** Takes the distances between two factors' rows. */
  useDistances(left: Block, right: Block, metric: Metric): void {
    const { kernels, workspace } = this;
    const room = workspace.matrix(workspace.threads, right.rows);
    const range = rangeOf(left, right, metric);
    kernels.useDistances(
      this.lowerBound,
      left.address,
      right.address,
      ...codeOf(metric),
      range,
      room.address,
    );
    kernels.forgetCosts(this.shortlist);
  }

  /** Builds a first basis from estimated column potentials. */
  startGreedily(estimate: ArrayLike<number>): void {
    this.columnPotentials.data.set(estimate);
    if (this.workspace.threads > 1 && this.kernels.isKept(this.lowerBound)) {
      this.workspace.split("computeStrips", this.strips, this.boundWork(), { lowerBound: this.lowerBound });
      this.kernels.markComputed(this.lowerBound);
    }
    this.kernels.buildGreedyBasis(this.shortlist, this.columnPotentials.address);
  }

  /** Reprices the basis under the current costs, and shortlists the arcs that are cheapest under its old potentials. */
  resume(): void {
    this.passOverCosts("listCheapest");
    this.kernels.endPass(this.pass);
    this.kernels.reprice(this.tree.address, this.costs);
  }

  /** Judges the basis just after a pass, which needs 16 columns or more. Nothing, if most listed arcs tie. */
  standing(): Standing | undefined {
    const { kernels, listedUnder, shortlist, workspace } = this;
    const spread = workspace.scoped(() => {
      const spreads = workspace.vector(SAMPLED_ROWS);
      kernels.writeSpreads(shortlist, listedUnder.address, spreads.address, SAMPLED_ROWS);
      return spreads.data.sort()[SAMPLED_ROWS >> 1];
    });
    return spread > 0
      ? { spread, gap: kernels.dualityGap(shortlist, listedUnder.address) / spread }
      : undefined;
  }

  /**
   * Jumps to a basis near the best on the shortlist, by auctions with a falling step (see assembly/simplex/auction.ts).
   * The columns must have seats. Returns false, and changes nothing, unless it finds a cheaper plan.
   */
  auction({ spread, gap }: Standing, rough: boolean): boolean {
    const { kernels, listedUnder } = this;
    return this.workspace.scoped(() => {
      const auction = kernels.createAuction(this.shortlist, listedUnder.address, spread / RESOLUTION);
      // With more bids for each row than this, the pivots would be as quick.
      const budget = Math.ceil(8 * Math.sqrt(listedUnder.length));
      const last = rough ? LAST_STEP.rough : LAST_STEP.fine;
      let step = last;
      while (step < (gap * RESOLUTION) / 2) step *= SHRINK;
      for (; step >= last; step /= SHRINK) if (!kernels.holdAuction(auction, step, budget)) return false;
      if (!kernels.isCheaper(auction)) return false;
      kernels.buildAuctionBasis(auction);
      kernels.reprice(this.tree.address, this.costs);
      return true;
    });
  }

  /** Pivots until no listed arc improves the plan. Returns the number of pivots. */
  improve(): number {
    const block = Math.ceil(Math.sqrt(this.rowPotentials.length));
    // Potentials are recomputed between batches, before their rounding errors can reach the tolerance.
    const batch = 64 + this.columnPotentials.length;
    for (let pivots = 0; ; ) {
      const made = this.kernels.improve(this.shortlist, block, batch);
      pivots += made;
      if (made < batch) return pivots;
    }
  }

  /** Lists new arcs in one pass over the costs. Returns the most negative reduced cost: 0 proves optimality. */
  price(): number {
    this.passOverCosts("price");
    return this.kernels.endPricing(this.pass);
  }

  /** As `price`, but keeps the listed arcs, and adds the best of those with a reduced cost below `margin`. */
  refine(margin: number): number {
    this.passOverCosts("refine", margin);
    return this.kernels.endPricing(this.pass);
  }

  potentials(): { rows: Float64Array; columns: Float64Array } {
    this.kernels.writeRowPotentials(this.tree.address, this.rowPotentials.address);
    return { rows: this.rowPotentials.data.slice(), columns: this.columnPotentials.data.slice() };
  }

  /** Makes the next solve choose among ties as a first one would. */
  reset(): void {
    this.kernels.resetShortlist(this.shortlist);
  }

  private passOverCosts(name: "listCheapest" | "price" | "refine", margin: number = 0): void {
    const scan = this.rowPotentials.length * (this.columnPotentials.length / 5 + 100 + this.rank);
    this.listedUnder.data.set(this.columnPotentials.data);
    this.kernels.beginPass(this.pass);
    this.workspace.split(name, this.strips, this.boundWork() + scan, { pass: this.pass, margin });
  }

  /** About the nanoseconds that the next pass spends on computing the lower bound. */
  private boundWork(): number {
    const pairs = this.rowPotentials.length * this.columnPotentials.length;
    return this.kernels.isPending(this.lowerBound) ? pairs * (0.5 + this.rank / 32) : 0;
  }
}
