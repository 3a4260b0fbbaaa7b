import { type DenseMatrix, type MatrixLike, type Status, sinkhorn } from "@coot/core";
import {
  checkOptions,
  inputError,
  named,
  readInteger,
  readMatrix,
  readPositive,
} from "@coot/core/internal/checks";
import { mapEntries, selectRows, squaredDistances, sum, transpose, zeros } from "@coot/core/internal/matrix";
import { createRandom, type Random } from "@coot/core/internal/random";
import { mode, quickselect } from "simple-statistics";
import { countLabels, rowArgmax } from "../arrays.ts";
import { worstStatus } from "../iterate.ts";
import { cutStaircase, type Steps } from "./jumps.ts";
import { readClusterCount } from "./problem.ts";
import type { Clusters } from "./types.ts";

export interface CcotGwOptions {
  /** The number of row clusters. Detected if absent, and then none can have fewer than 8 rows. */
  readonly rows?: number;
  /** The same for the columns. */
  readonly columns?: number;
  /** The weight of the entropy, 1/λ in the original paper. Default 1. */
  readonly epsilon?: number;
}

export interface CcotOptions extends CcotGwOptions {
  /** The number of square submatrices that vote, raised if need be to draw every item. Default 100; square data need one. */
  readonly subsamples?: number;
  /** Seeds the subsamples. Default 0. */
  readonly seed?: number;
}

/**
 * Co-clustering through optimal transport (Laclau et al. 2017). On a square submatrix of x, Sinkhorn's algorithm couples
 * the rows with the columns; each of its two scaling vectors, sorted, is a staircase whose steps are the clusters. The
 * submatrices then vote.
 *
 * A reconstruction: the original code and main text were not available. This project's choices: the cost is the squared
 * distance over its median; ε = 1; the logarithms of the scalings are clustered; 100 subsamples, drawn in passes over
 * the shuffled items; steps are cut by exact one-dimensional k-means if their number is given, and otherwise by a rule
 * on the gaps, in place of the original multiscale jump detection; only subsamples with the commonest count then vote.
 */
export function ccot(input: MatrixLike, options: CcotOptions = {}): Clusters {
  checkOptions("options", options, ["rows", "columns", "epsilon", "subsamples", "seed"]);
  const x = readMatrix("x", input);
  const { rows, columns, epsilon } = readStaircaseOptions(x, options);
  const subsamples = readInteger("subsamples", options.subsamples ?? 100, 1);
  const random = createRandom(readInteger("seed", options.seed ?? 0, 0));
  const wide = x.rows < x.columns;
  const tall = wide ? transpose(x) : x;
  const [long, short] = wide ? [columns, rows] : [rows, columns];
  if (long !== undefined && long > tall.columns) {
    const size = `${tall.columns} x ${tall.columns}`;
    throw inputError`ccot works on ${size} submatrices of ${named("x")}, which cannot hold ${long} clusters`;
  }

  const draws = drawRows(tall, subsamples, random);
  const solved = draws.map((drawn) => logScalings(selectRows(tall, drawn), epsilon));
  const all = Array.from({ length: tall.columns }, (_, j) => j);
  const longBallots = solved.map((scalings, k) => ({ items: draws[k], values: scalings.rows }));
  const shortBallots = solved.map((scalings) => ({ items: all, values: scalings.columns }));
  const steps = [vote(longBallots, tall.rows, long), vote(shortBallots, tall.columns, short)];
  return toClusters(wide ? steps.toReversed() : steps, worstStatus(solved.map(({ status }) => status)));
}

export function readStaircaseOptions(
  x: DenseMatrix,
  { rows, columns, epsilon = 1 }: CcotGwOptions,
): CcotGwOptions & { readonly epsilon: number } {
  return {
    rows: rows === undefined ? undefined : readClusterCount("rows", rows, x.rows),
    columns: columns === undefined ? undefined : readClusterCount("columns", columns, x.columns),
    epsilon: readPositive("epsilon", epsilon),
  };
}

export function toClusters([rows, columns]: Steps[], status: Status): Clusters {
  return {
    rowLabels: rows.labels,
    columnLabels: columns.labels,
    rowSizes: countLabels(rows.labels, rows.count),
    columnSizes: countLabels(columns.labels, columns.count),
    status,
  };
}

/** Sets of as many rows as there are columns. Each pass over the shuffled rows draws all of them. */
function drawRows({ rows, columns }: DenseMatrix, subsamples: number, random: Random): number[][] {
  if (rows === columns) return [Array.from({ length: rows }, (_, i) => i)];
  const perPass = Math.ceil(rows / columns);
  let order: number[] = [];
  return Array.from({ length: Math.max(subsamples, perPass) }, (_, k) => {
    if (k % perPass === 0) order = random.permutation(rows);
    const from = Math.min((k % perPass) * columns, rows - columns);
    return order.slice(from, from + columns);
  });
}

function logScalings(
  square: DenseMatrix,
  epsilon: number,
): { rows: Float64Array; columns: Float64Array; status: Status } {
  const distances = squaredDistances(square, transpose(square));
  const scale = upperMedian(distances.data) || sum(distances.data) / distances.data.length || 1;
  const cost = mapEntries(distances, (distance) => distance / scale);
  const { potentials, status } = sinkhorn(cost, { epsilon });
  const [rows, columns] = [potentials.rows, potentials.columns].map((side) => side.map((f) => f / epsilon));
  return { rows, columns, status };
}

function upperMedian(values: Float64Array): number {
  const middle = values.length >> 1;
  const copy = values.slice();
  // Pass the typed array as it is: selection only indexes and swaps, and a copy to an Array would take longer.
  quickselect(copy as unknown as number[], middle);
  return copy[middle];
}

/** Each item's commonest label. A subsample that found an unusual number of clusters is cut again, and only breaks ties. */
function vote(
  ballots: readonly { items: number[]; values: Float64Array }[],
  items: number,
  given: number | undefined,
): Steps {
  const cuts = ballots.map(({ values }) => cutStaircase(values, given));
  const count = mode(cuts.map((cut) => cut.count));
  const votes = zeros(items, count);
  ballots.forEach((ballot, k) => {
    const usual = cuts[k].count === count;
    const { labels } = usual ? cuts[k] : cutStaircase(ballot.values, count);
    for (let i = 0; i < labels.length; i++) {
      votes.data[ballot.items[i] * count + labels[i]] += usual ? ballots.length : 1;
    }
  });
  return { labels: rowArgmax(votes), count };
}
