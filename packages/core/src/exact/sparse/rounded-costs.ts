import { leastCosts, subtractPotentials } from "../../costs/offsets.ts";
import type { SparseMatrix } from "../../matrix/types.ts";

/** A typical row's two best entries end up this far apart. Finer steps leave fewer pivots, but take more phases. */
const RESOLUTION = 32;
const LARGEST = 2 ** 30;

/**
 * Whole numbers from 0 that favour about the same plans as the costs do, for cost scaling to find a first basis with.
 * Their errors cost pivots, never accuracy.
 */
export function roundCosts(cost: SparseMatrix): Int32Array {
  const { rows, rowStarts, values } = cost;
  const reduced = subtractPotentials({ ...cost, values: values.slice() }, cost, leastCosts(cost, {})).values;
  // Each row's least positive entry says how finely its choices differ, whatever huge costs it also has.
  const gaps = new Float64Array(rows).fill(Infinity);
  for (let i = 0; i < rows; i++) {
    for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++)
      if (reduced[k] > 1e-12 * Math.abs(values[k])) gaps[i] = Math.min(gaps[i], reduced[k]);
  }
  const known = gaps.filter(Number.isFinite).sort();
  const step = Math.max(1e-300, (known[known.length >> 1] ?? Infinity) / RESOLUTION);
  const rounded = new Int32Array(values.length);
  for (let k = 0; k < rounded.length; k++)
    rounded[k] = Math.max(0, Math.min(LARGEST, Math.round(reduced[k] / step)));
  return rounded;
}
