import { emd } from "@coot/core";
import { range } from "../numbers.ts";
import { beamSearch } from "./beam.ts";
import type { Cue } from "./cues.ts";
import { type Clues, exchange, type Judged, judge, type Matching } from "./evidence.ts";

/** The cues that each lead a search of their own: one for each kind of map between the two sides. */
const LEADERS: readonly Cue["name"][] = ["distance", "mahalanobis", "affine", "angle"];

const BEAM_WIDTH = 400;

/** How many of a beam's matchings are judged on all the cues, and how many of those are then improved. */
const JUDGED = 60;
const CLIMBED = 2;

/** A smaller gain in evidence is rounding. */
const LEAST_GAIN = 1e-9;

/** The best matching found for one grouping, followed by its rivals in order. */
export function rankMatchings(clues: Clues): Judged[] {
  const beams = clues.cues
    .filter(({ name }) => LEADERS.includes(name))
    .map((cue) => beamSearch(cue, clues.votes, BEAM_WIDTH).slice(0, JUDGED))
    .map((matchings) => rank(matchings.map((matching) => judge(clues, matching))));
  const starts = rank([...beams.flatMap((beam) => beam.slice(0, CLIMBED)), judge(clues, byVotes(clues))]);
  const peaks = rank(starts.map((start) => climb(clues, start)));
  const neighbours = pairs(clues.votes.rows).map(([a, b]) => exchange(clues, peaks[0], a, b));
  return rank([...peaks, ...neighbours, ...beams.flat()]);
}

/** The matching that agrees most with the labelled rows. */
function byVotes({ votes }: Clues): Matching {
  return emd({ ...votes, data: votes.data.map((vote) => -vote) }).plan.matches() as number[];
}

/** Exchanges the groups of two classes for as long as that raises the evidence. */
function climb(clues: Clues, start: Judged): Judged {
  const moves = pairs(start.matching.length);
  let current = start;
  for (let before = -Infinity; current.evidence > before + LEAST_GAIN; ) {
    before = current.evidence;
    for (const [a, b] of moves) {
      const next = exchange(clues, current, a, b);
      if (next.evidence > current.evidence) current = next;
    }
  }
  return current;
}

function pairs(count: number): [number, number][] {
  return range(count).flatMap((a) => range(a).map((b): [number, number] => [a, b]));
}

/** The distinct matchings, the most evidence first. */
function rank(list: readonly Judged[]): Judged[] {
  const distinct = new Map(list.map((judged) => [judged.matching.join(), judged]));
  return [...distinct.values()].sort((a, b) => b.evidence - a.evidence);
}
