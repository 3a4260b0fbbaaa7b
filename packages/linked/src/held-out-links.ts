// Each half of the links aligns the tables without the other half, and then predicts it.
import type { DenseMatrix } from "@coot/core";
import { dot, multiply, sum } from "@coot/core/internal/matrix";
import { groupMeans, inverse } from "@coot/geometry";
import { range, submatrix } from "@coot/geometry/internal";
import { weightedMean } from "./algebra.ts";
import { descend } from "./descent.ts";
import type { Fit, Setting } from "./fit.ts";
import { fitMetric, linkAxes, linkCost } from "./link-cost.ts";
import { momentsOf, standardiseBy } from "./moments.ts";
import { both } from "./pairs.ts";
import { rowWeightsAt } from "./shares.ts";

export interface LinkCheck {
  /** The plan that each half of the links gave. There is none for a single link. */
  readonly plans: readonly DenseMatrix[];
  /** Of the links whose column differs between the groups of X, how many were predicted with the right sign. */
  readonly right: number;
  readonly count: number;
  /** How well the held-out columns of Y follow their prediction, as a share of how well those of X do. */
  readonly correlation: number;
  /** `"open"` means that the tables have too little structure, or the links are too few, to tell. */
  readonly verdict: "confirmed" | "contradicted" | "open";
  /** The positions of the single links that fail although the others hold. */
  readonly failed: readonly number[];
}

interface Prediction {
  readonly link: number;
  /** The correlation of a column of Y with the mean of the groups that the plan sends to each row. */
  readonly found: number;
  /** The correlation of its partner in X with the mean of each row's own group. */
  readonly expected: number;
}

/** A result is clear if it is this many standard errors from chance. */
const CLEAR = 3;
/** The held-out correlation from which links are confirmed, and below which they are contradicted. */
const CORRELATION = { confirmed: 0.45, contradicted: 0.2 };
/** Fewer links cannot be told from chance by their signs. */
const FEWEST_CONTRADICTED = 6;

export function checkLinks(setting: Setting, fit: Fit): LinkCheck {
  const all = range(fit.links.length);
  const halves = all.length < 2 ? [] : [0, 1].map((half) => all.filter((link) => link % 2 === half));
  const plans = halves.map((half) => planFrom(setting, fit, half));
  const predictions = plans
    .flatMap((plan, half) => predict(setting, fit, plan, halves[1 - half]))
    .filter(({ expected }) => expected > 0);
  const error = 1 / Math.sqrt(sum(fit.problem.weights));
  const weights = predictions.map(({ expected }) => expected ** 2);
  const terms = predictions.map(({ found }, k) => weights[k] * found);
  const [total, size] = [sum(terms), sum(terms.map(Math.abs))];
  const correlation =
    total *
    inverse(
      dot(
        weights,
        predictions.map(({ expected }) => expected),
      ),
    );

  // If the names were arbitrary, each term would be as likely to be negative as positive.
  const beyondChance = total >= size / 2 || total >= CLEAR * Math.sqrt(dot(terms, terms));
  const confirmed = beyondChance && correlation >= CORRELATION.confirmed;
  const telling = predictions.filter(({ expected }) => expected > CLEAR * error);
  // A low correlation alone may only mean that Y is noisy.
  const contradicted =
    !beyondChance && telling.length >= FEWEST_CONTRADICTED && correlation < CORRELATION.contradicted;
  return {
    plans,
    right: telling.filter(({ found }) => found > 0).length,
    count: telling.length,
    correlation,
    verdict: confirmed ? "confirmed" : contradicted ? "contradicted" : "open",
    failed: predictions
      .filter(({ found, expected }) => beyondChance && found + CLEAR * error < (correlation * expected) / 2)
      .map(({ link }) => link),
  };
}

function planFrom(
  { groups, random }: Setting,
  { columns, problem }: Fit,
  links: readonly number[],
): DenseMatrix {
  const { x, y } = both((side) => submatrix(columns[side], range(columns[side].rows), links));
  const metric = fitMetric(x, linkAxes({ x, y }, random), groups);
  return descend(problem, linkCost(metric, y), new Map()).plan;
}

function predict(
  { groups }: Setting,
  { columns, problem }: Fit,
  plan: DenseMatrix,
  links: number[],
): Prediction[] {
  const { x, y } = both((side) => submatrix(columns[side], range(columns[side].rows), links));
  const total = sum(problem.weights);
  const rowMasses = problem.weights.map((weight) => weight / total);
  const masses = weightedMean(plan, rowMasses);
  const means = groupMeans(standardiseBy(x, momentsOf(x, rowWeightsAt(groups, masses))), groups);
  const between = momentsOf(means, masses).variances;
  // The means of small groups differ this much by chance.
  const chance = sum(masses.map((mass, g) => (mass * (1 - mass)) / groups.sizes[g]));
  const predicted = multiply(plan, means);
  const actual = standardiseBy(y, momentsOf(y, rowMasses));
  const products = { ...actual, data: actual.data.map((value, k) => value * predicted.data[k]) };
  const covariances = weightedMean(products, rowMasses);
  return links.map((link, k) => ({
    link,
    found: covariances[k] * inverse(Math.sqrt(between[k])),
    expected: Math.sqrt(Math.max(0, between[k] - chance)),
  }));
}
