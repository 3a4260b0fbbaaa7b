// How many of the labels are right, judged from evidence that a user could check.
import type { DenseMatrix } from "@coot/core";
import {
  argmax,
  dot,
  multiply,
  rowOf,
  selectRows,
  squaredDistances,
  sum,
  tabulate,
  transpose,
} from "@coot/core/internal/matrix";
import { centre, partitionOf } from "@coot/geometry";
import { neighbourMeans, range } from "@coot/geometry/internal";
import { cosine, mean } from "./algebra.ts";
import { descend } from "./descent.ts";
import type { Fit, Setting } from "./fit.ts";
import { fitMetric, linkCost } from "./link-cost.ts";
import { rowWeightsAt } from "./shares.ts";

/** Of `count` things that were hidden in turn, `right` were predicted rightly. */
export interface Tally {
  readonly right: number;
  readonly count: number;
}

const FOLDS = 5;
/** An estimate counts as this many known rows: few, against evidence that lowers it, and more against that which raises it. */
const ESTIMATE_WORTH = [2, 10];

/** Rows x classes: the plan's mass, summed over the groups of each class. */
export function classShares(plan: DenseMatrix, classes: readonly number[], count: number): DenseMatrix {
  return multiply(
    plan,
    tabulate(classes.length, count, (g, c) => Number(classes[g] === c)),
  );
}

export function winners(shares: DenseMatrix): number[] {
  return range(shares.rows).map((row) => argmax(rowOf(shares, row)));
}

/** For each known row of Y, its row of the plan in a solve that was not told of it. */
export function heldOutPlans(
  { problem, linkCost }: Fit,
  known: ReadonlyMap<number, number>,
): Map<number, DenseMatrix> {
  const entries = [...known];
  return new Map(
    range(Math.min(FOLDS, entries.length)).flatMap((fold) => {
      const { plan } = descend(problem, linkCost, new Map(entries.filter((_, k) => k % FOLDS !== fold)));
      return entries
        .filter((_, k) => k % FOLDS === fold)
        .map(([row]) => [row, selectRows(plan, [row])] as const);
    }),
  );
}

/** The share of X that lies nearer than `group` to where a row of the plan points: 0 is perfect, and 0.5 chance. */
export function shareNearer(
  { groups }: Setting,
  { problem }: Fit,
  planRow: DenseMatrix,
  group: number,
): number {
  const { data } = squaredDistances(multiply(planRow, problem.x), problem.x);
  return sum(groups.shares.map((share, g) => (share * (1 + Math.sign(data[group] - data[g]))) / 2));
}

/**
 * How far the plans from the two halves of the links agree, from 0 to 1. With classes it is the share of the matched rows
 * that get the same one. Without, it is the correlation between the places in X that the rows are sent to.
 */
export function agreementOf({ classes }: Setting, { problem }: Fit, plans: readonly DenseMatrix[]): number {
  if (plans.length === 0) return 0;
  const matched = range(problem.weights.length).filter((row) => problem.weights[row] > 0);
  const [first, second] = plans.map((plan) => selectRows(plan, matched));
  if (!classes) {
    const [from, to] = [first, second].map((plan) => centre(multiply(plan, problem.x)).data);
    return Math.max(0, cosine(from, to));
  }
  const count = Math.max(...problem.classes) + 1;
  const [from, to] = [first, second].map((plan) => winners(classShares(plan, problem.classes, count)));
  return mean(from.map((label, row) => Number(label === to[row])));
}

/**
 * The share of X's own labels that can be predicted from its other rows, at the shares of Y: by the link cost, or by the
 * neighbours' vote if that does better. Labels that X cannot predict in itself cannot be carried across.
 */
export function separability({ landmarks, groups }: Setting, { columns, axes, problem }: Fit): number {
  const { classes, shares } = problem;
  const rows = range(columns.x.rows);
  const truth = rows.map((row) => classes[groups.groups[row]]);
  const count = Math.max(...classes) + 1;
  const members = tabulate(rows.length, count, (row, c) => Number(truth[row] === c));
  const byVote = winners(neighbourMeans(landmarks.x.neighbours, members));

  const byCost: number[] = [];
  for (const fold of range(Math.min(FOLDS, rows.length))) {
    const [hidden, shown] = [true, false].map((inFold) =>
      rows.filter((row) => (row % FOLDS === fold) === inFold),
    );
    const partition = partitionOf(
      shown.map((row) => groups.groups[row]),
      classes.length,
    );
    const metric = fitMetric(selectRows(columns.x, shown), axes, partition);
    const costs = transpose(linkCost(metric, selectRows(columns.x, hidden)));
    for (const [k, row] of hidden.entries())
      byCost[row] =
        classes[
          argmax(rowOf(costs, k).map((cost, g) => Math.log(shares[g] * Math.sign(partition.sizes[g])) - cost))
        ];
  }
  const weights = rowWeightsAt(groups, shares);
  return Math.max(
    ...[byVote, byCost].map((labels) =>
      dot(
        weights,
        labels.map((label, row) => Number(label === truth[row])),
      ),
    ),
  );
}

/** An estimate of the accuracy, corrected by the known rows that were held out. */
export function withHeldOut(estimate: number, { right, count }: Tally): number {
  return Math.min(...ESTIMATE_WORTH.map((worth) => (right + worth * estimate) / (count + worth)));
}
