import { tabulate } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { centre, coordinates, inverse, unitColumns } from "@coot/geometry";
import { cumulativeStdNormalProbability, standardDeviation } from "simple-statistics";
import type { PartlyLabelledTable } from "../blocks.ts";
import { at, leadingColumns, mean, pairQuantiles } from "../numbers.ts";
import { embed, extend, graphSpectrum, type Space } from "../search/space.ts";
import { regressProcess } from "./process.ts";

/** The measurement of each row, or `null` where it is unknown. */
export type Measurements = readonly (number | null)[];

export interface Measured {
  readonly space: Space;
  /** The estimates, of the labelled rows too. */
  readonly values: number[];
  /** The probability that each value is within half a standard deviation of the truth. */
  readonly confidence: number[];
  /** The share of the variance that the values are expected to explain. */
  readonly explained: number;
}

/** The chance that a Gaussian error of this variance is less than a half. */
export function chanceWithin(variance: number): number {
  return 2 * cumulativeStdNormalProbability(1 / (2 * Math.sqrt(variance))) - 1;
}

/** The process takes time in the cube of the labels, so it uses at most this many. */
const MOST_LABELS = 400;

/** The graph's smoothest modes that serve as coordinates. */
const MODES = 4;

/**
 * Estimates the unknown measurements of a table from its known ones. `reference` holds the source's measurements, which
 * give the prior mean and variance. Transport to their distribution is mixed in as far as it lowers the error on the
 * labelled rows, each left out in turn.
 */
export function estimateValues(
  { table, batches }: Omit<PartlyLabelledTable, "known">,
  known: Measurements,
  reference: readonly number[],
  random: Random,
): Measured {
  const [level, deviation] = [mean(reference), standardDeviation([...reference])];
  const space = embed(
    { table, batches, known: known.map((value) => (value === null ? null : 0)) },
    1,
    random,
  );
  const given = space.sample.map((row) => known[row]);
  const rows = random
    .permutation(given.length)
    .filter((i) => given[i] !== null)
    .slice(0, MOST_LABELS);
  const [y, sorted] = [rows.map((i) => given[i] as number), reference.toSorted((a, b) => a - b)].map((list) =>
    list.map((value) => (value - level) * inverse(deviation)),
  );
  const modes = coordinates(graphSpectrum(space, MODES, random), MODES, 1 / 2);
  const choices = [
    space.linear,
    leadingColumns(space.linear, 2),
    unitColumns(space.linear),
    space.points,
    modes,
  ];
  const { means, variances } = regressProcess(choices.map(centre), rows, y);

  const moved = pairQuantiles(means, sorted);
  const errorOf = (guesses: readonly number[]): number =>
    mean(rows.map((i, k) => (guesses[i] - y[k]) ** 2)) + 1e-12;
  const share = 1 / (1 + (errorOf(moved) / errorOf(means)) ** (rows.length / 2));
  const mixed = means.map((value, i) => value + share * (moved[i] - value));

  const all = extend(
    space,
    tabulate(means.length, 2, (i, k) => (k === 0 ? mixed[i] : variances[i])),
    random,
  );
  return {
    space,
    values: known.map((_, row) => level + deviation * at(all, row, 0)),
    confidence: known.map((_, row) => chanceWithin(at(all, row, 1))),
    explained: 1 - Math.max(errorOf(mixed), mean(variances)),
  };
}
