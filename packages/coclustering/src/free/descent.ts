import type { SparseMatrix, Status } from "@coot/core";
import { transposeSparse } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import type { Blocks, Clusters } from "../blocks.ts";
import { type Restart, type RunSettings, restartRandom, statusAfterRound } from "../restarts.ts";
import { improveLabels, recluster, seedLabels, shuffleLabels } from "./hartigan.ts";
import type { BlockLoss } from "./loss.ts";

/** The clusters that one run found. */
export interface Run extends Blocks {
  readonly objective: number;
  readonly status: Status;
  /** The value after each round. */
  readonly history: readonly number[];
}

/** Clusters the rows before the columns have clusters. */
export type RowStart = (random: Random, restart: number) => Clusters;

/** What all runs share. */
interface Problem extends RunSettings {
  readonly loss: BlockLoss;
  readonly transposed: SparseMatrix;
}

/**
 * The search `"descent"`: runs that each reach a local optimum of the value. With the clusters'
 * weights free, the best plans send each row or column whole to one cluster, so a run only moves labels.
 */
export function searchByDescent(loss: BlockLoss, startRows: RowStart): Restart<Run> {
  const transposed = transposeSparse(loss.matrix);
  return (restart: number, runs: RunSettings): Run => {
    const problem = { ...runs, loss, transposed };
    const random = restartRandom(runs.seed, restart);
    // Every third run starts from a shuffle, in case clustering the rows alone misleads.
    const rows =
      restart % 3 === 2 ? shuffleLabels(loss.matrix.rows, runs.rows, random) : startRows(random, restart);
    return alternateMoves(problem, { rows, columns: startColumns(problem, rows, random) }, random, restart);
  };
}

/** Hartigan's method on the whole rows, from k-means++ in the first of every three runs and else from a shuffle. */
export function wholeRowStart(loss: BlockLoss, clusters: number): RowStart {
  const sums = loss.clusterSums(loss.matrix, clusters);
  return (random: Random, restart: number): Clusters => {
    const rows =
      restart % 3 === 0
        ? seedLabels(sums, clusters, random)
        : shuffleLabels(loss.matrix.rows, clusters, random);
    improveLabels(sums, rows);
    return rows;
  };
}

/** Clusters the columns by their sums over the row clusters. */
function startColumns(
  { loss, transposed, columns: clusters }: Problem,
  rows: Clusters,
  random: Random,
): Clusters {
  const sums = loss.clusterSums(transposed, clusters, rows);
  const columns = seedLabels(sums, clusters, random);
  improveLabels(sums, columns);
  return columns;
}

/** Improves rows and columns in turn, in place, until nothing moves. The residual is the number of moves in a round. */
function alternateMoves(problem: Problem, { rows, columns }: Blocks, random: Random, restart: number): Run {
  const history: number[] = [];
  for (let iteration = 1; ; iteration++) {
    const residual = sweep(problem, { rows, columns }, random);
    const value = problem.loss.value(rows, columns);
    history.push(value);
    const status = statusAfterRound({ iteration, residual, restart, value, objective: value }, 0, problem);
    if (status) return { rows, columns, objective: value, status, history };
  }
}

/** Single moves on each side; if there are none, a fresh clustering of either side. Returns the number of moves. */
function sweep({ loss, transposed }: Problem, { rows, columns }: Blocks, random: Random): number {
  const rowSums = loss.clusterSums(loss.matrix, rows.sizes.length, columns);
  const rowMoves = improveLabels(rowSums, rows);
  const columnSums = loss.clusterSums(transposed, columns.sizes.length, rows);
  const moves = rowMoves + improveLabels(columnSums, columns);
  return moves || recluster(rowSums, rows, random) || recluster(columnSums, columns, random);
}
