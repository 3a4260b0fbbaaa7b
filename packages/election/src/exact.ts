import { type EmdResult, emd } from "@coot/core";
import { zeros } from "@coot/core/internal/matrix";
import { VoteCosts } from "./vote-costs.ts";
import { positionCosts, type Votes } from "./votes.ts";

/** A matching of the candidates, and the least total displacement that it allows. */
export interface Matching {
  readonly distance: number;
  /** For each candidate of the first election, its partner in the second. */
  readonly candidateMatches: number[];
}

/** Hears the least distance so far and the share of the work that is done, and says whether to go on. */
export type GoOn = (distance: number, done: number) => boolean;

/**
 * Branch and bound over the matchings of the candidates, which are paired one at a time. A branch is dropped when a
 * bound for the pairs made so far, plus one for the candidates left, reaches the best distance found. A complete matching
 * that survives is scored by the simplex, from the last basis.
 */
export function searchMatchings(a: Votes, b: Votes, first: Matching, goOn: GoOn): Matching {
  const candidates = a.ranks.columns;
  const pairs = positionCosts(a, b).data;
  const remainders = remainderBounds(pairs, candidates);
  const costs = new VoteCosts(a, b);
  const dense = zeros(a.ranks.rows, b.ranks.rows);
  const partners: number[] = [];
  let best = first;
  let basis: EmdResult | undefined;
  let stopped = false;

  function score(): void {
    for (let i = 0; i < dense.rows; i++) dense.data.set(costs.row(candidates, i), i * dense.columns);
    basis = emd(dense, { rowWeights: a.counts, columnWeights: b.counts, start: basis });
    const distance = Math.round(basis.value);
    if (distance < best.distance) best = { distance, candidateMatches: [...partners] };
  }

  /**
   * Pairs candidate k. `taken` has a bit for each partner in use, and `spent` bounds what those pairs cost.
   * Of all the matchings, this branch holds the share `width`, and the share `before` came earlier.
   */
  function visit(k: number, taken: number, spent: number, before: number, width: number): void {
    const step = width / (candidates - k);
    for (let l = 0, tried = 0; l < candidates && !stopped; l++) {
      const next = taken | (1 << l);
      if (next === taken) continue;
      const done = before + step * tried++;
      const least = spent + pairs[k * candidates + l];
      if (least + remainders[next] >= best.distance) continue;
      stopped = !goOn(best.distance, done);
      if (stopped) return;
      costs.pair(k, l);
      partners[k] = l;
      // With one candidate left the branch is a single leaf, whose own bound is tighter.
      const allowed = best.distance - remainders[next];
      const bound = k === candidates - 2 ? least : Math.max(least, costs.lowerBound(k + 1, allowed));
      if (bound >= allowed) continue;
      if (k === candidates - 1) score();
      else visit(k + 1, next, bound, done, step);
    }
  }

  visit(0, 0, 0, 0, 1);
  return best;
}

/** For each set of partners taken by the first candidates, the cheapest assignment of the others under `pairs`. */
function remainderBounds(pairs: Float64Array, candidates: number): Float64Array {
  const bounds = new Float64Array(2 ** candidates);
  for (let taken = bounds.length - 2; taken >= 0; taken--) {
    const free = Array.from({ length: candidates }, (_, l) => l).filter((l) => !(taken & (1 << l)));
    const k = candidates - free.length;
    bounds[taken] = Math.min(...free.map((l) => pairs[k * candidates + l] + bounds[taken | (1 << l)]));
  }
  return bounds;
}
