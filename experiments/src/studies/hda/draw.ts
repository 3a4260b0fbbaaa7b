import type { DenseMatrix } from "@coot/core";
import { selectRows } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import type { Labelled } from "@coot/data-scripts";
import { rounded } from "../../runner/job.ts";

/** All that a method is given. The labels that it is scored on are not here. */
export interface Problem {
  readonly source: DenseMatrix;
  readonly target: DenseMatrix;
  readonly sourceLabels: readonly number[];
  /** `null` for each row to predict. */
  readonly targetLabels: readonly (number | null)[];
}

export function takeRows({ x, labels }: Labelled, rows: readonly number[]): Labelled {
  return { x: selectRows(x, rows), labels: rows.map((row) => labels[row]) };
}

/** `count` rows of each class, without replacement and in random order. */
export function drawPerClass(all: Labelled, count: number, random: Random): Labelled {
  const chosen = choosePerClass(all.labels, count, random);
  // The rarest class completes last, so the order of choosing would say something about the labels.
  const shuffled = random.permutation(chosen.length).map((position) => chosen[position]);
  return takeRows(all, shuffled);
}

function choosePerClass(labels: readonly number[], count: number, random: Random): number[] {
  const taken = new Map<number, number>();
  const chosen = random.permutation(labels.length).filter((row) => {
    const before = taken.get(labels[row]) ?? 0;
    taken.set(labels[row], before + 1);
    return before < count;
  });
  for (const [label, size] of taken) {
    if (size < count) throw new Error(`class ${label} has ${size} rows, and ${count} are needed`);
  }
  return chosen;
}

/** Hides all the target's labels but `nt` of each class. From one state of `random`, a larger `nt` shows a superset. */
export function poseProblem(source: Labelled, target: Labelled, nt: number, random: Random): Problem {
  const shown = new Set(choosePerClass(target.labels, nt, random));
  const targetLabels = target.labels.map((label, row) => (shown.has(row) ? label : null));
  return { source: source.x, target: target.x, sourceLabels: source.labels, targetLabels };
}

/** The percentage of the unlabelled rows that are predicted right. */
export function hiddenAccuracy(
  problem: Problem,
  truth: readonly number[],
  predicted: readonly number[],
): number {
  const hidden = [...truth.keys()].filter((row) => problem.targetLabels[row] === null);
  return rounded((100 * hidden.filter((row) => predicted[row] === truth[row]).length) / hidden.length);
}
