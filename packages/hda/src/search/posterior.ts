import type { DenseMatrix } from "@coot/core";
import { argmax, multiply, rowOf, sum, tabulate, zeros } from "@coot/core/internal/matrix";
import { chanceOf } from "@coot/geometry/internal";
import type { Known } from "../classes.ts";
import { at, mean, range, softmax, winners } from "../numbers.ts";
import fitted from "./fitted.json" with { type: "json" };
import type { Candidate } from "./matching.ts";
import type { Trial } from "./trial.ts";

/** What foretells whether a row's class is right. */
export const SIGNALS = [
  "constant",
  "belief",
  "agreement",
  "classes",
  "cohesion",
  "luck",
  "luckyBelief",
] as const;

/** The candidates, averaged by their evidence. All of it concerns the sampled rows. */
export interface Posterior {
  /** Rows x classes. */
  readonly beliefs: DenseMatrix;
  /** Rows x `SIGNALS`, for each row's likeliest class. */
  readonly signals: DenseMatrix;
  /** For each row, the weight of the candidates that give it that class. */
  readonly support: readonly number[];
  /** The classes that most of the weight leaves without a group. */
  readonly absent: readonly number[];
  /** (p − q) / (p + q), for the weights p of the best candidate and q of the best that names some group otherwise. */
  readonly margin: number;
  /** The classes without a labelled row whose groups that rival names otherwise. */
  readonly contested: readonly number[];
}

/** The weight of each of `SIGNALS`. `pnpm fit:adapt` writes them. */
const CALIBRATION = SIGNALS.map((signal) => fitted.confidence[signal]);

/** The power of a class's share that multiplies its beliefs when no two groupings agree. */
const LEANING = 4;

/** The signal of luck falls from 1 to 0 as the lead grows, and is a half at this lead. */
const HALF_LUCK = 4;

/** Beliefs nearer than this to 0 or 1 say no more. */
const LEAST_BELIEF = 0.001;

/** `lead` is the best candidate's `leadOverLuck`. */
export function conclude(candidates: readonly Candidate[], known: Known, lead: number): Posterior {
  const count = candidates[0].matching.length;
  const evidence = candidates.map(({ evidence }) => evidence);
  // Each grouping's own candidates give the chance that group g is class c, if that grouping is the right one.
  const groupings = [...new Set(candidates.map(({ trial }) => trial))].map((trial) => {
    const own = range(candidates.length).filter((k) => candidates[k].trial === trial);
    const names = zeros(count, count);
    const shares = softmax(tabulate(1, own.length, (_, k) => evidence[own[k]])).data;
    for (const [place, share] of shares.entries())
      for (const [c, group] of candidates[own[place]].matching.entries())
        names.data[group * count + c] += share;
    return {
      trial,
      names,
      // The log of Σ exp(evidence), from the best candidate's share of that sum.
      total: evidence[own[argmax(shares)]] - Math.log(Math.max(...shares)),
      beliefs: multiply(trial.grouping.memberships, names),
    };
  });
  // Groupings err in different rows, so their average gains from being more even than their evidence would make it.
  const chances = softmax(tabulate(1, groupings.length, (_, k) => groupings[k].total / 2)).data;
  const parts = groupings.map((grouping, k) => ({ ...grouping, chance: chances[k] }));
  const average = (quantity: (part: (typeof parts)[number]) => number): number =>
    parts.reduce((total, part) => total + part.chance * quantity(part), 0);

  const missed = range(count).filter(
    (c) =>
      !known.includes(c) &&
      average(({ trial, names }) => sum(trial.empty.map((group) => at(names, group, c)))) > 0.5,
  );
  const absent = missed.length < count ? missed : [];
  const beliefs = zeros(known.length, count);
  for (const part of parts)
    for (let k = 0; k < beliefs.data.length; k++) beliefs.data[k] += part.chance * part.beliefs.data[k];
  const shares = range(count).map((c) =>
    absent.includes(c) ? 0 : mean(range(known.length).map((i) => at(beliefs, i, c))),
  );
  const first = winners(beliefs);
  const agreement = mean(
    parts.map(({ trial, names }) => mean(first.map((c, i) => at(names, trial.groups[i], c)))),
  );
  // Where the groupings disagree each is surer than it should be, and a doubtful row more likely belongs to a large class.
  // A small class counts as an average one, or a rare class would be lost.
  const leanings = shares.map((share) =>
    share === 0 ? 0 : Math.max(share, 1 / count) ** (LEANING * (1 - agreement)),
  );
  for (let i = 0; i < known.length; i++) {
    const row = rowOf(beliefs, i);
    const leant = row.map((belief, c) => (belief + Number.EPSILON) * leanings[c]);
    const total = sum(leant);
    row.set(leant.map((belief) => belief / total));
  }

  const classes = winners(beliefs);
  const best = candidates[argmax(evidence)];
  const signals = zeros(known.length, SIGNALS.length);
  for (const [i, c] of classes.entries()) {
    const belief = Math.min(1 - LEAST_BELIEF, Math.max(LEAST_BELIEF, at(beliefs, i, c)));
    const logOdds = Math.log(belief / (1 - belief));
    const luck = best.trial.unlabelled.includes(c) ? 1 / (1 + Math.max(0, lead) / HALF_LUCK) : 0;
    const values: Record<(typeof SIGNALS)[number], number> = {
      constant: 1,
      belief: logOdds,
      agreement,
      classes: Math.log(count),
      cohesion: best.trial.cohesion,
      luck,
      // A firm belief says less if luck may have named the class.
      luckyBelief: luck * logOdds,
    };
    rowOf(signals, i).set(SIGNALS.map((signal) => values[signal]));
  }
  const rival = closestRival(candidates, best);
  const odds = Math.exp(rival.evidence - best.evidence);
  return {
    beliefs,
    signals,
    support: classes.map((c, i) => average(({ trial, names }) => at(names, trial.groups[i], c))),
    absent,
    margin: (1 - odds) / (1 + odds),
    contested: rival.renamed.filter((c) => best.trial.unlabelled.includes(c)),
  };
}

/** The probability that each row's class is right: logistic in its signals, but no more than its support. */
export function calibrate({ signals, support }: Posterior): number[] {
  return support.map((most, i) => Math.min(most, chanceOf(rowOf(signals, i), CALIBRATION)));
}

/** The best candidate that gives most rows of some of the winner's groups another class, and the winner's classes for those. */
function closestRival(
  candidates: readonly Candidate[],
  winner: Candidate,
): { evidence: number; renamed: number[] } {
  const count = winner.matching.length;
  const heirs = new Map<Trial, number[]>();
  for (const trial of new Set(candidates.map((candidate) => candidate.trial))) {
    const overlaps = zeros(count, count);
    for (const [i, group] of trial.groups.entries()) overlaps.data[winner.trial.groups[i] * count + group]++;
    heirs.set(trial, winners(overlaps));
  }
  const present = range(count).filter((c) => !winner.trial.empty.includes(winner.matching[c]));
  let closest = { evidence: -Infinity, renamed: [] as number[] };
  for (const { trial, matching, evidence } of candidates) {
    const renamed = present.filter((c) => matching[c] !== heirs.get(trial)?.[winner.matching[c]]);
    if (renamed.length > 0 && evidence > closest.evidence) closest = { evidence, renamed };
  }
  return closest;
}
