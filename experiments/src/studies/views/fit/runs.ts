import { emd } from "@coot/core";
import { sum, zeros } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import {
  type Candidate,
  describeSource,
  embed,
  findCandidates,
  findPopulations,
  judge,
  type Source,
  setScene,
  TERMS,
  type Term,
  type Trial,
  trialsOf,
} from "@coot/hda/internal/fitting";
import { range } from "../../../runner/job.ts";
import { reveal } from "../draw.ts";
import type { Problem } from "./problems.ts";

/** The search's terms, with other weights. */
export function termsOf(weights: readonly number[]): Term[] {
  return TERMS.map((term, k) => ({ ...term, weight: weights[k] }));
}

/** `count` answers with these terms of evidence, and the share of the unlabelled rows that they get right. */
export interface Choice {
  readonly terms: readonly number[];
  readonly accuracy: number;
  readonly count: number;
}

/** A problem with some number of labels: its groupings, and the truth that they are judged by. */
export interface Exercise {
  readonly task: string;
  readonly source: Source;
  readonly weight: number;
  readonly known: readonly (number | null)[];
  readonly truth: readonly number[];
  readonly trials: readonly Trial[];
}

export interface FittingRun extends Exercise {
  readonly found: readonly Candidate[];
  /** Those candidates and, without labels, each grouping's right matching and a stand-in for all its others. */
  readonly choices: readonly Choice[];
}

/** The part of the search that no weight changes, once for each number of labels. */
export function exercisesOf({ task, condition, draw, nts, weight = 1 }: Problem): Exercise[] {
  const random = createRandom(0);
  const names = [...new Set(draw.sourceLabels)];
  const count = names.length;
  const [classes, truth] = [draw.sourceLabels, draw.truth].map((labels) =>
    labels.map((label) => names.indexOf(label)),
  );
  const source = describeSource({ table: draw.source, classes }, random);
  const space = embed({ table: draw.target, known: truth.map(() => null) }, count, random);
  const scene = setScene(source, space, findPopulations(space.points, count, random), true, random);
  return nts.map((nt) => {
    const known = reveal(draw, condition, nt).map((label, row) => (label === null ? null : truth[row]));
    return { task, weight, known, truth, source, trials: trialsOf(scene, known) };
  });
}

/** Matches the groupings with the classes under the given weights, and scores the answers. */
export function runSearch(exercise: Exercise, weights: readonly number[]): FittingRun {
  const { known, truth, trials } = exercise;
  const count = trials[0].votes.rows;
  const hidden = range(truth.length).filter((row) => known[row] === null);
  const weighed = termsOf(weights);
  const found = findCandidates(trials, weighed);
  const choices = trials.flatMap((trial) => {
    // Classes x groups: minus the share of the hidden rows in each pair.
    const costs = zeros(count, count);
    for (const row of hidden) costs.data[truth[row] * count + trial.groups[row]] -= 1 / hidden.length;
    const own = found.filter((candidate) => candidate.trial === trial);
    const choiceOf = ({ values, matching }: Candidate): Choice => ({
      terms: values,
      accuracy: -sum(matching.map((group, c) => costs.data[c * count + group])),
      count: 1,
    });
    if (hidden.length < truth.length) return own.map(choiceOf);
    const right = judge(trial, emd(costs).plan.matches() as number[], weighed);
    const listed = own.some(({ evidence }) => Math.abs(evidence - right.evidence) < 1e-9)
      ? own
      : [...own, right];
    // The unlisted matchings fit no better than chance. Left out, they would make weights of 0 look good.
    const matchings = range(count - trial.empty.length).reduce((product, k) => product * (count - k), 1);
    const terms = right.values.map((value, k) => (weighed[k].geometric ? 0 : value));
    return [
      ...listed.map(choiceOf),
      { terms, accuracy: 1 / count, count: Math.max(0, matchings - listed.length) },
    ];
  });
  return { ...exercise, found, choices };
}
