import { emd } from "@coot/core";
import { mapEntries, sum, tabulate } from "@coot/core/internal/matrix";
import { inverse } from "@coot/geometry";
import { at, range } from "../numbers.ts";
import { beamSearch } from "./beam.ts";
import type { Term } from "./terms.ts";
import type { Comparison, Matching, Trial } from "./trial.ts";

/** One answer: a grouping of the target, and the group of each class. */
export interface Candidate {
  readonly trial: Trial;
  readonly matching: Matching;
  /** The value of each term. */
  readonly values: readonly number[];
  /** Its log-odds, up to a constant. */
  readonly evidence: number;
}

/** How hard a search tries: the width of its beams, how many of a beam's matchings it judges, and how many it improves. */
interface Effort {
  readonly width: number;
  readonly judged: number;
  readonly climbed: number;
}

/** With more classes than this, only the most promising groupings are searched. */
export const FEW_CLASSES = 15;

/** The matchings of one grouping that are kept. */
const KEPT = 20;

/** A class is exchanged only with this many of its nearest. */
const MOST_PARTNERS = 10;

export function judge(trial: Trial, matching: Matching, terms: readonly Term[]): Candidate {
  const present = range(matching.length).filter((c) => trial.places[matching[c]] >= 0);
  const values = terms.map(({ value }) => value(trial, matching, present));
  return {
    trial,
    matching,
    values,
    evidence: terms.reduce((total, { weight }, k) => total + values[k] * weight, 0),
  };
}

/** The likeliest matchings of every grouping. Where labels are lacking, the best groupings are searched again, harder. */
export function findCandidates(trials: readonly Trial[], terms: readonly Term[]): Candidate[] {
  const count = trials[0].votes.rows;
  const few = count <= FEW_CLASSES;
  const improve = (lists: Candidate[][], most: number, effort: Effort): Candidate[][] =>
    lists
      .sort((a, b) => b[0].evidence - a[0].evidence)
      .map((list, place) => (place < most ? rankMatchings(list[0], terms, effort) : list));
  const starts = trials.map((trial) => [judge(trial, byVotes(trial), terms)]);
  const found = improve(starts, few ? trials.length : 2, { width: 3 * count, judged: 8, climbed: 1 });
  if (trials[0].unlabelled.length === 0) return found.flat();
  return improve(found, few ? 3 : 1, {
    width: Math.min(2000, 5 * count ** 2),
    judged: 50,
    climbed: few ? 8 : 2,
  }).flat();
}

/** The evidence of the best matching that the search finds for one grouping. */
export function bestEvidence(trial: Trial, terms: readonly Term[]): number {
  return findCandidates([trial], terms)[0].evidence;
}

/** The matching that agrees most with the labelled rows. */
function byVotes({ votes, grouping }: Trial): Matching {
  return grouping.seeded
    ? range(votes.rows)
    : (emd(mapEntries(votes, (vote) => -vote)).plan.matches() as number[]);
}

/** The best matchings of a grouping, in order. Beams on the relations propose them, and exchanges improve the best. */
function rankMatchings(
  start: Candidate,
  terms: readonly Term[],
  { width, judged, climbed }: Effort,
): Candidate[] {
  const { trial } = start;
  const { relations, movable } = trial;
  const { near, mahalanobis, affine } = relations;
  const leaders = movable.length < start.matching.length ? [] : [blend(trial, terms), mahalanobis, affine];
  const proposed = leaders.map((tables) =>
    beamSearch(tables, trial.votes, width)
      .slice(0, judged)
      .map((matching) => judge(trial, matching, terms)),
  );
  const exchanges = movable.flatMap((a) =>
    movable
      .filter((b) => b < a)
      .sort((b, c) => at(near.source, a, c) - at(near.source, a, b))
      .slice(0, MOST_PARTNERS)
      .map((b) => [a, b]),
  );
  const climb = (from: Candidate): Candidate[] => {
    let best = from;
    const seen = exchanges.map(([a, b]) => {
      const next = judge(trial, best.matching.with(a, best.matching[b]).with(b, best.matching[a]), terms);
      if (next.evidence > best.evidence + 1e-9) best = next;
      return next;
    });
    return best === from ? [from, ...seen] : climb(best);
  };
  const starts = rank([start, ...proposed.flat()]);
  return rank([...starts, ...starts.slice(0, climbed).flatMap(climb)]).slice(0, KEPT);
}

/** The weighted sum of relations, each scaled alike. Their errors are partly independent, so it fits better than they do. */
function blend(trial: Trial, terms: readonly Term[]): Omit<Comparison, "chance"> {
  const count = trial.votes.rows;
  const parts = terms.flatMap(({ relation, weight }) =>
    relation ? [{ ...trial.relations[relation.name], weight: weight * relation.relevance(trial) }] : [],
  );
  const [source, target] = (["source", "target"] as const).map((side) =>
    tabulate(count, count, (a, b) =>
      sum(parts.map((part) => part.weight * at(part[side], a, b) * inverse(Math.sqrt(part.chance)))),
    ),
  );
  return { source, target };
}

/** The distinct candidates, the best first. The columns of zeros are all alike. */
function rank(candidates: readonly Candidate[]): Candidate[] {
  const key = ({ trial, matching }: Candidate): string =>
    matching.map((group) => (trial.empty.includes(group) ? "" : group)).join();
  return [...new Map(candidates.map((candidate) => [key(candidate), candidate])).values()].sort(
    (a, b) => b.evidence - a.evidence,
  );
}
