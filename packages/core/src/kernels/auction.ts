import type { Address } from "./address.ts";
import type { Standing } from "./simplex.ts";
import type { Block, Workspace } from "./workspace.ts";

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
