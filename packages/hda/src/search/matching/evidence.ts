import type { DenseMatrix } from "@coot/core";
import { squaredDistance } from "@coot/geometry";
import { at } from "../entries.ts";
import type { Cue } from "./cues.ts";

/** The group of each class. */
export type Matching = readonly number[];

/** All that speaks for or against a matching of the classes with one grouping's groups. */
export interface Clues {
  readonly cues: readonly Cue[];
  /** Classes x groups: the evidence that the labelled target rows give for each pair. */
  readonly votes: DenseMatrix;
}

export interface Judged {
  readonly matching: Matching;
  /** Cues x classes: Σ_b (A_ab − B_π(a)π(b))² for a relation, and ‖A_a − B_π(a)‖² for a trait. */
  readonly mismatches: readonly number[];
  /** The matching's log-odds, up to a constant. */
  readonly evidence: number;
}

/** A cue holds closely once its mismatch is below this share of chance's. */
const CLOSE = 0.08;

/** No one class can fit better than this share of chance's mismatch, so that none decides alone. */
const CLASS_FLOOR = 0.05;

export function judge(clues: Clues, matching: Matching): Judged {
  return weigh(
    clues,
    matching,
    clues.cues.flatMap((cue) => matching.map((_, a) => mismatch(cue, matching, a))),
  );
}

/** The matching with the groups of classes a and b exchanged, judged in time linear in the number of classes. */
export function exchange(clues: Clues, judged: Judged, a: number, b: number): Judged {
  const count = judged.matching.length;
  const [p, q] = [judged.matching[a], judged.matching[b]];
  const matching = judged.matching.with(a, q).with(b, p);
  const mismatches = judged.mismatches.slice();
  clues.cues.forEach((cue, k) => {
    const x = cue.source.data;
    const y = cue.target.data;
    // Any other class c sees two entries trade places, which changes only the cross terms of their squares.
    for (let c = 0; cue.relation && c < count; c++) {
      const row = matching[c] * count;
      mismatches[k * count + c] += 2 * (x[c * count + a] - x[c * count + b]) * (y[row + p] - y[row + q]);
    }
    mismatches[k * count + a] = mismatch(cue, matching, a);
    mismatches[k * count + b] = mismatch(cue, matching, b);
  });
  return weigh(clues, matching, mismatches);
}

/**
 * Each cue adds weight · mean_a log(chance / mismatch_a). With a logarithm for each class, one that looks different on
 * the two sides costs little. A cue that holds closely over all classes adds bonus · log(CLOSE · chance / mismatch).
 */
function weigh({ cues, votes }: Clues, matching: Matching, mismatches: readonly number[]): Judged {
  const count = matching.length;
  let evidence = 0;
  for (let a = 0; a < count; a++) evidence += at(votes, a, matching[a]);
  for (let k = 0; k < cues.length; k++) {
    const { chance, noise, weight, bonus } = cues[k];
    const floor = noise + CLASS_FLOOR * chance;
    let total = 0;
    let logs = 0;
    for (let a = 0; a < count; a++) {
      total += mismatches[k * count + a];
      logs += Math.log((chance + floor) / (count * mismatches[k * count + a] + floor));
    }
    evidence +=
      (weight * logs) / count + bonus * Math.max(0, Math.log((CLOSE * (chance + noise)) / (total + noise)));
  }
  return { matching, mismatches, evidence };
}

function mismatch({ relation, source, target }: Cue, matching: Matching, a: number): number {
  if (!relation) return squaredDistance(source, a, target, matching[a]);
  let total = 0;
  for (let b = 0; b < matching.length; b++)
    total += (at(source, a, b) - at(target, matching[a], matching[b])) ** 2;
  return total;
}
