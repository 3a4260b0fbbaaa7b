import { costOf } from "../costs/forms.ts";
import type { CheckedLoss } from "../costs/losses/read.ts";
import type { Weighted } from "../costs/losses/tensor.ts";
import { inputError, named } from "../error.ts";
import { readNonNegative } from "../input/options.ts";
import type { Workspace } from "../kernels/workspace.ts";
import { type Penalties, withMass } from "../marginals/relaxation.ts";
import { productOf } from "../plans/coupling.ts";
import type { Inliers } from "./outliers.ts";

/** An epsilon option. An unbalanced descent needs entropy, so it takes none rather than 0. */
export function readEpsilon(name: string, value: unknown, unbalanced: boolean): number | undefined {
  if (unbalanced && value === 0)
    throw inputError`${named(name)} must be above 0 with ${named("rho")}; leave it out to get a small one`;
  return value === undefined ? undefined : readNonNegative(name, value);
}

/**
 * The default epsilon of an unbalanced descent whose weights total 1: a thousandth of the typical loss, outliers aside.
 * If they were all the signal that the data has, it stays large enough to be resolved beside the costs that are paid.
 */
export function smallEpsilon(
  workspace: Workspace,
  loss: CheckedLoss,
  x: Inliers,
  y: Inliers,
  rho: Penalties,
): number {
  const whole = typicalLoss(workspace, loss, x.data, y.data);
  if (x.typical === x.data && y.typical === y.data) return 1e-3 * whole;
  const floor = 1e-6 * Math.min(whole, rho.rows, rho.columns);
  return 1e-3 * Math.max(typicalLoss(workspace, loss, x.typical, y.typical), floor);
}

/** The value at the product plans, or the range that plans can move it in if that is less. */
function typicalLoss(workspace: Workspace, loss: CheckedLoss, x: Weighted, y: Weighted): number {
  const [first, second] = [x, y].map((data) => ({ ...data, weights: withMass(data.weights, 1) }));
  return workspace.scoped(() => {
    const tensor = loss.tensor(workspace, first, second);
    const samples = productOf({ rows: first.weights.rows, columns: second.weights.rows });
    const features = productOf({ rows: first.weights.columns, columns: second.weights.columns });
    const value = Math.abs(
      costOf(tensor.contraction({ side: "samples", complete: true, unstored: true }).cost(features), samples),
    );
    return Math.min(value, tensor.scale || value) || 1;
  });
}
