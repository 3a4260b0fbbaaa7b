import type { DenseMatrix } from "@coot/core";
import { checkOptions, inputError, named, readNonNegative } from "@coot/core/internal/checks";
import { tabulate } from "@coot/core/internal/matrix";
import { type Classes, readClasses } from "./classes.ts";
import type { Label, LabelOptions } from "./types.ts";

export interface LabelPriorOptions<L extends Label = Label> extends Required<LabelOptions<L>> {
  /** The cost of pairing a labelled target row with another class. */
  readonly penalty: number;
}

/**
 * The cost that draws labelled target rows to their own class (Section 4.1 of the paper), for `prior.samples` of `coot`:
 *
 *     M_ij = penalty if target row j is labelled and source row i has another class, and 0 otherwise.
 *
 * @returns M, source rows x target rows.
 */
export function labelPrior<L extends Label>(options: LabelPriorOptions<L>): DenseMatrix {
  checkOptions("options", options, ["sourceLabels", "targetLabels", "penalty"]);
  const { sourceLabels, targetLabels } = options;
  if (targetLabels === undefined)
    throw inputError`${named("targetLabels")} must be an array: without it there is no prior`;
  const classes = readClasses({ sourceLabels, targetLabels }, sourceLabels?.length, targetLabels?.length);
  return classPrior(classes, readNonNegative("penalty", options.penalty));
}

export function classPrior({ source, target }: Omit<Classes, "names">, penalty: number): DenseMatrix {
  return tabulate(source.length, target.length, (i, j) =>
    target[j] === null || source[i] === null || target[j] === source[i] ? 0 : penalty,
  );
}
