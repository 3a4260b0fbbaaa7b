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
import { centre, inverse, partitionOf } from "@coot/geometry";
import { type HeldOut, heldOutCap, neighbourMeans, range } from "@coot/geometry/internal";
import { cosine, mean } from "./algebra.ts";
import { type Fit, type Setting, solver } from "./fit.ts";
import { fitMetric, linkCost } from "./link-cost.ts";
import { rowWeightsAt } from "./shares.ts";

const FOLDS = 5;
/** Against known rows that speak for a higher accuracy, an estimate counts as this many of them. */
const ESTIMATE_WORTH = 10;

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
export function heldOutPlans(fit: Fit, known: ReadonlyMap<number, number>): Map<number, DenseMatrix> {
  const entries = [...known];
  const solve = solver(fit);
  return new Map(
    range(Math.min(FOLDS, entries.length)).flatMap((fold) => {
      const { plan } = solve(new Map(entries.filter((_, k) => k % FOLDS !== fold)));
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
export function agreementOf(
  { classes }: Setting,
  { problem }: Fit,
  plans: readonly DenseMatrix[],
  sharesAreKnown: boolean,
): number {
  if (plans.length === 0) return 0;
  const matched = range(problem.weights.length).filter((row) => problem.weights[row] > 0);
  const [first, second] = plans.map((plan) => selectRows(plan, matched));
  if (!classes) {
    const [from, to] = [first, second].map((plan) => centre(multiply(plan, problem.x)).data);
    return Math.max(0, cosine(from, to));
  }
  const count = Math.max(...problem.classes) + 1;
  const [from, to] = [first, second].map((plan) => winners(classShares(plan, problem.classes, count)));
  const same = mean(from.map((label, row) => Number(label === to[row])));
  // Both halves assume the same shares, so agreeing on a common class shows little unless those shares are borne out.
  const chance = sharesAreKnown
    ? 0
    : dot(partitionOf(from, count).sizes, partitionOf(to, count).sizes) / from.length ** 2;
  return Math.max(0, same - chance) * inverse(1 - chance);
}

/**
 * The share of X's own labels that can be predicted from its other rows, at the groups' `shares`: by the link cost, or by the
 * neighbours' vote if that does better. Labels that X cannot predict in itself cannot be carried across.
 */
export function separability(
  { landmarks, groups }: Setting,
  { columns, axes, problem }: Fit,
  shares: Float64Array,
): number {
  const { classes } = problem;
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

export function tally(outcomes: readonly { readonly right: boolean }[]): HeldOut {
  return { right: outcomes.filter(({ right }) => right).length, count: outcomes.length };
}

/** An estimate of the accuracy, corrected by the known rows that were held out. They lower it fast, and raise it slowly. */
export function withHeldOut(estimate: number, rows: HeldOut): number {
  const raised = (rows.right + ESTIMATE_WORTH * estimate) / (rows.count + ESTIMATE_WORTH);
  return raised > estimate ? raised : heldOutCap(estimate, rows);
}
