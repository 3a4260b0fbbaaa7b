import type { DenseMatrix } from "@coot/core";
import { sum } from "@coot/core/internal";
import { at, squaredDistance } from "../points.ts";
import type { Cue } from "./cues.ts";

/** The agreement, a twelfth of the mismatch of chance, beyond which a cue counts as holding exactly and earns its bonus. */
const CLOSE = 2.5;

/** The group of each class. */
export type Matching = readonly number[];

/** All that speaks for or against a matching of the classes with one grouping's groups. */
export interface Clues {
  readonly cues: readonly Cue[];
  /** Classes x groups: the evidence that the labelled target rows give for each pair. */
  readonly votes: DenseMatrix;
}

/** A matching, with the mismatch of each cue and the evidence that they add up to. */
export interface Judged {
  readonly matching: Matching;
  readonly mismatches: readonly number[];
  readonly evidence: number;
}

export function judge(clues: Clues, matching: Matching): Judged {
  return weigh(
    clues,
    matching,
    clues.cues.map((cue) => mismatch(cue, matching)),
  );
}

/** The matching with the groups of classes a and b exchanged, judged in time linear in the number of classes. */
export function exchange(clues: Clues, { matching, mismatches }: Judged, a: number, b: number): Judged {
  const changed = matching.with(a, matching[b]).with(b, matching[a]);
  return weigh(
    clues,
    changed,
    clues.cues.map((cue, c) => mismatches[c] + change(cue, matching, a, b)),
  );
}

function weigh({ cues, votes }: Clues, matching: Matching, mismatches: readonly number[]): Judged {
  let evidence = 0;
  for (let a = 0; a < matching.length; a++) evidence += at(votes, a, matching[a]);
  for (let c = 0; c < cues.length; c++) {
    const { chance, noise, weight, bonus } = cues[c];
    const agreement = Math.log((chance + noise) / (mismatches[c] + noise));
    evidence += weight * agreement + bonus * Math.max(0, agreement - CLOSE);
  }
  return { matching, mismatches, evidence };
}

/** Σ (A_ab − B_π(a)π(b))² for a relation, and Σ ‖A_a − B_π(a)‖² for a trait. */
function mismatch({ relation, source, target }: Cue, matching: Matching): number {
  if (!relation) return sum(matching.map((group, a) => squaredDistance(source, a, target, group)));
  let total = 0;
  for (let a = 0; a < matching.length; a++) {
    for (let b = 0; b < matching.length; b++)
      total += (at(source, a, b) - at(target, matching[a], matching[b])) ** 2;
  }
  return total;
}

/** What exchanging a and b adds to the mismatch. The squares stay, so only the cross terms count. */
function change({ relation, source, target }: Cue, matching: Matching, a: number, b: number): number {
  const { columns, data: x } = source;
  const y = target.data;
  const [p, q] = [matching[a], matching[b]];
  let total = 0;
  if (!relation) {
    for (let k = 0; k < columns; k++)
      total += (x[a * columns + k] - x[b * columns + k]) * (y[p * columns + k] - y[q * columns + k]);
    return 2 * total;
  }
  for (let c = 0; c < columns; c++) {
    if (c === a || c === b) continue;
    const r = matching[c];
    total += (x[a * columns + c] - x[b * columns + c]) * (y[p * columns + r] - y[q * columns + r]);
    total += (x[c * columns + a] - x[c * columns + b]) * (y[r * columns + p] - y[r * columns + q]);
  }
  return 2 * (total + (x[a * columns + b] - x[b * columns + a]) * (y[p * columns + q] - y[q * columns + p]));
}
