import { argmax } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { groupMeans, kmeans, squaredDistance } from "@coot/geometry";
import { type Known, regimeOf } from "./classes.ts";
import { mean, range } from "./numbers.ts";
import type { Finding } from "./search/search.ts";
import type { Space } from "./search/space.ts";
import type { Assessment } from "./types.ts";

/** Labels are trusted if this share of them is expected to be right, and values if they explain this share of the variance. */
export const TRUSTED = 0.75;

/** Below this margin, whole classes may well be swapped. */
const LOW_MARGIN = 0.5;

const LEAST_SUGGESTED = 5;
const MOST_SUGGESTED = 20;

/** Judges labels by their chances of being right, which for another method may be lower than the search's own. */
export function assess(
  finding: Finding,
  known: Known,
  chances: readonly number[],
  classes: number,
  random: Random,
): Assessment {
  const open = range(known.length).filter((row) => known[row] === null);
  const [expected, own] = [chances, finding.confidence].map((list) => mean(open.map((row) => list[row])));
  if (open.length === 0 || expected >= TRUSTED) return { trusted: true, rowsToLabel: [] };
  const cause =
    own >= TRUSTED
      ? "the plan disagrees with the target's own clusters, which the default method follows"
      : finding.margin < LOW_MARGIN
        ? "another matching of the classes also fits, so whole classes may be swapped"
        : regimeOf(known, classes) === "unlabelled"
          ? "most classes have no labelled row, and their geometry does not settle which is which"
          : "the classes do not form distinct clusters in the target";
  return {
    trusted: false,
    doubt: `only about ${Math.floor(100 * expected)}% of the predicted labels are likely to be right: ${cause}`,
    rowsToLabel: suggestRows(finding.space, known, chances, classes, random),
  };
}

/** Splits the target into small clusters, and picks the most central row of those without a label, the most doubtful first. */
export function suggestRows(
  { sample, points }: Pick<Space, "sample" | "points">,
  known: Known,
  chances: readonly number[],
  classes: number,
  random: Random,
): number[] {
  const wanted = Math.min(MOST_SUGGESTED, Math.max(LEAST_SUGGESTED, classes));
  const labelled = sample.filter((row) => known[row] !== null).length;
  const partition = kmeans(points, Math.min(sample.length, wanted + Math.min(labelled, 100)), random, {
    starts: 3,
  });
  const centres = groupMeans(points, partition);
  const picks = range(centres.rows).flatMap((group) => {
    const open = range(sample.length).filter(
      (i) => partition.groups[i] === group && known[sample[i]] === null,
    );
    if (open.length === 0) return [];
    const central = open[argmax(open.map((i) => -squaredDistance(points, i, centres, group)))];
    const errors = open.length * mean(open.map((i) => 1 - chances[sample[i]]));
    return [{ row: sample[central], gain: errors / (1 + partition.sizes[group] - open.length) }];
  });
  return picks
    .sort((a, b) => b.gain - a.gain)
    .slice(0, wanted)
    .map(({ row }) => row);
}
