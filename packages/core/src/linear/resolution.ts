import type { Block } from "../kernels/workspace.ts";
import { rowOf } from "../matrix/dense.ts";
import type { GibbsPlan } from "./entropy.ts";

/** Whether changes of the costs by `blur` are too small to matter: below a millionth of the costs that are compared. */
export function isImperceptible(blur: number, cost: Block, { plan, marginals }: GibbsPlan): boolean {
  const isSmall = (entry: number): boolean => entry !== 0 && Math.abs(entry) < 1e6 * blur;
  let disturbed = 0;
  for (let i = 0; i < cost.rows; i++) {
    const [costs, masses] = [rowOf(cost, i), rowOf(plan, i)];
    if (!costs.some(isSmall)) continue;
    disturbed++;
    // A row that splits its mass between unequal small costs has had its choice made by the blur.
    const paid = costs.filter(
      (entry, j) => masses[j] > 1e-6 * marginals.rows[i] && Math.abs(entry) < 1e3 * blur,
    );
    if (paid.some((entry) => entry !== paid[0])) return false;
  }
  return 2 * disturbed <= cost.rows;
}
