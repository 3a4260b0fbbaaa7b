import type { SparseMatrix, Status } from "@coot/core";
import { transposeSparse } from "@coot/core/internal";
import type { Partition } from "../blocks.ts";
import { bestRun, type Search, verdict } from "../restarts.ts";
import { improveLabels, seedLabels, shuffleLabels } from "./partition.ts";
import type { BlockLoss, Tally } from "./tally.ts";

interface Blocks {
  readonly rows: Partition;
  readonly columns: Partition;
}

interface Run extends Blocks {
  readonly objective: number;
  readonly status: Status;
  readonly iterations: number;
}

/** What all runs share. */
interface Problem extends Search {
  readonly loss: BlockLoss;
  readonly transposed: SparseMatrix;
  /** Over the whole rows, before the columns have clusters. */
  readonly wholeRows: Tally;
}

/** The best of the runs. With the clusters' weights free, the best plans send each row or column whole to one cluster. */
export function searchBlocks(loss: BlockLoss, search: Search): Run {
  const problem = {
    ...search,
    loss,
    transposed: transposeSparse(loss.matrix),
    wholeRows: loss.tally(loss.matrix, search.rows),
  };
  return bestRun(search.restarts, (restart) => descend(problem, start(problem, restart), restart));
}

/** Clusters the whole rows, from k-means++ and from a shuffle by turns; then the columns, as those clusters see them. */
function start({ loss, transposed, wholeRows, random, ...counts }: Problem, restart: number): Blocks {
  const labels =
    restart % 2 === 0
      ? seedLabels(wholeRows, counts.rows, random)
      : shuffleLabels(loss.matrix.rows, counts.rows, random);
  improveLabels(wholeRows, labels, counts.rows);
  const rows = { labels, clusters: counts.rows };

  const tally = loss.tally(transposed, counts.columns, rows);
  const columns = { labels: seedLabels(tally, counts.columns, random), clusters: counts.columns };
  improveLabels(tally, columns.labels, columns.clusters);
  return { rows, columns };
}

/** Improves each side in turn, in place, until nothing moves. The residual is the number of moves in a round. */
function descend(problem: Problem, { rows, columns }: Blocks, restart: number): Run {
  const { loss, transposed } = problem;
  const improve = (matrix: SparseMatrix, { labels, clusters }: Partition, other: Partition): number =>
    improveLabels(loss.tally(matrix, clusters, other), labels, clusters);

  for (let iteration = 1; ; iteration++) {
    const residual = improve(loss.matrix, rows, columns) + improve(transposed, columns, rows);
    const value = loss.value(rows, columns);
    const status = verdict({ iteration, residual, restart, value, objective: value }, 0, problem);
    if (status) return { rows, columns, objective: value, status, iterations: iteration };
  }
}
