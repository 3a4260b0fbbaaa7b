// When the alignment that a search found is trusted.
import { chanceOf, heldOutCap, TRUSTED } from "@coot/geometry/internal";
import type { HeldOutKnowledge } from "@coot/linked/internal";
import type { Evidence } from "../types.ts";
import fitted from "./fitted.json" with { type: "json" };

/** What foretells whether an alignment is right. `pnpm fit:integrate` fits a weight to each. */
export const SIGNALS = ["constant", "lead", "margin", "pairing", "known"] as const;

export interface Judgement {
  /** The chance that the alignment is right. */
  readonly chance: number;
  readonly trusted: boolean;
  readonly reason: string;
}

/** Known rows say half of what they could when there are this many. */
const HALF_KNOWN = 5;
/** The joint space can pair off small tables whatever they hold, so pairing counts in full only from this many rows. */
const PAIRING_ROWS = 300;

const REASONS = {
  lead: "searches agree, and the tables fit far better than scrambled ones",
  margin: "no other alignment fits nearly as well",
  pairing: "the rows pair off one to one",
  known: "searches found known rows hidden from them",
} as const;

/** The values of `SIGNALS`. `rows` is the smaller table's number. */
export function signalsOf(evidence: Evidence, { labels, anchors }: HeldOutKnowledge, rows: number): number[] {
  const { agreement, lead, dimensions, margin, partnerDistance, heldOutError, coverage } = evidence;
  const count = (labels?.count ?? 0) + (anchors?.count ?? 0);
  // The known rows speak only for the rows that they cover.
  const known = ((coverage ?? 0) * (1 - 2 * (heldOutError ?? 0)) * count) / (count + HALF_KNOWN);
  const pairing = Math.max(0, 1 - partnerDistance) * Math.min(1, rows / PAIRING_ROWS);
  // A lead counts as far as the searches agree, and the less the simpler the shapes are: one curve resembles any other.
  return [1, (lead ?? 0) * agreement * Math.log(Math.max(1, dimensions)), margin ?? 0, pairing, known];
}

export function judge(evidence: Evidence, heldOut: HeldOutKnowledge, rows: number): Judgement {
  const signals = signalsOf(evidence, heldOut, rows);
  const expected = chanceOf(
    signals,
    SIGNALS.map((signal) => fitted[signal]),
  );
  const chance = Math.min(
    ...[heldOut.labels, heldOut.anchors].map((tally) => (tally ? heldOutCap(expected, tally) : expected)),
  );
  if (chance < TRUSTED) {
    const reason =
      expected >= TRUSTED ? "searches did not find known rows hidden from them" : doubt(evidence);
    return { chance, trusted: false, reason };
  }
  const weightOf = (signal: keyof typeof REASONS): number =>
    fitted[signal] * signals[SIGNALS.indexOf(signal)];
  const [strongest] = (Object.keys(REASONS) as (keyof typeof REASONS)[]).sort(
    (a, b) => weightOf(b) - weightOf(a),
  );
  return { chance, trusted: true, reason: REASONS[strongest] };
}

/** The weakest part of the evidence, in words. Nothing else depends on these limits. */
function doubt({ agreement, heldOutError, lead, margin }: Evidence): string {
  if (agreement <= 1 / 2) return "independent searches ended in different alignments";
  if (heldOutError !== null)
    return heldOutError > 1 / 3
      ? "searches did not find known rows hidden from them"
      : "too few known rows, or in too few populations, to confirm it";
  if ((lead ?? 0) < (margin ?? 0)) return "scrambled tables fit about as well";
  return "the tables' shapes are too simple, or too little alike, to rule out other alignments";
}
