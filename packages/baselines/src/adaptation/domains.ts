import type { DenseMatrix, MatrixLike, Plan } from "@coot/core";
import {
  checkOptions,
  describe,
  inputError,
  named,
  position,
  readLabelList,
  readMatrix,
} from "@coot/core/internal/checks";
import { transpose } from "@coot/core/internal/matrix";
import { rowArgmax, sumByLabel } from "../arrays.ts";
import type { Label, LabelOptions } from "./types.ts";

/** Two data sets, with their labels as positions in `classes`. */
export interface Domains<L extends Label = Label> {
  readonly source: DenseMatrix;
  readonly target: DenseMatrix;
  /** The source's classes, sorted. */
  readonly classes: L[];
  readonly sourceClasses: number[];
  /** The labelled target rows, and the class of each. */
  readonly labelled: number[];
  readonly labelledClasses: number[];
}

/** Checks both matrices, both lists of labels, and that `options` has no keys but theirs and `keys`. */
export function readDomains<L extends Label, O extends LabelOptions<L>>(
  sourceInput: MatrixLike,
  targetInput: MatrixLike,
  options: O & LabelOptions<L>,
  keys: readonly (keyof O)[],
): Domains<L> {
  checkOptions<O>("options", options, ["sourceLabels", "targetLabels", ...keys]);
  const source = readMatrix("source", sourceInput);
  const target = readMatrix("target", targetInput);
  const sourceLabels = readLabelList("sourceLabels", options.sourceLabels, source.rows);
  const bad = sourceLabels.findIndex((label) => typeof label !== "string" && !Number.isFinite(label));
  if (bad >= 0) {
    throw inputError`${named("sourceLabels")} has ${describe(sourceLabels[bad])} at ${position({ index: bad })}; labels must be strings or finite numbers`;
  }
  const classes = [...new Set(sourceLabels)].sort((a, b) => (a < b ? -1 : 1));
  const positions = new Map(classes.map((label, k) => [label, k]));
  const classOf = (label: L, i: number): number => {
    const classIndex = positions.get(label);
    if (classIndex !== undefined) return classIndex;
    throw inputError`${named("targetLabels")} has ${describe(label)} at ${position({ index: i })}, which is no class of the source; null marks an unlabelled row`;
  };
  const known =
    options.targetLabels === undefined
      ? []
      : readLabelList("targetLabels", options.targetLabels, target.rows);
  return {
    source,
    target,
    classes,
    sourceClasses: sourceLabels.map(classOf),
    labelled: known.flatMap((label, i) => (label === null ? [] : [i])),
    labelledClasses: known.flatMap((label, i) => (label === null ? [] : [classOf(label, i)])),
  };
}

/** Names the predicted classes, and gives the labelled rows their own back. */
export function toLabels<L extends Label>(domains: Domains<L>, predicted: readonly number[]): L[] {
  const labels = predicted.map((k) => domains.classes[k]);
  domains.labelled.forEach((row, k) => {
    labels[row] = domains.classes[domains.labelledClasses[k]];
  });
  return labels;
}

/** Gives each target row the class that sends it the most mass: the row-wise argmax of T'Y, for one-hot Y. */
export function propagate<L extends Label>(domains: Domains<L>, plan: Plan): L[] {
  const masses = sumByLabel(plan.toMatrix(), domains.sourceClasses, domains.classes.length);
  return toLabels(domains, rowArgmax(transpose(masses)));
}
