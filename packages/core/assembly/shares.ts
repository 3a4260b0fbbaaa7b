// The large shares s_ij = K_ij v_j / t_i of a plan's rows, of which Newton's method makes a sparse Hessian.
import { Doubles, Integers, View } from "./memory";

/** Sets a bit for each share that reaches `cutoff`, in `width` bytes a row, and counts each row's. */
export function markShares(
  first: i32,
  last: i32,
  counts: Integers,
  marks: View<u8>,
  width: i32,
  kernel: Doubles,
  v: Doubles,
  t: Doubles,
  cutoff: f64,
  columns: i32,
): void {
  for (let i = first; i < last; i++) {
    const out = marks.from(i * width);
    store<i64>(out.at(width - 8), 0);
    counts[i] = markRow(out, kernel.from(i * columns), v, cutoff * t[i], columns);
  }
}

function markRow(out: View<u8>, row: Doubles, v: Doubles, least: f64, length: i32): i32 {
  const limits = f64x2.splat(least);
  let count = 0;
  let j = 0;
  for (; j + 8 <= length; j += 8) {
    const low = inline.always(markFour(row.from(j), v.from(j), limits));
    const bits = low | (inline.always(markFour(row.from(j + 4), v.from(j + 4), limits)) << 4);
    out[j >> 3] = u8(bits);
    count += popcnt(bits);
  }
  let rest = 0;
  for (let k = j; k < length; k++) rest |= i32(row[k] * v[k] >= least) << (k - j);
  if (j < length) out[j >> 3] = u8(rest);
  return count + popcnt(rest);
}

function markFour(row: Doubles, v: Doubles, limits: v128): i32 {
  const low = f64x2.ge(f64x2.mul(row.lanes(0), v.lanes(0)), limits);
  const high = f64x2.ge(f64x2.mul(row.nextLanes(0), v.nextLanes(0)), limits);
  return i64x2.bitmask(low) | (i64x2.bitmask(high) << 2);
}

/** Writes the marked shares as compressed rows. */
export function listShares(
  first: i32,
  last: i32,
  starts: Integers,
  indices: Integers,
  shares: Doubles,
  marks: View<u8>,
  width: i32,
  kernel: Doubles,
  v: Doubles,
  t: Doubles,
  columns: i32,
): void {
  for (let i = first; i < last; i++) {
    const row = kernel.from(i * columns);
    const inverse = 1 / t[i];
    let end = starts[i];
    for (let byte = 0; byte < width; byte += 8) {
      for (let bits = load<i64>(marks.at(i * width + byte)); bits !== 0; bits &= bits - 1)
        indices[end++] = 8 * byte + i32(ctz(bits));
    }
    for (let e = starts[i]; e < end; e++) shares[e] = row[indices[e]] * v[indices[e]] * inverse;
  }
}

/** out = Σ_i masses_i s_i (s_i'x). Each block of `height` rows has a row of `sums` as its `out`. */
export function sparsePass(
  first: i32,
  last: i32,
  sums: Doubles,
  height: i32,
  starts: Integers,
  indices: Integers,
  shares: Doubles,
  x: Doubles,
  masses: Doubles,
  columns: i32,
): void {
  const out = sums.from((first / height) * columns);
  out.clear(columns);
  for (let i = first; i < last; i++) {
    const end = starts[i + 1];
    let total = 0.0;
    for (let e = starts[i]; e < end; e++) total += shares[e] * x[indices[e]];
    total *= masses[i];
    for (let e = starts[i]; e < end; e++) out[indices[e]] += shares[e] * total;
  }
}
