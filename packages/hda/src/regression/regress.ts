import type { Matrix } from "@coot/core/internal/matrix";
import { argmax, multiply, rowOf, sum, tabulate } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { groupMeans, inverse } from "@coot/geometry";
import { TRUSTED } from "@coot/geometry/internal";
import type { Knowledge, LinkedAlignment } from "@coot/linked/internal";
import { variance } from "simple-statistics";
import { suggestRows } from "../assess.ts";
import { batchesOf, partitionBy } from "../blocks.ts";
import { withAnchors } from "../classes.ts";
import { solutionOf } from "../linked.ts";
import { mean, range } from "../numbers.ts";
import type { Settings } from "../options.ts";
import { restore, screen, withStandIns } from "../screen.ts";
import { solveGuided, solvePlain } from "../solve.ts";
import type { Answer } from "../types.ts";
import { chanceWithin, estimateValues, type Measurements } from "./measure.ts";
import { guessValues } from "./order.ts";

/** The plans and the search see a measurement as classes: this many intervals of equal width. */
const INTERVALS = 6;

/** With fewer labelled target rows than these there is nothing to fit, and no way to check the fit. */
const LEAST_FITTED = 3;
const LEAST_CHECKED = 5;

/**
 * `adapt` for measurements. With `"coot"`, a row's value is the mean of its partners' in the plan. So it is with links,
 * unless the labelled rows show that a fit to them alone does better.
 */
export function regress(
  x: Matrix,
  y: Matrix,
  [given, stated]: readonly Measurements[],
  { anchors, batches }: Knowledge,
  alignment: LinkedAlignment | undefined,
  settings: Settings,
): Answer<number> {
  const random = createRandom(settings.seed);
  const known = withAnchors(given, stated, anchors);
  const [first, second] = screen(
    { table: x, known: given.map(() => null), batches: batchesOf(batches.x) },
    { table: y, known: known.map(() => null), batches: batchesOf(batches.y) },
  );
  const reference = given.filter((value) => value !== null);
  const level = mean(reference);
  const filling = given.includes(null)
    ? estimateValues(
        first,
        first.rows.map((row) => given[row]),
        reference,
        random,
      ).values
    : [];
  const measured = restore(first, filling, () => level).map((value, row) => given[row] ?? value);
  const { classOf, count, classes: intervals } = cutIntoIntervals(measured);
  const source = withStandIns(x, first, intervals);
  const classes = known.map((value) => (value === null ? null : classOf(value)));
  const labelled = second.rows.filter((row) => known[row] !== null);

  const guess =
    labelled.length < LEAST_FITTED
      ? guessValues(source, measured, { ...second, known: second.rows.map((row) => classes[row]) }, random)
      : undefined;
  const fit = estimateValues(second, guess ?? second.rows.map((row) => known[row]), measured, random);
  const fitted = restore(second, fit.values, () => level);
  const solution = alignment
    ? solutionOf(alignment)
    : settings.method === "coot"
      ? solvePlain({ ...source, table: x }, y, classes, settings)
      : solveGuided(
          source,
          withStandIns(
            y,
            second,
            known.map((value, row) => classOf(value ?? fitted[row])),
          ),
          settings,
        );

  const unit = inverse(variance(measured));
  const errorOf = (values: ArrayLike<number>, rows: readonly number[], truth: Measurements): number =>
    unit * mean(rows.map((row) => (values[row] - (truth[row] as number)) ** 2));
  const checked = labelled.length >= LEAST_CHECKED;
  const carried = alignment && carryOver(alignment, measured);
  // The links never saw the target's values, so all of those are held out.
  const linkError = carried && (checked ? errorOf(carried.values, labelled, known) : unit * carried.lost);
  const byLinks =
    carried && linkError !== undefined && (!checked || 1 - linkError > fit.explained)
      ? { ...carried, error: linkError }
      : undefined;
  const estimates =
    byLinks?.values ??
    (settings.method === "coot"
      ? solution.samples.transpose().project(tabulate(x.rows, 1, (row) => measured[row])).data
      : fitted);
  const explained = byLinks ? 1 - byLinks.error : fit.explained - errorOf(estimates, second.rows, fitted);
  const vouched = checked || (byLinks !== undefined && alignment?.trusted === true);
  const trusted = !known.includes(null) || (vouched && explained >= TRUSTED);

  // Two independent values differ by twice their variance.
  const chances = fit.confidence.map((chance) =>
    !vouched && (guess || byLinks) ? chanceWithin(2) : byLinks ? chanceWithin(byLinks.error) : chance,
  );
  const confidence = restore(second, chances, () => 0).map((chance, row) =>
    known[row] === null ? chance : 1,
  );
  const values = known.map((value, row) => value ?? estimates[row]);
  const doubt = vouched
    ? `the values are likely to explain only about ${Math.floor(100 * Math.max(0, explained))}% of the variance`
    : `with fewer than ${LEAST_CHECKED} labelled target rows the values cannot be checked, and may run the wrong way`;
  const looked = { points: fit.space.points, sample: fit.space.sample.map((i) => second.rows[i]) };
  return {
    ...solution,
    labels: values,
    values,
    confidence,
    unmatched: second.wild.filter((row) => known[row] === null),
    wildRows: { source: first.wild, target: second.wild },
    constantColumns: { source: first.constant, target: second.constant },
    trusted,
    ...(trusted ? {} : { doubt, rowsToLabel: suggestRows(looked, classes, confidence, count, random) }),
  };
}

/** The interval of each value, and of any other value the one whose mean is nearest. Empty intervals are left out. */
function cutIntoIntervals(values: readonly number[]): {
  classes: number[];
  count: number;
  classOf(value: number): number;
} {
  const [low, high] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  const intervals = partitionBy(
    values.map((value) =>
      Math.min(INTERVALS - 1, Math.floor((INTERVALS * (value - low)) / (high - low || 1))),
    ),
  );
  const levels = groupMeans(
    tabulate(values.length, 1, (row) => values[row]),
    intervals,
  ).data;
  return {
    classes: Array.from(intervals.groups),
    count: levels.length,
    classOf: (value: number): number => argmax(levels.map((level) => -Math.abs(level - value))),
  };
}

/** Each target row's mean over its partners in the plan, and the mean variance of the partners about that. */
function carryOver(
  { pooled: { groups, plan } }: LinkedAlignment,
  measured: readonly number[],
): { values: number[]; lost: number } {
  const level = mean(measured);
  const moments = multiply(
    plan,
    groupMeans(
      tabulate(measured.length, 2, (row, k) => (measured[row] - level) ** (k + 1)),
      groups,
    ),
  );
  const rows = range(plan.rows).map((row) =>
    rowOf(moments, row).map((moment) => moment * inverse(sum(rowOf(plan, row)))),
  );
  return {
    values: rows.map(([first]) => level + first),
    lost: mean(rows.map(([first, second]) => Math.max(0, second - first ** 2))),
  };
}
