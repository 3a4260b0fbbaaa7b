// What a pair that a list leaves out means: a count of 0, or a rating that nobody gave.
import type { SparseMatrix } from "@coot/core";
import type { Table } from "@coot/io";

export type Absent = "zero" | "missing";

export interface Verdict {
  readonly absent: Absent;
  /** Ends the sentence "It is read as ..., since". */
  readonly reason: string;
  /** Whether the file says so itself, or only its values suggest it. */
  readonly stated: boolean;
}

const COUNTS =
  /(^|[^a-z])(n|num|number|counts?|plays?|freq|frequency|quantity|qty|umis?|reads|clicks|views|visits|votes|purchases|abundance|tf[ _-]?idf)([^a-z]|$)/i;
const RATINGS =
  /rating|(^|[^a-z])(rate|stars?|scores?|grades?|marks?|overall|liked?|response|answer)([^a-z]|$)/i;
/** A rating scale has at most so many steps: 0 to 10 in halves. */
const MOST_STEPS = 21;
/** The top of a scale is in common use, where the largest of some counts is rare. */
const TOP_SHARE = 0.02;

/** Ratings lie on a short scale, and each pair has one. Counts start from 1, grow rarer as they rise, and never list a 0. */
export function judgeAbsent({ values }: SparseMatrix, list: Table["list"]): Verdict {
  const heading = list?.valueHeading;
  const words = heading?.replace(/([a-z])([A-Z])/g, "$1 $2") ?? "";
  const stated = COUNTS.test(words) ? "zero" : RATINGS.test(words) ? "missing" : undefined;
  if (stated) return { absent: stated, reason: `its values are headed "${heading}"`, stated: true };

  const guess = (absent: Absent, reason: string): Verdict => ({ absent, reason, stated: false });
  const tally = new Map<number, number>();
  let [least, most] = [Infinity, -Infinity];
  for (const value of values) {
    [least, most] = [Math.min(least, value), Math.max(most, value)];
    if (tally.size <= MOST_STEPS) tally.set(value, (tally.get(value) ?? 0) + 1);
  }
  if (least === most) return guess("zero", "all its values are the same");
  if ((list?.repeatedPairs ?? 0) > values.length / 10) return guess("zero", "many of its pairs are repeated");
  if (least < 0) return guess("missing", "it has values below 0");
  const scale = `its values lie on a scale from ${least} to ${most}`;
  if (tally.size > MOST_STEPS) {
    if (least === 0) return guess("missing", "it lists zeros of its own");
    const averages = least >= 1 && most <= 10 && !values.every(Number.isInteger);
    return averages ? guess("missing", scale) : guess("zero", "its values lie on no short scale");
  }
  const frequencies = [...tally].sort(([a], [b]) => a - b).map(([, frequency]) => frequency);
  // Sampling noise must not hide a fall.
  const falls = frequencies.every(
    (frequency, k) => k === 0 || frequency < frequencies[k - 1] + 2 * Math.sqrt(frequency),
  );
  const top = frequencies[frequencies.length - 1];
  const tailsOff = top < TOP_SHARE * values.length || (falls && 2 * top < frequencies[0]);
  if (least === 0) return guess("missing", "it lists zeros of its own");
  return tailsOff ? guess("zero", "its largest values are rare") : guess("missing", scale);
}
