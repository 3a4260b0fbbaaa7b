// The passes over a Gibbs kernel K that Sinkhorn and Newton steps are made of.
import { exponential, STEP } from "./exponential";
import { Doubles } from "./memory";
import { products, weights } from "./thread";
import { addProduct, laneMin, laneSum, leastDifference } from "./vector";

/** K_ij = exp((shifts_i − (C_ij − g_j)) / ε), where shifts_i = min_j (C_ij − g_j) makes each row's largest entry 1. */
export function buildKernel(
  first: i32,
  last: i32,
  kernel: Doubles,
  shifts: Doubles,
  cost: Doubles,
  g: Doubles,
  columns: i32,
  epsilon: f64,
): void {
  const sharpness = 1 / STEP / epsilon;
  let shift = leastDifference(cost.from(first * columns), g, columns);
  for (let i = first; i < last; i++) {
    shifts[i] = shift;
    const next = cost.from(min(i + 1, last - 1) * columns);
    shift = buildRow(kernel.from(i * columns), cost.from(i * columns), next, g, shift, sharpness, columns);
    // A row that is all forbidden gets no mass. Ones keep the passes from dividing by its sum.
    if (shifts[i] === Infinity) for (let j = 0; j < columns; j++) kernel[i * columns + j] = 1;
  }
}

/** Writes one row of the kernel, and returns the next row's shift: that row loads while the exponentials are computed. */
function buildRow(
  out: Doubles,
  cost: Doubles,
  next: Doubles,
  g: Doubles,
  shift: f64,
  sharpness: f64,
  length: i32,
): f64 {
  const shifts = f64x2.splat(shift);
  const factors = f64x2.splat(sharpness);
  let least = f64x2.splat(Infinity);
  let j = 0;
  if (length >= 2) {
    do {
      const offsets = g.lanes(j);
      least = f64x2.pmin(least, f64x2.sub(next.lanes(j), offsets));
      const exponents = f64x2.mul(f64x2.sub(shifts, f64x2.sub(cost.lanes(j), offsets)), factors);
      out.setLanes(j, inline.always(exponential(exponents)));
      j += 2;
    } while (j + 2 <= length);
  }
  if (j < length) {
    least = f64x2.pmin(least, f64x2.splat(next[j] - g[j]));
    out[j] = f64x2.extract_lane(exponential(f64x2.splat((shift - (cost[j] - g[j])) * sharpness)), 0);
  }
  return laneMin(least);
}

/**
 * t = K v and out = K'(coefficients ⊙ t^power), reading K once. A power of −1 is a Sinkhorn step, one in (−1, 0) an
 * unbalanced step, and 1 a product with the Hessian. Each block of `height` rows has a row of `sums` as its `out`.
 */
export function scalingPass(
  first: i32,
  last: i32,
  sums: Doubles,
  height: i32,
  t: Doubles,
  kernel: Doubles,
  v: Doubles,
  coefficients: Doubles,
  power: f64,
  columns: i32,
): void {
  const out = sums.from((first / height) * columns);
  out.clear(columns);
  weights.clear(4);
  // Rows go in strips of four. Each round adds the last strip to `out`, from cache, while it reads the next.
  for (let top = first; top < last + 4; top += 4) {
    passStrip(out, kernel.from(first * columns), v, top - first, last - first, columns);
    const count = max(0, min(4, last - top));
    for (let k = 0; k < count; k++) {
      t[top + k] = products[k];
      weights[k] = inline.always(weightOf(coefficients[top + k], products[k], power));
    }
    for (let k = count; k < 4; k++) weights[k] = 0;
  }
}

export function weightOf(coefficient: f64, product: f64, power: f64): f64 {
  if (power === -1) return coefficient / product;
  return coefficient * (power === 1 ? product : product ** power);
}

/** Row i, with i clamped to the matrix. Strips overhang both ends, and give those rows a weight of 0. */
export function nearestRow(kernel: Doubles, i: i32, rows: i32, columns: i32): Doubles {
  return kernel.from(max(0, min(i, rows - 1)) * columns);
}

/** `products` = the four rows from `top`, times v; out += the four rows above them, times `weights`. */
function passStrip(out: Doubles, kernel: Doubles, v: Doubles, top: i32, rows: i32, columns: i32): void {
  const above0 = nearestRow(kernel, top - 4, rows, columns);
  const above1 = nearestRow(kernel, top - 3, rows, columns);
  const above2 = nearestRow(kernel, top - 2, rows, columns);
  const above3 = nearestRow(kernel, top - 1, rows, columns);
  const row0 = nearestRow(kernel, top, rows, columns);
  const row1 = nearestRow(kernel, top + 1, rows, columns);
  const row2 = nearestRow(kernel, top + 2, rows, columns);
  const row3 = nearestRow(kernel, top + 3, rows, columns);
  const weight0 = f64x2.splat(weights[0]);
  const weight1 = f64x2.splat(weights[1]);
  const weight2 = f64x2.splat(weights[2]);
  const weight3 = f64x2.splat(weights[3]);
  let sum0 = f64x2.splat(0);
  let sum1 = sum0;
  let sum2 = sum0;
  let sum3 = sum0;
  let j = 0;
  if (columns >= 4) {
    do {
      const low = v.lanes(j);
      const high = v.nextLanes(j);
      sum0 = addProduct(addProduct(sum0, row0.lanes(j), low), row0.nextLanes(j), high);
      sum1 = addProduct(addProduct(sum1, row1.lanes(j), low), row1.nextLanes(j), high);
      sum2 = addProduct(addProduct(sum2, row2.lanes(j), low), row2.nextLanes(j), high);
      sum3 = addProduct(addProduct(sum3, row3.lanes(j), low), row3.nextLanes(j), high);
      let first = out.lanes(j);
      let second = out.nextLanes(j);
      first = addProduct(first, weight0, above0.lanes(j));
      second = addProduct(second, weight0, above0.nextLanes(j));
      first = addProduct(first, weight1, above1.lanes(j));
      second = addProduct(second, weight1, above1.nextLanes(j));
      first = addProduct(first, weight2, above2.lanes(j));
      second = addProduct(second, weight2, above2.nextLanes(j));
      first = addProduct(first, weight3, above3.lanes(j));
      second = addProduct(second, weight3, above3.nextLanes(j));
      out.setLanes(j, first);
      out.setLanes(j + 2, second);
      j += 4;
    } while (j + 4 <= columns);
  }
  products[0] = laneSum(sum0);
  products[1] = laneSum(sum1);
  products[2] = laneSum(sum2);
  products[3] = laneSum(sum3);
  for (; j < columns; j++) {
    products[0] += row0[j] * v[j];
    products[1] += row1[j] * v[j];
    products[2] += row2[j] * v[j];
    products[3] += row3[j] * v[j];
    out[j] +=
      weights[0] * above0[j] + weights[1] * above1[j] + weights[2] * above2[j] + weights[3] * above3[j];
  }
}

/** K ← diag(u) K diag(v). Writes each row's inner product with the cost. */
export function scaleKernel(
  first: i32,
  last: i32,
  values: Doubles,
  kernel: Doubles,
  cost: Doubles,
  u: Doubles,
  v: Doubles,
  columns: i32,
): void {
  for (let i = first; i < last; i++)
    values[i] = scaleRow(kernel.from(i * columns), cost.from(i * columns), u[i], v, columns);
}

/** Scales one row, and returns its cost. Entries without mass are skipped, so that 0·∞ counts as 0. */
function scaleRow(row: Doubles, cost: Doubles, u: f64, v: Doubles, length: i32): f64 {
  const zero = f64x2.splat(0);
  const factor = f64x2.splat(u);
  let values = zero;
  let j = 0;
  for (; j + 2 <= length; j += 2) {
    const masses = f64x2.mul(factor, f64x2.mul(row.lanes(j), v.lanes(j)));
    row.setLanes(j, masses);
    values = addProduct(values, masses, v128.and(cost.lanes(j), f64x2.gt(masses, zero)));
  }
  if (j === length) return laneSum(values);
  row[j] = u * (row[j] * v[j]);
  return laneSum(values) + (row[j] > 0 ? row[j] * cost[j] : 0);
}

/** out_j = min_i (C_ij − f_i). Counts the columns. */
export function columnMinima(
  first: i32,
  last: i32,
  out: Doubles,
  cost: Doubles,
  f: Doubles,
  rows: i32,
  columns: i32,
): void {
  for (let j = first; j < last; j++) out[j] = Infinity;
  for (let i = 0; i < rows; i++) lowerTo(out.from(first), cost.from(i * columns + first), f[i], last - first);
}

function lowerTo(out: Doubles, row: Doubles, offset: f64, length: i32): void {
  const offsets = f64x2.splat(offset);
  let j = 0;
  for (; j + 2 <= length; j += 2) out.setLanes(j, f64x2.pmin(out.lanes(j), f64x2.sub(row.lanes(j), offsets)));
  // As in `pmin`, a tie keeps the old entry, so the sign of a zero does not depend on where a part ends.
  if (j < length && row[j] - offset < out[j]) out[j] = row[j] - offset;
}
