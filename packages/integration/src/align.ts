import { measure, type SearchEvidence } from "./evidence.ts";
import type { Alignment } from "./joint/canonical.ts";
import { type Knowledge, NO_KNOWLEDGE } from "./knowledge/knowledge.ts";
import { strengthOf } from "./search/prior.ts";
import { freeRho, type Round, type Setting, searchRound } from "./search/search.ts";
import { average, isSame } from "./search/solution.ts";
import { confirmation, isDetailed, shapesMatch } from "./trust.ts";

/** The alignment of the tables' clusters, and what speaks for it. */
export interface Aligned {
  readonly alignment: Alignment;
  /** The first left the shares free. */
  readonly rounds: readonly Round[];
  readonly evidence: SearchEvidence;
  /** The reason to trust it, if there is one. */
  readonly confirmed?: string;
  /** If so, the evidence is that of another alignment. */
  readonly assumesEqualShares?: boolean;
}

/**
 * Searches with the populations' shares left free, since equal shares are an assumption and so no ground for trust. If
 * that decides nothing and nothing better is known, the assumption makes the best guess.
 */
export function align(setting: Setting, knowledge: Knowledge, onProgress: (share: number) => void): Aligned {
  const { views } = setting;
  const search = (known: Knowledge, rho: number, pass: number): Round =>
    searchRound(setting, known, rho, (share) => onProgress((pass + share) / 2));
  const free = search(knowledge, freeRho(knowledge), 0);
  const evidence = measure(views, free);
  const aligned = {
    alignment: free.consensus,
    rounds: [free],
    evidence,
    confirmed: confirmation(evidence, knowledge),
  };
  const strength = strengthOf(knowledge);
  if (aligned.confirmed) return aligned;

  if (shapesMatch(evidence)) {
    if (strength === 0) return aligned;
    // What is known does not confirm the alignment, but the shapes alone still may.
    const blind = search(NO_KNOWLEDGE, freeRho(NO_KNOWLEDGE), 1);
    if (!isSame(blind.consensus, free.consensus)) return { ...aligned, rounds: [free, blind] };
    const unaided = measure(views, blind);
    return {
      ...aligned,
      evidence: { ...evidence, margin: unaided.margin },
      confirmed: confirmation(unaided, NO_KNOWLEDGE),
    };
  }

  if (strength === 1) return aligned;
  const equal = search(knowledge, Infinity, 1);
  const alignment = isDetailed(evidence) ? average([free.consensus, equal.consensus]) : equal.consensus;
  return { alignment, rounds: [free, equal], evidence, assumesEqualShares: true };
}
