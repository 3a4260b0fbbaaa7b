// From the solution on the landmarks to an answer for every row.
import type { DenseMatrix } from "@coot/core";
import { rowOf, selectRows, sum } from "@coot/core/internal/matrix";
import { StoredPlan } from "@coot/core/internal/plan";
import { inverse, partitionOf } from "@coot/geometry";
import { neighbourMeans, range } from "@coot/geometry/internal";
import { classShares, winners } from "./accuracy.ts";
import { combine, mean } from "./algebra.ts";
import type { Assessment } from "./assess.ts";
import type { Chosen } from "./choose-links.ts";
import type { Solution } from "./descent.ts";
import { cloudsOf, FOREIGN, type Setting } from "./fit.ts";
import { type Both, both, endOf } from "./pairs.ts";
import { columnCorrelations, FEATURE_EPSILON, matchColumns, rowPlan } from "./plans.ts";
import type { LinkedAlignment, LinkedProblem } from "./types.ts";
import { foreignness } from "./unmatched.ts";

export function readOff(
  problem: LinkedProblem,
  setting: Setting,
  { fit, check, opposed }: Chosen,
  { plan, history, status, objective }: Solution,
  accuracy: number,
  wild: Both<readonly number[]>,
): Omit<LinkedAlignment, keyof Assessment> {
  const { landmarks, groups, random } = setting;
  const { nearest } = landmarks.y;
  const own = problem.classes.y ?? nearest.map(() => -1);
  const count = 1 + [groups.classes, own, problem.classes.x ?? []].flat().reduce((a, b) => Math.max(a, b));
  const sharesOf = (some: DenseMatrix): DenseMatrix =>
    selectRows(classShares(some, groups.classes, count), nearest);
  const probabilities = sharesOf(plan);
  for (const [row, label] of own.entries()) if (label >= 0) rowOf(probabilities, row).fill(0)[label] = 1;
  const labels = winners(probabilities);

  const anchored = both((side) => new Set(problem.anchors.map((pair) => endOf(pair, side))));
  const isWild = both((side) => new Set(wild[side]));
  const isMatched = nearest.map((landmark, row) =>
    own[row] >= 0
      ? groups.classes.includes(own[row])
      : anchored.y.has(row) || (fit.problem.weights[landmark] > 0 && !isWild.y.has(row)),
  );
  const matched = range(nearest.length).filter((row) => isMatched[row]);
  const { sizes } = partitionOf(
    matched.map((row) => labels[row]),
    count,
  );
  const xGroups = landmarks.x.nearest.map((landmark) => groups.groups[landmark]);
  const clouds = cloudsOf(setting, fit);
  const foreign = foreignness(clouds.x, clouds.y, random);
  const lacksPartners = (row: number): boolean => {
    const label = problem.classes.x?.[row] ?? -1;
    return label >= 0 ? sizes[label] === 0 : foreign[landmarks.x.nearest[row]] > FOREIGN[FOREIGN.length - 1];
  };

  // A label is the surer the more the two halves of the links give it too.
  const votes = [probabilities, ...check.plans.map(sharesOf)];
  const support = labels.map((label, row) => mean(votes.map((shares) => rowOf(shares, row)[label])));
  const open = matched.filter((row) => own[row] < 0);
  const factor = Math.min(1, accuracy * open.length * inverse(sum(open.map((row) => support[row]))));

  const points = both((side) => {
    const { points, neighbours } = clouds[side];
    return combine([points, neighbourMeans(neighbours, points)], [1 / 2, 1 / 2]);
  });
  const features = matchColumns(
    columnCorrelations(setting, plan, fit.problem.weights),
    both((side) => landmarks[side].columns),
    both((side) => landmarks[side].table.columns),
    fit.links,
  );
  return {
    samples: new StoredPlan(rowPlan(setting, plan, points, matched)),
    features: new StoredPlan(features.plan),
    value: history[history.length - 1],
    objective,
    status,
    iterations: history.length,
    history,
    epsilon: { samples: 1, features: FEATURE_EPSILON },
    probabilities,
    confidence: support.map((share, row) => (own[row] >= 0 ? 1 : Number(isMatched[row]) * factor * share)),
    shares: Array.from(sizes, (size) => size * inverse(matched.length)),
    absentClasses: [...new Set(setting.classes && groups.classes)]
      .filter((label) => sizes[label] === 0)
      .sort((a, b) => a - b),
    unmatched: {
      x: range(xGroups.length).filter(
        (row) => isWild.x.has(row) || (!anchored.x.has(row) && lacksPartners(row)),
      ),
      y: range(nearest.length).filter((row) => !isMatched[row]),
    },
    embedding: both((side) => selectRows(points[side], landmarks[side].nearest)),
    pooled: { groups: partitionOf(xGroups, groups.classes.length), plan: selectRows(plan, nearest) },
    opposed,
  };
}
