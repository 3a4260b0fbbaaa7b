import type { DenseMatrix } from "@coot/core";
import { argmax, dot, multiply, rowOf, sum, tabulate, zeros } from "@coot/core/internal/matrix";
import { classSizes, type Known, regimeOf } from "../classes.ts";
import { at, mean, range, sigmoid, softmax, winners } from "../numbers.ts";
import fitted from "./fitted.json" with { type: "json" };
import type { Candidate } from "./matching.ts";
import type { Term } from "./terms.ts";
import type { Trial } from "./trial.ts";

/** What foretells whether a row's class is right. */
export const SIGNALS = ["constant", "belief", "agreement", "share", "classes", "cohesion"] as const;

/** The candidates, averaged with weights exp(evidence). All of it concerns the sampled rows. */
export interface Posterior {
  /** Rows x classes. */
  readonly beliefs: DenseMatrix;
  /** Rows x `SIGNALS`, for each row's likeliest class. */
  readonly signals: DenseMatrix;
  /** For each row, the weight of the candidates that give it that class. */
  readonly support: readonly number[];
  /** For each row, the `leadOverLuck` if its class is named by the geometry alone, and otherwise `Infinity`. */
  readonly leads: readonly number[];
  /** The classes that most of the weight leaves without a group. */
  readonly absent: readonly number[];
  /** (p − q) / (p + q), for the weights p of the best candidate and q of the best that names some group otherwise. */
  readonly margin: number;
}

/** The weight of each of `SIGNALS`, and the most confidence for a row whose lead over luck is below `lead`. */
export interface Calibration {
  readonly weights: readonly number[];
  readonly luck: { readonly lead: number; readonly confidence: number };
}

export const CALIBRATION: Calibration = {
  weights: SIGNALS.map((signal) => fitted.confidence[signal]),
  luck: fitted.luck,
};

/** The power of a class's share that multiplies its beliefs when no two groupings agree. */
const LEANING = 4;

export function conclude(candidates: readonly Candidate[], known: Known, terms: readonly Term[]): Posterior {
  const count = candidates[0].matching.length;
  const evidence = candidates.map(({ evidence }) => evidence);
  const chances = softmax(tabulate(1, candidates.length, (_, k) => evidence[k])).data;
  // Each grouping's own candidates give the chance that group g is class c, if that grouping is the right one.
  const parts = [...new Set(candidates.map(({ trial }) => trial))].map((trial) => {
    const own = range(candidates.length).filter((k) => candidates[k].trial === trial);
    const names = zeros(count, count);
    for (const [place, share] of softmax(tabulate(1, own.length, (_, k) => evidence[own[k]])).data.entries())
      for (const [c, group] of candidates[own[place]].matching.entries())
        names.data[group * count + c] += share;
    return {
      trial,
      names,
      chance: sum(own.map((k) => chances[k])),
      beliefs: multiply(trial.grouping.memberships, names),
    };
  });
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
  const leanings = shares.map((share) => (share === 0 ? 0 : share ** (LEANING * (1 - agreement))));
  for (let i = 0; i < known.length; i++) {
    const row = rowOf(beliefs, i);
    const total = dot(row, leanings) + 1e-30 * sum(leanings);
    for (let c = 0; c < count; c++) row[c] = ((row[c] + 1e-30) * leanings[c]) / total;
  }

  const classes = winners(beliefs);
  const sizes = classSizes(classes);
  const best = argmax(evidence);
  const signals = zeros(known.length, SIGNALS.length);
  for (const [i, c] of classes.entries()) {
    const belief = Math.min(0.999, Math.max(0.001, at(beliefs, i, c)));
    const share = sizes[c] / known.length;
    rowOf(signals, i).set([
      1,
      Math.log(belief / (1 - belief)),
      agreement,
      Math.log(share),
      Math.log(count),
      candidates[best].trial.cohesion,
    ]);
  }
  const rival = Math.exp(rivalEvidence(candidates, evidence, candidates[best]) - evidence[best]);
  const lead = leadOverLuck(candidates[best], known, terms);
  const labelled = new Set(known);
  return {
    beliefs,
    signals,
    support: classes.map((c, i) => average(({ trial, names }) => at(names, trial.groups[i], c))),
    leads: classes.map((c) => (labelled.has(c) ? Infinity : lead)),
    absent,
    margin: (1 - rival) / (1 + rival),
  };
}

/** The probability that each row's class is right: logistic in its signals, but no more than its support or luck allows. */
export function calibrate({ signals, support, leads }: Posterior, { weights, luck }: Calibration): number[] {
  return support.map((most, i) =>
    Math.min(most, sigmoid(dot(rowOf(signals, i), weights)), leads[i] < luck.lead ? luck.confidence : 1),
  );
}

/**
 * The geometry's evidence over the log of the number of matchings. The best of many matchings fits even an unrelated
 * table, the better the more there are.
 */
function leadOverLuck({ trial, values }: Candidate, known: Known, terms: readonly Term[]): number {
  const count = trial.votes.rows;
  if (regimeOf(known, count) === "labelled") return Infinity;
  const free = range(count).filter((c) => !known.includes(c)).length;
  const choices = sum(range(Math.max(0, free - trial.empty.length)).map((k) => Math.log(free - k)));
  return choices > 0
    ? sum(terms.map(({ geometric, weight }, k) => (geometric ? values[k] * weight : 0))) / choices
    : Infinity;
}

/** The most evidence for a candidate that gives most rows of one of the winner's groups another class. */
function rivalEvidence(
  candidates: readonly Candidate[],
  evidence: readonly number[],
  winner: Candidate,
): number {
  const count = winner.matching.length;
  const heirs = new Map<Trial, number[]>();
  for (const { trial } of candidates.filter((candidate, k) => candidate.trial !== candidates[k - 1]?.trial)) {
    const overlaps = zeros(count, count);
    for (const [i, group] of trial.groups.entries()) overlaps.data[winner.trial.groups[i] * count + group]++;
    heirs.set(trial, winners(overlaps));
  }
  const differs = ({ trial, matching }: Candidate): boolean =>
    winner.matching.some(
      (group, c) => !winner.trial.empty.includes(group) && matching[c] !== heirs.get(trial)?.[group],
    );
  return Math.max(...evidence.filter((_, k) => differs(candidates[k])));
}
