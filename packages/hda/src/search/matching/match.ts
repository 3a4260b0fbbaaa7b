import { emd } from "@coot/core";
import { sum, tabulate } from "@coot/core/internal/matrix";
import { at } from "../entries.ts";
import { range, ratio } from "../numbers.ts";
import { beamSearch, type Tables } from "./beam.ts";
import type { Cue } from "./cues.ts";
import { type Clues, exchange, type Judged, judge, type Matching } from "./evidence.ts";

/** The cues that each lead a search of their own: one for each kind of map between the two sides. */
const LEADERS: readonly Cue["name"][] = ["distance", "mahalanobis", "affine", "angle"];

/** How many of a beam's matchings are judged on all the cues, and how many of those are then improved. */
const JUDGED = 60;
const CLIMBED = 3;

/** A smaller gain in evidence is rounding. */
const LEAST_GAIN = 1e-9;

/** The best matching that beams of the given width find for one grouping, followed by its rivals in order. */
export function rankMatchings(clues: Clues, width: number): Judged[] {
  const leaders = clues.cues.filter(({ name }) => LEADERS.includes(name));
  const beams = [...leaders, blend(leaders)]
    .map((tables) => beamSearch(tables, clues.votes, width).slice(0, JUDGED))
    .map((matchings) => rank(matchings.map((matching) => judge(clues, matching))));
  const starts = rank([...beams.flatMap((beam) => beam.slice(0, CLIMBED)), judge(clues, byVotes(clues))]);
  const peaks = rank(starts.map((start) => climb(clues, start)));
  const neighbours = pairs(clues.votes.rows).map(([a, b]) => exchange(clues, peaks[0], a, b));
  return rank([...peaks, ...neighbours, ...beams.flat()]);
}

/** The sum of several relations, each scaled alike. Their errors are partly independent, so it fits better than they do. */
function blend(cues: readonly Cue[]): Tables {
  const count = cues[0].source.rows;
  const [source, target] = (["source", "target"] as const).map((side) =>
    tabulate(count, count, (a, b) =>
      sum(cues.map((cue) => ratio(at(cue[side], a, b), Math.sqrt(cue.chance)))),
    ),
  );
  return { source, target };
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
