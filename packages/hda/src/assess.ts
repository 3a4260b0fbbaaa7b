import { argmax } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { groupMeans, squaredDistance } from "@coot/geometry";
import { type HeldOut, heldOutCap, TRUSTED } from "@coot/geometry/internal";
import type { Known } from "./classes.ts";
import { mean, range } from "./numbers.ts";
import { cluster } from "./search/populations.ts";
import type { Finding } from "./search/search.ts";
import type { Assessment } from "./types.ts";

const LEAST_SUGGESTED = 5;
const MOST_SUGGESTED = 20;

/** How many of these labels the search predicted rightly when they were held out, if any were. */
export function tallyHeldOut({ heldOut }: Finding, known: Known): HeldOut | undefined {
  const tested = [...heldOut].filter(([row]) => known[row] !== null);
  return tested.length === 0
    ? undefined
    : { right: tested.filter(([row, c]) => known[row] === c).length, count: tested.length };
}

/** The search's confidence, scaled down so that its mean is no more than the held-out labels bear out. */
export function capByHeldOut(finding: Finding, known: Known): readonly number[] {
  const tally = tallyHeldOut(finding, known);
  const expected = meanOfPredicted(finding, known, finding.confidence);
  if (tally === undefined || expected === 0) return finding.confidence;
  // Half a standard error is taken off the score. Between two classes, a guess gets 15 of 20 right once in 24 times.
  const { right, count } = tally;
  const doubted = right - Math.sqrt((right * (count - right)) / count) / 2;
  const factor = heldOutCap(expected, { right: doubted, count }) / expected;
  return finding.confidence.map((chance, row) => (known[row] === null ? factor * chance : chance));
}

/** The classes that another naming exchanges, if that naming is at least a third as likely as the best. */
export function tiedIn({ margin, contested }: Finding): readonly number[] {
  return margin < 1 / 2 && contested.length > 1 ? contested : [];
}

/** Judges labels by their chances of being right, which for another method may be lower than the search's own. */
export function assess(
  finding: Finding,
  known: Known,
  chances: readonly number[],
  classes: number,
  random: Random,
): Assessment {
  const open = known.filter((label) => label === null).length;
  const expected = meanOfPredicted(finding, known, chances);
  const mostlyUnmatched = 2 * finding.unmatched.length > open;
  if (open === 0 || (expected >= TRUSTED && !mostlyUnmatched)) return { trusted: true, rowsToLabel: [] };
  return {
    trusted: false,
    doubt: mostlyUnmatched
      ? "most of the unlabelled rows fit no class"
      : `only about ${Math.floor(100 * expected)}% of the predicted labels are likely to be right: ${causeOfDoubt(finding, known)}`,
    rowsToLabel: suggestRows(finding, known, chances, classes, random),
  };
}

function causeOfDoubt(finding: Finding, known: Known): string {
  const tally = tallyHeldOut(finding, known);
  if (meanOfPredicted(finding, known, capByHeldOut(finding, known)) >= TRUSTED)
    return "the plan disagrees with the target's own clusters, which the default method follows";
  if (tally && tally.right < TRUSTED * tally.count)
    return `only ${tally.right} of ${tally.count} known labels were predicted rightly when they were held out`;
  if (tiedIn(finding).length > 0)
    return "another naming of the groups fits about as well, so whole classes may be swapped";
  if (finding.lead < 1)
    return "the source fits the target no better than it does with its classes moved to random places";
  return finding.lead < Infinity
    ? "several classes have no labelled row, and their geometry does not settle which is which"
    : "the classes do not form distinct clusters in the target";
}

/** The mean over the rows that have no given label and are not unmatched. */
function meanOfPredicted({ unmatched }: Finding, known: Known, values: readonly number[]): number {
  const left = new Set(unmatched);
  return mean(values.filter((_, row) => known[row] === null && !left.has(row)));
}

/** Splits the target into small clusters, and picks the most central row of those without a label, the most doubtful first. */
export function suggestRows(
  { sample, points }: Pick<Finding, "sample" | "points">,
  known: Known,
  chances: readonly number[],
  classes: number,
  random: Random,
): number[] {
  const wanted = Math.min(MOST_SUGGESTED, Math.max(LEAST_SUGGESTED, classes));
  const labelled = sample.filter((row) => known[row] !== null).length;
  const partition = cluster(
    points,
    Math.min(sample.length, wanted + Math.min(labelled, MOST_SUGGESTED)),
    random,
  );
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
