import { InputError, inputError, named } from "../error.ts";
import type { Extremes } from "../kernels/algebra.ts";
import type { Status } from "../status.ts";

/** Potentials above this multiple of the largest cost in use lose ten bits of it, and call for a lower cap. */
const SWAMPING = 1024;
/** The largest cost whose sums along the tree still fit in a double. */
const LARGEST_COST = 1e298;

export function infeasible(name: string): InputError {
  return inputError`no feasible plan: the Infinity entries of ${named(name)} leave some weight with nowhere to go`;
}

/** A network simplex that can lower its costs to a cap. */
export interface CappedSimplex {
  /** Solves with the costs above `cap` lowered to it. */
  optimise(cap: number): Status;
  /** The largest true cost that the plan pays. */
  largestCostUsed(): number;
  columnPotentials(): Float64Array;
}

/**
 * Solves with the costs capped, and adjusts the cap until the plan uses no capped pair. Without a cap, a huge cost
 * that stands for "forbidden" would enter the potentials and round the others away. The plan is optimal for the true
 * costs too, because raising costs that it does not pay makes no other plan cheaper.
 */
export function solveCapped(
  simplex: CappedSimplex,
  { least, greatestFinite, greatest }: Extremes,
  columns: number,
): Status {
  if (least === Infinity) throw infeasible("cost");
  if (least < -LARGEST_COST)
    throw new InputError(`a cost of ${least} is too large to add up; rescale the costs`);
  // A cap above the cost of any detour around a pair. A plan uses a pair at that cap only if no plan avoids it.
  const prohibitive = (used: number): number =>
    Math.min(LARGEST_COST, used + 2 * columns * (Math.max(Math.abs(used), Math.abs(least)) || 1));
  const ceiling = Math.min(greatest, prohibitive(greatestFinite));
  let cap = ceiling;
  for (let lowest = Infinity; ; ) {
    const status = simplex.optimise(cap);
    if (status !== "converged") return status;
    const largestCost = simplex.largestCostUsed();
    if (largestCost > cap) {
      if (cap === ceiling && largestCost === Infinity) throw infeasible("cost");
      if (cap === ceiling)
        throw new InputError(`a cost of ${largestCost} is too large to add up; rescale the costs`);
      cap = Math.min(ceiling, 16 * cap);
      continue;
    }
    const size = Math.max(Math.abs(largestCost), Math.abs(least));
    const swamped = simplex.columnPotentials().some((potential) => Math.abs(potential) > SWAMPING * size);
    // Solve again under a lower cap, unless this scale has been tried.
    if (!swamped || size === 0 || size >= lowest / 2) return status;
    lowest = size;
    cap = Math.min(ceiling, 16 * size);
  }
}
