import { argmax, tabulate } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { groupMeans, inverse } from "@coot/geometry";
import type { Table } from "@coot/geometry/internal";
import { variance } from "simple-statistics";
import { suggestRows, TRUSTED } from "../assess.ts";
import { partitionBy } from "../blocks.ts";
import { mean } from "../numbers.ts";
import type { Settings } from "../options.ts";
import { solveGuided, solvePlain } from "../solve.ts";
import type { Answer } from "../types.ts";
import { estimateValues, type Measurements } from "./measure.ts";
import { guessValues } from "./order.ts";

/** The plans and the search see a measurement as classes: this many intervals of equal width. */
const INTERVALS = 6;

/** With fewer labelled target rows than these there is nothing to fit, and no way to check the fit. */
const LEAST_FITTED = 3;
const LEAST_CHECKED = 5;

/** The chance that two independent Gaussian values lie within half a standard deviation of each other. */
const GUESS = 0.28;

/** `adapt` for measurements. With `"coot"`, a row's value is the mean of its partners' in the plan. */
export function regress(
  x: Table,
  y: Table,
  [given, known]: readonly Measurements[],
  settings: Settings,
): Answer<number> {
  const random = createRandom(settings.seed);
  const reference = given.filter((value) => value !== null);
  const filling = given.includes(null) ? estimateValues(x, given, reference, random).values : [];
  const measured = given.map((value, row) => value ?? filling[row]);
  const column = tabulate(x.rows, 1, (row) => measured[row]);
  const [low, high] = [measured.reduce((a, b) => Math.min(a, b)), measured.reduce((a, b) => Math.max(a, b))];
  const intervals = partitionBy(
    measured.map((value) =>
      Math.min(INTERVALS - 1, Math.floor((INTERVALS * (value - low)) / (high - low || 1))),
    ),
  );
  const levels = groupMeans(column, intervals).data;
  const classOf = (value: number): number => argmax(levels.map((level) => -Math.abs(level - value)));
  const source = { table: x, classes: Array.from(intervals.groups) };
  const classes = known.map((value) => (value === null ? null : classOf(value)));
  const labelled = known.filter((value) => value !== null).length;

  const guess = labelled < LEAST_FITTED ? guessValues(source, measured, y, classes, random) : undefined;
  const fitted = estimateValues(y, guess ?? known, measured, random);
  const solution =
    settings.method === "coot"
      ? solvePlain(source, y, classes, settings)
      : solveGuided(
          source,
          { table: y, classes: known.map((value, row) => classOf(value ?? fitted.values[row])) },
          settings,
        );
  const estimates =
    settings.method === "coot" ? solution.samples.transpose().project(column).data : fitted.values;
  const values = known.map((value, row) => value ?? estimates[row]);

  const departure =
    mean(fitted.values.map((value, row) => (value - estimates[row]) ** 2)) * inverse(variance(measured));
  const explained = fitted.explained - departure;
  const doubt =
    labelled < LEAST_CHECKED
      ? `with fewer than ${LEAST_CHECKED} labelled target rows the values cannot be checked, and may run the wrong way`
      : `the values are likely to explain only about ${Math.floor(100 * Math.max(0, explained))}% of the variance`;
  const trusted = labelled === y.rows || (labelled >= LEAST_CHECKED && explained >= TRUSTED);
  const confidence = known.map((value, row) => (value !== null ? 1 : guess ? GUESS : fitted.confidence[row]));
  return {
    ...solution,
    labels: values,
    values,
    confidence,
    method: settings.method,
    absentClasses: [],
    trusted,
    ...(trusted
      ? { rowsToLabel: [] }
      : { doubt, rowsToLabel: suggestRows(fitted.space, classes, confidence, levels.length, random) }),
  };
}
