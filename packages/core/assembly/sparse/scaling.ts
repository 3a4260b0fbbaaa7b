// The functions of ../scaling.ts for a Gibbs kernel in compressed rows.
import { exponential, STEP } from "../exponential";
import { Doubles, Integers } from "../memory";

/** As `buildKernel`. A row without entries has the shift Infinity. */
export function buildSparseKernel(
  first: i32,
  last: i32,
  kernel: Doubles,
  shifts: Doubles,
  starts: Integers,
  indices: Integers,
  costs: Doubles,
  g: Doubles,
  epsilon: f64,
): void {
  const sharpness = 1 / STEP / epsilon;
  for (let i = first; i < last; i++) {
    let shift: f64 = Infinity;
    for (let k = starts[i]; k < starts[i + 1]; k++) shift = min(shift, costs[k] - g[indices[k]]);
    for (let k = starts[i]; k < starts[i + 1]; k++)
      kernel[k] = (shift - (costs[k] - g[indices[k]])) * sharpness;
    shifts[i] = shift;
  }
  let k = starts[first];
  for (; k + 2 <= starts[last]; k += 2) kernel.setLanes(k, inline.always(exponential(kernel.lanes(k))));
  if (k < starts[last]) kernel[k] = f64x2.extract_lane(exponential(f64x2.splat(kernel[k])), 0);
}

/** As `scalingPass`. A row without entries gets t = 1, which keeps the callers from dividing by 0. */
export function sparseScalingPass(
  first: i32,
  last: i32,
  sums: Doubles,
  height: i32,
  t: Doubles,
  starts: Integers,
  indices: Integers,
  kernel: Doubles,
  v: Doubles,
  coefficients: Doubles,
  power: f64,
  columns: i32,
): void {
  const out = sums.from((first / height) * columns);
  out.clear(columns);
  for (let i = first; i < last; i++) {
    const end = starts[i + 1];
    let product = starts[i] === end ? 1.0 : 0.0;
    for (let k = starts[i]; k < end; k++) product += kernel[k] * v[indices[k]];
    t[i] = product;
    const weight = power === -1 ? coefficients[i] / product : coefficients[i] * product ** power;
    for (let k = starts[i]; k < end; k++) out[indices[k]] += weight * kernel[k];
  }
}
