// When an alignment is trusted. docs/integration.md says what the thresholds were chosen on.
import type { SearchEvidence } from "./evidence.ts";
import type { Knowledge } from "./knowledge/knowledge.ts";
import type { Evidence } from "./types.ts";

const LEAST_AGREEMENT = 0.6;
/** Shapes of fewer dimensions, such as a curve or four clusters, resemble each other by chance. */
const LEAST_DIMENSIONS = 4.5;
const LEAST_FIT = 0.78;
const LEAST_MARGIN = 0.05;
/** The most FOSCTTM that held-out links may suggest, and about 1.5 deviations of one link's error. */
const HELD_OUT_ERROR = { most: 0.28, noise: 0.4 };
/** The least correlation that held-out features may suggest, and about 2 deviations of one pair's. */
const HELD_OUT_CORRELATION = { least: 0.4, noise: 1 };
/** The joint space can pair off the rows of small or simple tables whatever they hold. */
const PAIRING = { mostDistance: 0.65, fewestRows: 150, leastDimensions: 2.5 };
const CHANCE = 0.5;

/** Whether the tables' shapes have enough detail to tell populations apart without help from their shares. */
export function isDetailed({ dimensions }: SearchEvidence): boolean {
  return dimensions >= LEAST_DIMENSIONS;
}

/** Whether the shapes are detailed and alike. Only then can they decide an alignment. */
export function shapesMatch(evidence: SearchEvidence): boolean {
  return isDetailed(evidence) && evidence.fit >= LEAST_FIT;
}

/** The reason to trust what a round of searches found, if there is one. */
export function confirmation(
  evidence: SearchEvidence,
  { links, featurePairs }: Knowledge,
): string | undefined {
  const { agreement, margin, heldOutError, coverage, heldOutCorrelation } = evidence;
  if (agreement < LEAST_AGREEMENT) return undefined;
  if (heldOutError !== null && coverage !== null) {
    // The links speak only for the populations that they lie in.
    const overall = coverage * heldOutError + (1 - coverage) * CHANCE;
    if (
      Math.max(overall, heldOutError + HELD_OUT_ERROR.noise / Math.sqrt(links.length)) <= HELD_OUT_ERROR.most
    )
      return "searches agree, and found known rows hidden from them";
  }
  const allowance = HELD_OUT_CORRELATION.noise / Math.sqrt(featurePairs.length);
  if (heldOutCorrelation !== null && heldOutCorrelation - allowance >= HELD_OUT_CORRELATION.least)
    return "searches agree, and paired features hidden from them correlate";
  if (margin !== null && margin >= LEAST_MARGIN && shapesMatch(evidence))
    return "searches agree, and no other alignment fits nearly as well";
  return undefined;
}

/** Whether the result is trusted, and why. `confirmed` is the searches' own reason, and `rows` the smaller table's. */
export function judge(
  evidence: Evidence,
  confirmed: string | undefined,
  rows: number,
): { trusted: boolean; reason: string } {
  const pairsOff =
    evidence.agreement >= LEAST_AGREEMENT &&
    evidence.partnerDistance <= PAIRING.mostDistance &&
    evidence.dimensions >= PAIRING.leastDimensions &&
    rows >= PAIRING.fewestRows;
  const reason = confirmed ?? (pairsOff ? "searches agree, and the rows pair off one to one" : undefined);
  return reason ? { trusted: true, reason } : { trusted: false, reason: doubt(evidence) };
}

function doubt(evidence: Evidence): string {
  const { agreement, heldOutError, heldOutCorrelation, fit } = evidence;
  if (agreement < LEAST_AGREEMENT) return "independent searches ended in different alignments";
  if (heldOutError !== null) {
    return heldOutError > HELD_OUT_ERROR.most
      ? "searches did not find known rows hidden from them"
      : "too few known rows, or in too few populations, to confirm it";
  }
  if (heldOutCorrelation !== null) return "the paired features are too few or too weak to confirm it";
  if (!isDetailed(evidence)) return "the tables' shapes are simple enough to match by chance";
  return fit < LEAST_FIT ? "the tables' shapes are not much alike" : "another alignment fits about as well";
}
