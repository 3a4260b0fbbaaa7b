import { createRandom, type Random } from "@coot/core/internal/random";
import { mean } from "@coot/linked/internal";
import type { Alignment } from "../joint/canonical.ts";
import type { KnownPair } from "../known-rows.ts";
import { columnFitOf } from "./descent.ts";
import { shapeOf } from "./evidence.ts";
import { strengthOf } from "./prior.ts";
import { freeRho, type Round, type Setting, searchRound } from "./search.ts";
import { average } from "./solution.ts";

/** The alignment of the tables' clusters, and the rounds of searches behind it. The first left the shares free. */
export interface Aligned {
  readonly alignment: Alignment;
  readonly rounds: readonly Round[];
}

/** Shapes that are this detailed and this much alike tell the populations apart without help from their shares. */
const DECISIVE = { dimensions: 4.5, fit: 0.78 };

/** Columns have no true partners if an alignment that ignores them matches them this share as well as one that does not. */
const INDIFFERENT = 2 / 3;

/**
 * Searches with the populations' shares left free, since equal shares are an assumption and so no ground for trust. If
 * neither the shapes nor the known rows can decide, the assumption makes the best guess.
 */
export function align(
  setting: Setting,
  known: readonly KnownPair[],
  onProgress: (share: number) => void,
): Aligned {
  const free = searchRound(setting, known, { rho: freeRho(known), matchesColumns: true }, (share) =>
    onProgress(share / 2),
  );
  const { dimensions, fit } = shapeOf(free);
  const detailed = dimensions >= DECISIVE.dimensions;
  if (strengthOf(known) === 1 || (detailed && fit >= DECISIVE.fit))
    return { alignment: free.consensus, rounds: [free] };
  const withEqualShares = (matchesColumns: boolean, random: Random): Round =>
    searchRound({ ...setting, random }, known, { rho: Infinity, matchesColumns }, (share) =>
      onProgress((1 + share) / 2),
    );
  // Where the columns have no true partners, the feature plan finds some for any alignment, and only drowns the shapes.
  const byShape = detailed ? withEqualShares(false, createRandom(0)) : undefined;
  if (byShape && columnFit(byShape) > INDIFFERENT * columnFit(free))
    return { alignment: byShape.consensus, rounds: [free, byShape] };
  const equal = withEqualShares(true, setting.random);
  return {
    alignment: detailed ? average([free.consensus, equal.consensus]) : equal.consensus,
    rounds: [free, equal],
  };
}

function columnFit({ searches }: Round): number {
  return mean(searches.map(({ objective, solutions }) => columnFitOf(objective.summaries, solutions[0])));
}
