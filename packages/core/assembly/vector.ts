// The hottest loops, here and in other files, test at their end. V8 moves what a loop does not change out of such a body,
// but into one that might not run.
import { Doubles } from "./memory";
import { products } from "./thread";

export function laneSum(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

export function laneMin(pair: v128): f64 {
  return f64x2.extract_lane(f64x2.pmin(pair, f64x2.splat(f64x2.extract_lane(pair, 1))), 0);
}

/** total + a·b in each lane. */
export function addProduct(total: v128, a: v128, b: v128): v128 {
  return f64x2.add(total, f64x2.mul(a, b));
}

export function dot(a: Doubles, b: Doubles, length: i32): f64 {
  let even = f64x2.splat(0);
  let odd = even;
  let k = 0;
  for (; k + 4 <= length; k += 4) {
    even = addProduct(even, a.lanes(k), b.lanes(k));
    odd = addProduct(odd, a.lanes(k + 2), b.lanes(k + 2));
  }
  let total = laneSum(f64x2.add(even, odd));
  for (; k < length; k++) total += a[k] * b[k];
  return total;
}

/** `products` = the `dot` of a with each of four rows, to the bit, for a length of at least 4. Their additions overlap. */
export function fourDots(a: Doubles, b0: Doubles, b1: Doubles, b2: Doubles, b3: Doubles, length: i32): void {
  let even0 = f64x2.splat(0);
  let even1 = even0;
  let even2 = even0;
  let even3 = even0;
  let odd0 = even0;
  let odd1 = even0;
  let odd2 = even0;
  let odd3 = even0;
  let k = 0;
  do {
    const low = a.lanes(k);
    even0 = addProduct(even0, low, b0.lanes(k));
    even1 = addProduct(even1, low, b1.lanes(k));
    even2 = addProduct(even2, low, b2.lanes(k));
    even3 = addProduct(even3, low, b3.lanes(k));
    const high = a.nextLanes(k);
    odd0 = addProduct(odd0, high, b0.nextLanes(k));
    odd1 = addProduct(odd1, high, b1.nextLanes(k));
    odd2 = addProduct(odd2, high, b2.nextLanes(k));
    odd3 = addProduct(odd3, high, b3.nextLanes(k));
    k += 4;
  } while (k + 4 <= length);
  const out = products;
  out[0] = laneSum(f64x2.add(even0, odd0));
  out[1] = laneSum(f64x2.add(even1, odd1));
  out[2] = laneSum(f64x2.add(even2, odd2));
  out[3] = laneSum(f64x2.add(even3, odd3));
  for (; k < length; k++) {
    out[0] += a[k] * b0[k];
    out[1] += a[k] * b1[k];
    out[2] += a[k] * b2[k];
    out[3] += a[k] * b3[k];
  }
}

/** out ← keep·out + weight·x. */
export function blend(first: i32, last: i32, out: Doubles, keep: f64, x: Doubles, weight: f64): void {
  const keeps = f64x2.splat(keep);
  const weights = f64x2.splat(weight);
  let k = first;
  for (; k + 2 <= last; k += 2)
    out.setLanes(k, addProduct(f64x2.mul(keeps, out.lanes(k)), weights, x.lanes(k)));
  if (k < last) out[k] = keep * out[k] + weight * x[k];
}

export function copy(first: i32, last: i32, out: Doubles, values: Doubles): void {
  memory.copy(out.at(first), values.at(first), usize(last - first) << 3);
}

export function clear(first: i32, last: i32, out: Doubles): void {
  out.from(first).clear(last - first);
}

/** out_j = the sum of column j, from the top. */
export function sumRows(first: i32, last: i32, out: Doubles, matrix: Doubles, rows: i32, columns: i32): void {
  clear(first, last, out);
  for (let i = 0; i < rows; i++) blend(first, last, out, 1, matrix.from(i * columns), 1);
}

/** `transportCost` for each stretch of `size` entries. */
export function transportCosts(
  first: i32,
  last: i32,
  out: Doubles,
  plan: Doubles,
  cost: Doubles,
  size: i32,
  length: i32,
): void {
  for (let k = first; k < last; k++)
    out[k] = transportCost(plan.from(k * size), cost.from(k * size), min(size, length - k * size));
}

/** Σ plan·cost over the entries with mass, so that 0·∞ counts as 0. */
function transportCost(plan: Doubles, cost: Doubles, length: i32): f64 {
  const zero = f64x2.splat(0);
  let even = zero;
  let odd = zero;
  let k = 0;
  for (; k + 4 <= length; k += 4) {
    even = addProduct(even, plan.lanes(k), v128.and(cost.lanes(k), f64x2.gt(plan.lanes(k), zero)));
    odd = addProduct(odd, plan.lanes(k + 2), v128.and(cost.lanes(k + 2), f64x2.gt(plan.lanes(k + 2), zero)));
  }
  let total = laneSum(f64x2.add(even, odd));
  for (; k < length; k++) if (plan[k] > 0) total += plan[k] * cost[k];
  return total;
}

/** min_k (values_k − offsets_k). */
export function leastDifference(values: Doubles, offsets: Doubles, length: i32): f64 {
  let even = f64x2.splat(Infinity);
  let odd = even;
  let k = 0;
  for (; k + 4 <= length; k += 4) {
    even = f64x2.pmin(even, f64x2.sub(values.lanes(k), offsets.lanes(k)));
    odd = f64x2.pmin(odd, f64x2.sub(values.lanes(k + 2), offsets.lanes(k + 2)));
  }
  let least = laneMin(f64x2.pmin(even, odd));
  for (; k < length; k++) least = min(least, values[k] - offsets[k]);
  return least;
}

/** `absoluteSum` for each stretch of `size` entries. */
export function absoluteSums(
  first: i32,
  last: i32,
  out: Doubles,
  values: Doubles,
  size: i32,
  length: i32,
): void {
  for (let k = first; k < last; k++)
    out[k] = absoluteSum(values.from(k * size), min(size, length - k * size));
}

/** Σ |values_k|, over the four quarters at once: memory delivers four streams faster than one. */
function absoluteSum(values: Doubles, length: i32): f64 {
  const part = (length >> 3) << 1;
  let sums = f64x2.splat(0);
  for (let k = 0; k < part; k += 2) {
    const first = f64x2.add(f64x2.abs(values.lanes(k)), f64x2.abs(values.lanes(k + part)));
    const second = f64x2.add(f64x2.abs(values.lanes(k + 2 * part)), f64x2.abs(values.lanes(k + 3 * part)));
    sums = f64x2.add(sums, f64x2.add(first, second));
  }
  let total = laneSum(sums);
  for (let k = 4 * part; k < length; k++) total += abs(values[k]);
  return total;
}

/** The three `extremes` of each stretch of `size` entries. */
export function findExtremes(
  first: i32,
  last: i32,
  out: Doubles,
  values: Doubles,
  size: i32,
  length: i32,
): void {
  for (let k = first; k < last; k++)
    extremes(out.from(3 * k), values.from(k * size), min(size, length - k * size));
}

/** Writes the least value, the greatest finite one and the greatest of all. */
function extremes(out: Doubles, values: Doubles, length: i32): void {
  const infinity = f64x2.splat(Infinity);
  let least = infinity;
  let finite = infinity;
  let greatest = infinity;
  // Maxima are minima of the negated values. An odd length reads its last entry twice.
  for (let k = 0; k < length; k += 2) {
    const pair = k + 1 < length ? values.lanes(k) : f64x2.splat(values[k]);
    const negated = f64x2.neg(pair);
    least = f64x2.pmin(least, pair);
    greatest = f64x2.pmin(greatest, negated);
    finite = f64x2.pmin(finite, v128.or(negated, f64x2.eq(pair, infinity)));
  }
  out[0] = laneMin(least);
  out[1] = -laneMin(finite);
  out[2] = -laneMin(greatest);
}

/** Counts strips of eight rows. */
export function transpose(
  first: i32,
  last: i32,
  out: Doubles,
  matrix: Doubles,
  rows: i32,
  columns: i32,
): void {
  for (let top = 8 * first; top < 8 * last; top += 8) {
    transposeStrip(out.from(top), matrix.from(top * columns), min(8, rows - top), rows, columns);
  }
}

function transposeStrip(out: Doubles, strip: Doubles, height: i32, rows: i32, columns: i32): void {
  for (let j = 0; j < columns; j++) {
    const target = out.from(j * rows);
    for (let i = 0; i < height; i++) target[i] = strip[i * columns + j];
  }
}
