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
/** Along so few dimensions, paired features still correlate if populations slide onto their neighbours. */
const LEAST_FEATURE_DIMENSIONS = 2.4;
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
export function confirmation(evidence: SearchEvidence, knowledge: Knowledge): string | undefined {
  const { agreement, margin } = evidence;
  const decided = agreement >= LEAST_AGREEMENT && (margin ?? 0) >= LEAST_MARGIN && shapesMatch(evidence);
  return (
    confirmationByKnowledge(evidence, knowledge) ??
    (decided ? "searches agree, and no other alignment fits nearly as well" : undefined)
  );
}

/** The same, from what the user knows alone. */
export function confirmationByKnowledge(evidence: SearchEvidence, knowledge: Knowledge): string | undefined {
  if (evidence.agreement < LEAST_AGREEMENT) return undefined;
  if (findsLinks(evidence, knowledge)) return "searches agree, and found known rows hidden from them";
  if (
    featuresCorrelate(evidence, knowledge) &&
    knowledge.direction &&
    evidence.dimensions >= LEAST_FEATURE_DIMENSIONS
  )
    return "searches agree, and paired features hidden from them correlate";
  return undefined;
}

/** Whether the result is trusted, and why. `confirmed` is the searches' own reason, and `rows` the smaller table's. */
export function judge(
  evidence: Evidence,
  knowledge: Knowledge,
  confirmed: string | undefined,
  rows: number,
): { trusted: boolean; reason: string } {
  if (missesLinks(evidence, knowledge))
    return { trusted: false, reason: "searches did not find known rows hidden from them" };
  const pairsOff =
    evidence.agreement >= LEAST_AGREEMENT &&
    evidence.partnerDistance <= PAIRING.mostDistance &&
    evidence.dimensions >= PAIRING.leastDimensions &&
    rows >= PAIRING.fewestRows;
  const reason = confirmed ?? (pairsOff ? "searches agree, and the rows pair off one to one" : undefined);
  return reason ? { trusted: true, reason } : { trusted: false, reason: doubt(evidence, knowledge) };
}

function findsLinks({ heldOutError, coverage }: SearchEvidence, { links }: Knowledge): boolean {
  if (heldOutError === null || coverage === null) return false;
  // The links speak only for the rows that they cover.
  const overall = coverage * heldOutError + (1 - coverage) * CHANCE;
  return Math.max(overall, heldOutError + noiseOf(links)) <= HELD_OUT_ERROR.most;
}

/** Whether the links contradict the alignment, beyond their noise. No other evidence outweighs that. */
function missesLinks({ heldOutError }: SearchEvidence, { links }: Knowledge): boolean {
  return heldOutError !== null && heldOutError - noiseOf(links) > HELD_OUT_ERROR.most;
}

function noiseOf(links: Knowledge["links"]): number {
  return HELD_OUT_ERROR.noise / Math.sqrt(links.length);
}

function featuresCorrelate({ heldOutCorrelation }: SearchEvidence, { featurePairs }: Knowledge): boolean {
  const allowance = HELD_OUT_CORRELATION.noise / Math.sqrt(featurePairs.length);
  return heldOutCorrelation !== null && heldOutCorrelation - allowance >= HELD_OUT_CORRELATION.least;
}

function doubt(evidence: Evidence, knowledge: Knowledge): string {
  const { agreement, heldOutError, heldOutCorrelation, fit } = evidence;
  if (agreement < LEAST_AGREEMENT) return "independent searches ended in different alignments";
  if (heldOutError !== null) return "too few known rows, or in too few populations, to confirm it";
  if (heldOutCorrelation !== null) {
    if (!featuresCorrelate(evidence, knowledge))
      return "the paired features are too few or too weak to confirm it";
    if (!knowledge.direction)
      return "columns of the same name fit about as well if one falls as the other rises";
  }
  if (!isDetailed(evidence)) return "the tables' shapes are simple enough to match by chance";
  return fit < LEAST_FIT ? "the tables' shapes are not much alike" : "another alignment fits about as well";
}
