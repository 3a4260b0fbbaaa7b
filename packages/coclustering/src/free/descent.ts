import type { SparseMatrix, Status } from "@coot/core";
import { transposeSparse } from "@coot/core/internal/matrix";
import type { Partition } from "../blocks.ts";
import { bestRun, type Search, verdict } from "../restarts.ts";
import { challengeLabels, improveLabels, seedLabels, shuffleLabels } from "./partition.ts";
import type { BlockLoss, Tally } from "./tally.ts";

interface Blocks {
  readonly rows: Partition;
  readonly columns: Partition;
}

interface Run extends Blocks {
  readonly objective: number;
  readonly status: Status;
  /** The value after each round. */
  readonly history: readonly number[];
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
  return bestRun(search, (restart) => descend(problem, start(problem, restart), restart));
}

/**
 * Clusters the rows, and then the columns as those clusters see them. The runs take three kinds of start in turn: whole
 * rows clustered from k-means++, the same from a shuffle, and a bare shuffle, which owes nothing to one-sided clustering.
 */
function start(problem: Problem, restart: number): Blocks {
  const { loss, transposed, wholeRows, random } = problem;
  const kind = restart % 3;
  const rows =
    kind === 0
      ? seedLabels(wholeRows, problem.rows, random)
      : shuffleLabels(loss.matrix.rows, problem.rows, random);
  if (kind < 2) improveLabels(wholeRows, rows);

  const tally = loss.tally(transposed, problem.columns, rows);
  const columns = seedLabels(tally, problem.columns, random);
  improveLabels(tally, columns);
  return { rows, columns };
}

/** Improves both sides in place until nothing moves. The residual is the number of moves in a round. */
function descend(problem: Problem, { rows, columns }: Blocks, restart: number): Run {
  const history: number[] = [];
  for (let iteration = 1; ; iteration++) {
    const residual = sweep(problem, { rows, columns });
    const value = problem.loss.value(rows, columns);
    history.push(value);
    const status = verdict({ iteration, residual, restart, value, objective: value }, 0, problem);
    if (status) return { rows, columns, objective: value, status, history };
  }
}

/** Single moves on each side; if there are none, a fresh clustering of either side. Returns the number of moves. */
function sweep({ loss, transposed, random }: Problem, { rows, columns }: Blocks): number {
  const rowTally = loss.tally(loss.matrix, rows.clusters, columns);
  const rowMoves = improveLabels(rowTally, rows);
  const columnTally = loss.tally(transposed, columns.clusters, rows);
  const moves = rowMoves + improveLabels(columnTally, columns);
  return moves || challengeLabels(rowTally, rows, random) || challengeLabels(columnTally, columns, random);
}
