import type { GibbsKernel } from "../kernels/gibbs.ts";
import type { GibbsPlan } from "./entropy.ts";

/** Whether changes of the costs by `blur` are too small to matter: below a millionth of the costs that are compared. */
export function isImperceptible<Cost, Plan>(
  blur: number,
  kernel: GibbsKernel<Cost, Plan>,
  cost: Cost,
  { plan, marginals }: GibbsPlan<Plan>,
): boolean {
  const isSmall = (entry: number): boolean => entry !== 0 && Math.abs(entry) < 1e6 * blur;
  let disturbed = 0;
  let decided = false;
  kernel.forEachRow(cost, plan, (i, masses, costs) => {
    if (decided || !costs.some(isSmall)) return;
    disturbed++;
    // A row that splits its mass between unequal small costs has had its choice made by the blur.
    const paid = costs.filter(
      (entry, j) => masses[j] > 1e-6 * marginals.rows[i] && Math.abs(entry) < 1e3 * blur,
    );
    decided = paid.some((entry) => entry !== paid[0]);
  });
  return !decided && 2 * disturbed <= marginals.rows.length;
}
