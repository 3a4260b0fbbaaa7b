import type { DenseMatrix } from "@coot/core";
import {
  dot,
  mapEntries,
  multiply,
  multiplySparse,
  rowOf,
  squaredDistances,
  sum,
  tabulate,
  transpose,
  zeros,
} from "@coot/core/internal/matrix";
import { centre, diffuse, inverse } from "@coot/geometry";
import { whitener } from "@coot/geometry/internal";
import type { Known } from "../classes.ts";
import { at, range, softmax } from "../numbers.ts";
import type { Space } from "./space.ts";

/** The sizes that the groups should have, and the rows whose group is given. */
export interface Constraints {
  readonly known: Known;
  readonly proportions: Float64Array;
  /** 1 holds the groups to the proportions, and 0 leaves them free. */
  readonly firmness: number;
}

/** A soft split of the sampled rows into groups. */
export interface Split {
  /** Rows x groups, each row summing to 1. */
  readonly memberships: DenseMatrix;
  /** The same from each row's surroundings alone, which its own label has no part in. */
  readonly surroundings: DenseMatrix;
}

const DAMPING = 0.01;
const ROUNDS = 5;
const SINKHORN_STEPS = 10;

/** The scores that a split starts from are scaled to this deviation. */
const CONTRAST = 1.5;

/** A labelled row counts as this many in its group's mean. */
const LABELLED_WEIGHT = 3;

/** The weights in a row's score of the start, of the distance to a group's mean, and of the neighbours' votes. */
const START = 0.5;
const DISTANCE = 3;
const VOTES = 2;

/** How far the groups' covariance is shrunk towards a sphere. */
const SHRINKAGE = 0.4;

/** Poisson learning (Calder et al. 2020): scores that spread from the labelled rows along the graph. */
export function spreadLabels({ graph }: Space, known: Known, count: number): DenseMatrix {
  const labels = known.filter((label) => label !== null);
  const shares = range(count).map((c) => labels.filter((label) => label === c).length / labels.length);
  // Each class is a source of the same strength, however many of its rows are labelled.
  const covered = Math.max(2, shares.filter((share) => share > 0).length);
  const sources = tabulate(known.length, count, (i, c) => {
    const label = known[i];
    return label === null || shares[c] === 0 ? 0 : (Number(label === c) - 1 / covered) / shares[label];
  });
  return diffuse(graph, sources, DAMPING);
}

/**
 * Improves a split, given as rows x groups of scores. Each round scores a row by its start, by its Mahalanobis distance
 * to each group's mean and by its neighbours' votes, and then transports the rows to the groups.
 */
export function refine({ points, walk }: Space, scores: DenseMatrix, constraints: Constraints): Split {
  const centred = centre(scores);
  const unit = CONTRAST * inverse(Math.sqrt(dot(centred.data, centred.data) / centred.data.length));
  let memberships = transport(
    mapEntries(centred, (score) => score * unit),
    constraints,
  );
  const start = memberships.data.map((share) => START * Math.log(share + 1e-9));
  const weights = constraints.known.map((label) => (label === null ? 1 : LABELLED_WEIGHT));
  const local = zeros(scores.rows, scores.columns);
  for (let round = 0; round < ROUNDS; round++) {
    const distances = groupDistances(points, memberships, weights).data;
    const votes = multiplySparse(walk, memberships).data;
    for (let k = 0; k < votes.length; k++) local.data[k] = VOTES * votes[k] - DISTANCE * distances[k];
    memberships = transport({ ...local, data: local.data.map((score, k) => score + start[k]) }, constraints);
  }
  return { memberships, surroundings: softmax(local) };
}

/** Each row's squared distance to each group's mean without that row, in units of the mean distance to its own. */
function groupDistances(
  points: DenseMatrix,
  memberships: DenseMatrix,
  weights: readonly number[],
): DenseMatrix {
  const { rows, columns: count } = memberships;
  const masses = transpose(memberships);
  const weighted = transpose(points);
  for (const { data } of [masses, weighted])
    for (let k = 0; k < data.length; ) for (let i = 0; i < rows; i++) data[k++] *= weights[i];
  const sizes = range(count).map((c) => sum(rowOf(masses, c)) + 1e-9);
  const totals = multiply(masses, points);
  const means = tabulate(count, points.columns, (c, k) => at(totals, c, k) / sizes[c]);
  const between = multiply(transpose(totals), means).data;
  const within = mapEntries(multiply(weighted, points), (product, k) => product - between[k]);
  const map = whitener(within, SHRINKAGE);
  const distances = squaredDistances(multiply(points, map), multiply(means, map));
  const unit = inverse(dot(distances.data, memberships.data) / rows + 1e-9);
  // Leaving a row of mass w out of a mean of mass N moves that mean away by a factor of N / (N − w).
  for (let i = 0, k = 0; i < rows; i++) {
    for (let c = 0; c < count; c++, k++)
      distances.data[k] *=
        unit * Math.max(1, sizes[c] / Math.max(sizes[c] - masses.data[c * rows + i], 0.5)) ** 2;
  }
  return distances;
}

/** Unbalanced Sinkhorn scaling of exp(scores): each row sums to 1, and the columns approach the proportions. */
function transport(scores: DenseMatrix, { known, proportions, firmness }: Constraints): DenseMatrix {
  const { rows, columns } = scores;
  const plan = softmax(scores);
  const kernel = plan.data;
  for (let k = 0; k < kernel.length; k++) kernel[k] += 1e-30;
  known.forEach((label, row) => {
    if (label !== null) rowOf(plan, row).fill(0)[label] = 1;
  });
  let scales = new Float64Array(columns).fill(1);
  const rowTotal = (i: number): number => {
    let total = 0;
    for (let c = 0; c < columns; c++) total += kernel[i * columns + c] * scales[c];
    return total;
  };
  for (let step = 0; firmness > 0 && step < SINKHORN_STEPS; step++) {
    const received = new Float64Array(columns);
    for (let i = 0; i < rows; i++) {
      const factor = 1 / rowTotal(i);
      for (let c = 0; c < columns; c++) received[c] += kernel[i * columns + c] * factor;
    }
    scales = received.map((mass, c) => ((rows * proportions[c]) / (mass + 1e-30)) ** firmness);
  }
  for (let i = 0; i < rows; i++) {
    const factor = 1 / rowTotal(i);
    for (let c = 0; c < columns; c++) kernel[i * columns + c] *= scales[c] * factor;
  }
  return plan;
}
