import type { Address } from "../address.ts";
import type { Block, Workspace } from "../workspace.ts";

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

/**
 * Replaces the basis by the plan of auctions with a falling step (see assembly/simplex/auction.ts). Returns false, and
 * changes nothing, unless they find a cheaper plan.
 */
export function auctionBasis(
  workspace: Workspace,
  shortlist: Address<"Shortlist">,
  potentials: Block,
  { spread, gap }: Standing,
  rough: boolean,
): boolean {
  const { kernels } = workspace;
  return workspace.scoped(() => {
    const auction = kernels.createAuction(shortlist, potentials.address, spread / RESOLUTION);
    // With more bids for each row than this, the pivots would be as quick.
    const budget = Math.ceil(8 * Math.sqrt(potentials.length));
    const last = rough ? LAST_STEP.rough : LAST_STEP.fine;
    let step = last;
    while (step < (gap * RESOLUTION) / 2) step *= SHRINK;
    for (; step >= last; step /= SHRINK) if (!kernels.holdAuction(auction, step, budget)) return false;
    if (!kernels.isCheaper(auction)) return false;
    kernels.buildAuctionBasis(auction);
    return true;
  });
}
