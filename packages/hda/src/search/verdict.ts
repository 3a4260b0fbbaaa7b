import type { DenseMatrix } from "@coot/core";
import { argmax, multiplyTransposed, rowOf, zeros } from "@coot/core/internal/matrix";
import type { Partition } from "@coot/geometry";
import type { Judged } from "./matching/evidence.ts";

type Candidate = Pick<Judged, "matching" | "evidence">;

/** One grouping of the target, with the ways to match it. */
export interface Trial {
  readonly grouping: Partition;
  /** Rows x groups: each row's membership. */
  readonly shares: DenseMatrix;
  /** The best first. */
  readonly candidates: readonly Candidate[];
}

export interface Verdict {
  /** Rows x classes: the chance of each class, over all groupings and matchings. */
  readonly beliefs: DenseMatrix;
  /** (p − q) / (p + q), for the chances p of the best matching and q of the best that names some group otherwise. */
  readonly margin: number;
}

/** The cues' weights give fair odds for up to this many classes. With more, the evidence overstates them. */
const CALIBRATED_CLASSES = 10;

export function reachVerdict(trials: readonly Trial[]): Verdict {
  const winner = trials[argmax(trials.map(({ candidates }) => candidates[0].evidence))];
  const top = winner.candidates[0].evidence;
  const temperature = Math.max(1, winner.shares.columns / CALIBRATED_CLASSES);
  const odds = (evidence: number): number => Math.exp((evidence - top) / temperature);
  const rival = odds(Math.max(...trials.map((trial) => firstRival(winner, trial)?.evidence ?? -Infinity)));
  return { beliefs: believe(trials, odds), margin: (1 - rival) / (1 + rival) };
}

/** The trial's best candidate that gives most rows of one of the winner's groups another class. */
function firstRival(winner: Trial, { grouping, candidates }: Trial): Candidate | undefined {
  const count = grouping.sizes.length;
  const overlaps = zeros(count, count);
  for (let row = 0; row < grouping.groups.length; row++)
    overlaps.data[winner.grouping.groups[row] * count + grouping.groups[row]]++;
  const heirs = winner.candidates[0].matching.map((group) => argmax(rowOf(overlaps, group)));
  return candidates.find(({ matching }) => matching.some((group, a) => group !== heirs[a]));
}

/** The memberships under every candidate, averaged by their odds. */
function believe(trials: readonly Trial[], odds: (evidence: number) => number): DenseMatrix {
  const { rows, columns } = trials[0].shares;
  const beliefs = zeros(rows, columns);
  let total = 0;
  for (const { shares, candidates } of trials) {
    const pairings = zeros(columns, columns);
    for (const { matching, evidence } of candidates) {
      const chance = odds(evidence);
      total += chance;
      for (let a = 0; a < columns; a++) pairings.data[a * columns + matching[a]] += chance;
    }
    multiplyTransposed(shares, pairings).data.forEach((belief, k) => {
      beliefs.data[k] += belief;
    });
  }
  return { ...beliefs, data: beliefs.data.map((belief) => Math.min(1, belief / total)) };
}
