import { InputError, type MatrixLike, type Plan } from "@coot/core";
import { checkNonNegative, checkOptions, readDenseOrSparse } from "@coot/core/internal/checks";
import { argmax, rowOf, sum, tabulate } from "@coot/core/internal/matrix";
import { StoredPlan } from "@coot/core/internal/plan";
import { type Classes, readClasses } from "./classes.ts";
import type { Label, LabelOptions, Prediction } from "./types.ts";

/**
 * Label propagation (Section 4.1 of the paper): each target row takes the class that sends it the most mass,
 *
 *     label_j = argmax_c (P'Y)_jc,   confidence_j = max_c (P'Y)_jc / Σ_c (P'Y)_jc,
 *
 * where Y holds the source's labels, one-hot. A tie goes to the class that the source lists first. A labelled target
 * row keeps its label, with confidence 1.
 *
 * @param plan - P, source rows x target rows.
 * @throws `InputError` if an argument is unusable or an unlabelled row receives no mass.
 */
export function propagateLabels<L extends Label>(
  plan: Plan | MatrixLike,
  options: LabelOptions<L>,
): Prediction<L> {
  checkOptions("options", options, ["sourceLabels", "targetLabels"]);
  const checked = readPlan(plan);
  return propagate(checked, readClasses(options, checked.rows, checked.columns));
}

export function propagate<L extends Label>(plan: Plan, { names, source, target }: Classes<L>): Prediction<L> {
  const oneHot = tabulate(source.length, names.length, (i, c) => (source[i] === c ? 1 : 0));
  const received = plan.transpose().multiply(oneHot);
  const votes = target.map((known, j) => {
    if (known !== null) return { winner: known, share: 1 };
    const masses = rowOf(received, j);
    const winner = argmax(masses);
    if (masses[winner] === 0)
      throw new InputError(`plan sends no mass to target row ${j}, so it has no label`);
    return { winner, share: masses[winner] / sum(masses) };
  });
  return { labels: votes.map(({ winner }) => names[winner]), confidence: votes.map(({ share }) => share) };
}

function readPlan(plan: Plan | MatrixLike): Plan {
  if (typeof plan === "object" && plan !== null && "matches" in plan) return plan;
  const matrix = readDenseOrSparse("plan", plan);
  checkNonNegative("plan", matrix, "to be masses");
  return new StoredPlan(matrix);
}
