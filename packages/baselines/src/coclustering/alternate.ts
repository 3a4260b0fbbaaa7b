import type { DenseMatrix } from "@coot/core";
import { transpose } from "@coot/core/internal/matrix";
import { countLabels, sumByLabel } from "../arrays.ts";
import { iterateUntilStable } from "../iterate.ts";
import type { Blocks } from "./blocks.ts";
import type { Mode, Problem } from "./problem.ts";
import type { JointRun, Labelling } from "./runs.ts";

/** A criterion that sees the data only through sums over clusters, and treats rows and columns alike. */
export interface BlockCriterion {
  /** The best cluster for each item, given its sum over each cluster of the other mode. */
  assign(items: DenseMatrix, blocks: Blocks): number[];
  objective(blocks: Blocks): number;
  /** The size of the objective, for the stop rule. */
  readonly scale: number;
}

/** Reassigns all rows, then all columns, refreshing the blocks after each. */
export function alternate(problem: Problem, start: Labelling, criterion: BlockCriterion): JointRun {
  let { rowLabels, columnLabels } = start;

  function update(mode: Mode, labels: number[], other: Mode, otherLabels: number[]): [number[], number] {
    const items = transpose(sumByLabel(other.x, otherLabels, other.clusters));
    const widths = countLabels(otherLabels, other.clusters);
    const blocksOf = (current: number[]): Blocks => ({
      sums: sumByLabel(items, current, mode.clusters),
      sizes: countLabels(current, mode.clusters),
      widths,
    });
    const next = criterion.assign(items, blocksOf(labels));
    return [next, criterion.objective(blocksOf(next))];
  }

  const descent = iterateUntilStable(problem, criterion.scale, () => {
    [rowLabels] = update(problem.rows, rowLabels, problem.columns, columnLabels);
    const [labels, objective] = update(problem.columns, columnLabels, problem.rows, rowLabels);
    columnLabels = labels;
    return objective;
  });
  return { ...descent, rowLabels, columnLabels };
}
