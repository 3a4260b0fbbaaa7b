import type { DenseMatrix } from "@coot/core";
import { dot, multiply, multiplyTransposed, tabulate } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { inverse } from "@coot/geometry";
import { combine, cosine, mean, range, scale } from "../algebra.ts";
import { both } from "../both.ts";
import { type Alignment, covarianceUnder } from "../joint/canonical.ts";
import { holdOut, type Knowledge } from "../knowledge/knowledge.ts";
import type { View } from "../table/view.ts";
import type { Coupling } from "../transport.ts";
import type { Both } from "../types.ts";
import { type Candidate, improve, type Objective, startFrom } from "./descent.ts";
import { priorOf, strengthOf } from "./prior.ts";
import { type Summary, summarise } from "./summary.ts";

/** What every round of searches on two tables shares. */
export interface Setting {
  readonly views: Both<View>;
  /** One pair of clusterings for each search. */
  readonly summaries: readonly Both<Summary>[];
  readonly random: Random;
}

/** A candidate in terms that do not depend on its clustering. */
export interface Solution extends Candidate, Alignment {}

/** One search of a round. */
export interface Search {
  readonly objective: Objective;
  /** What it was not told at first. */
  readonly heldOut: Knowledge;
  /** Its best solution while it worked alone. */
  readonly independent: Solution;
  /** Its distinct solutions, the best first, once it had all the knowledge and the other searches' results. */
  readonly solutions: readonly Solution[];
}

export interface Round {
  readonly searches: readonly Search[];
  /** The mean of the searches' best solutions. Where they disagree it is weak, and so hedges between them. */
  readonly consensus: Alignment;
}

/** The price of mass at which populations may differ severalfold in their shares. The more is known, the less they must tell. */
const FREE_RHO = { unguided: 0.6, guided: 0.3 };

const SEARCHES = 6;
const STARTS = { unguided: 36, guided: 4 };
/** Each start opens with some soft sweeps. The better half then get a few more, and the finalists enough to settle. */
const SWEEPS = { opening: 2, all: 1, better: 2, finalists: 4, again: 3 };
const OPENING_EPSILON = 0.25;
const LEAST_DIRECTION_GAIN = 0.5;
/** The finalists are the best candidates, and the best distinct ones, so that the winner has rivals. */
const FINALISTS = 4;
/** How strongly a start follows a seed pair, a prior, and another search's solution. */
const PULL = { seed: 1.5, prior: 1.25, solution: 3 };
/** Two alignments are the same if the cosine between their covariances reaches this. */
const LEAST_SAME_COSINE = 0.8;

export function createSetting(views: Both<View>, random: Random): Setting {
  const { x, y } = both((side) => summarise(views[side], SEARCHES, random));
  return { views, summaries: x.map((summary, k) => ({ x: summary, y: y[k] })), random };
}

export function freeRho(knowledge: Knowledge): number {
  return FREE_RHO.unguided + strengthOf(knowledge) * (FREE_RHO.guided - FREE_RHO.unguided);
}

export function isSame(a: Alignment, b: Alignment): boolean {
  return cosine(a.covariance.data, b.covariance.data) >= LEAST_SAME_COSINE;
}

/**
 * Runs independent searches, each on its own clusterings and without one fold of the knowledge. Then each tries the best
 * solutions of the others, so that the consensus does not suffer from a search that was merely unlucky.
 */
export function searchRound(
  { views, summaries, random }: Setting,
  knowledge: Knowledge,
  rho: number,
  onSearch: (share: number) => void,
): Round {
  // Few clusters have few alignments to try.
  const most = Math.min(
    STARTS.unguided,
    Math.max(summaries[0].x.weights.length, summaries[0].y.weights.length),
  );
  const starts = Math.round(most + strengthOf(knowledge) * (STARTS.guided - most));
  const alone = summaries.map((pair, fold) => {
    onSearch(fold / summaries.length);
    const { kept, heldOut } = holdOut(knowledge, fold, summaries.length);
    const objective = { summaries: pair, prior: priorOf(views, pair, kept), rho };
    return { heldOut, solutions: multiStart(objective, starts, random) };
  });
  const shared = distinct([0, 1].flatMap((rank) => alone.flatMap(({ solutions }) => solutions[rank] ?? [])));
  const searches = alone.map(({ heldOut, solutions }, k): Search => {
    const pair = summaries[k];
    const objective = { summaries: pair, prior: priorOf(views, pair, knowledge), rho };
    const candidates = [
      ...solutions.slice(0, 2),
      ...shared.map((other) => startFromSolution(pair, other)),
    ].map((start) => improve(objective, start, SWEEPS.again));
    return { objective, heldOut, independent: solutions[0], solutions: rank(pair, candidates) };
  });
  return { searches, consensus: average(searches.map(({ solutions }) => solutions[0])) };
}

/**
 * Decides whether the paired features rise together or go opposite ways, as genes and their methylation do. The price of
 * changing shares is left out, or reversed shares would pass for reversed features.
 */
export function orient({ views, summaries: [pair], random }: Setting, knowledge: Knowledge): Knowledge {
  if (knowledge.featurePairs.length === 0) return knowledge;
  const [together, opposed] = (["together", "opposed"] as const).map((direction) => {
    const prior = priorOf(views, pair, { ...knowledge, direction });
    const objective = { summaries: pair, prior, rho: freeRho(knowledge) };
    const [{ value, penalty }] = multiStart(objective, STARTS.guided, random);
    return value + penalty;
  });
  if (Math.abs(together - opposed) < LEAST_DIRECTION_GAIN) return knowledge;
  return { ...knowledge, direction: together > opposed ? "together" : "opposed" };
}

function multiStart(objective: Objective, starts: number, random: Random): Solution[] {
  const { summaries } = objective;
  const advance = (couplings: readonly Coupling[], sweeps: number): Candidate[] =>
    couplings.map((coupling) => improve(objective, coupling, sweeps)).sort(byValue);
  const all = advance(
    range(starts).map((k) => opening(objective, k, random)),
    SWEEPS.all,
  );
  const better = advance(all.slice(0, Math.ceil(starts / 2)), SWEEPS.better).map((candidate) =>
    solutionOf(summaries, candidate),
  );
  const finalists = new Set([...better.slice(0, FINALISTS), ...distinct(better).slice(0, FINALISTS)]);
  return rank(summaries, advance([...finalists], SWEEPS.finalists));
}

/**
 * Between well-separated populations the graph has no paths, so it says nothing of which goes with which, and would only
 * lock in the start. Two openings in three therefore do without it.
 */
function opening(objective: Objective, index: number, random: Random): Coupling {
  const summaries = both((side) => {
    const summary = objective.summaries[side];
    return index % 3 === 0 ? summary : { ...summary, similarities: summary.directSimilarities };
  });
  const opened = { ...objective, summaries };
  return improve(opened, randomStart(opened, index, random), SWEEPS.opening, OPENING_EPSILON);
}

/** Pairs two random clusters, and the rest by their similarity to those. With a prior, start 0 follows that alone. */
function randomStart({ summaries, prior }: Objective, index: number, random: Random): Coupling {
  const { x, y } = both((side) => {
    const { similarities, weights } = summaries[side];
    const seed = random.integer(weights.length);
    return similarities.data.subarray(seed * weights.length, (seed + 1) * weights.length);
  });
  const seeded = tabulate(x.length, y.length, (i, j) => PULL.seed * x[i] * y[j]);
  return startFrom(summaries, prior ? combine([seeded, prior], [index === 0 ? 0 : 1, PULL.prior]) : seeded);
}

function startFromSolution(summaries: Both<Summary>, { covariance }: Alignment): Coupling {
  const affinity = multiplyTransposed(multiply(summaries.x.coordinates, covariance), summaries.y.coordinates);
  const size = Math.sqrt(dot(affinity.data, affinity.data) / affinity.data.length);
  return startFrom(summaries, scale(affinity, PULL.solution * inverse(size)));
}

/** The distinct solutions among the candidates, the best first. */
function rank(summaries: Both<Summary>, candidates: readonly Candidate[]): Solution[] {
  return distinct(candidates.toSorted(byValue).map((candidate) => solutionOf(summaries, candidate)));
}

function solutionOf(summaries: Both<Summary>, candidate: Candidate): Solution {
  const masses = both((side) => {
    const { groups, sizes } = summaries[side].partition;
    return new Float64Array(groups.length).map(
      (_, i) => candidate.marginals[side][groups[i]] / sizes[groups[i]],
    );
  });
  const covariance = covarianceUnder(
    candidate,
    both((side) => summaries[side].coordinates),
  );
  return { ...candidate, masses, covariance };
}

function distinct(solutions: readonly Solution[]): Solution[] {
  const kept: Solution[] = [];
  for (const solution of solutions) if (!kept.some((other) => isSame(solution, other))) kept.push(solution);
  return kept;
}

function byValue(a: Candidate, b: Candidate): number {
  return b.value - a.value;
}

export function average(alignments: readonly Alignment[]): Alignment {
  const covariances: DenseMatrix[] = alignments.map(({ covariance }) => covariance);
  return {
    masses: both((side) =>
      alignments[0].masses[side].map((_, i) => mean(alignments.map(({ masses }) => masses[side][i]))),
    ),
    covariance: combine(
      covariances,
      covariances.map(() => 1 / covariances.length),
    ),
  };
}
