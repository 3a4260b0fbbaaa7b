// The passes over a Gibbs kernel K that Sinkhorn and Newton steps are made of.
import { exponential, STEP } from "./exponential";
import { Doubles, Integers } from "./memory";
import { addProduct, laneMin, laneSum, leastDifference } from "./vector";

const products = changetype<Doubles>(memory.data(4 * 8, 16));
const weights = changetype<Doubles>(memory.data(4 * 8, 16));

/** K_ij = exp((shifts_i − (C_ij − g_j)) / ε), where shifts_i = min_j (C_ij − g_j) makes each row's largest entry 1. */
export function buildKernel(
  kernel: Doubles,
  shifts: Doubles,
  cost: Doubles,
  g: Doubles,
  rows: i32,
  columns: i32,
  epsilon: f64,
): void {
  const sharpness = 1 / STEP / epsilon;
  let shift = leastDifference(cost, g, columns);
  for (let i = 0; i < rows; i++) {
    shifts[i] = shift;
    const next = cost.from(min(i + 1, rows - 1) * columns);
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
  for (; j + 2 <= length; j += 2) {
    const offsets = g.lanes(j);
    least = f64x2.pmin(least, f64x2.sub(next.lanes(j), offsets));
    const exponents = f64x2.mul(f64x2.sub(shifts, f64x2.sub(cost.lanes(j), offsets)), factors);
    out.setLanes(j, inline.always(exponential(exponents)));
  }
  if (j < length) {
    least = f64x2.pmin(least, f64x2.splat(next[j] - g[j]));
    out[j] = f64x2.extract_lane(exponential(f64x2.splat((shift - (cost[j] - g[j])) * sharpness)), 0);
  }
  return laneMin(least);
}

/**
 * t = K v and out = K'(coefficients ⊙ t^power), reading K once. A power of −1 is a Sinkhorn step, one in (−1, 0) an
 * unbalanced step, and 1 a product with the Hessian.
 */
export function scalingPass(
  out: Doubles,
  t: Doubles,
  kernel: Doubles,
  v: Doubles,
  coefficients: Doubles,
  power: f64,
  rows: i32,
  columns: i32,
): void {
  out.clear(columns);
  weights.clear(4);
  // Rows go in strips of four. Each round adds the last strip to `out`, from cache, while it reads the next.
  for (let top = 0; top < rows + 4; top += 4) {
    passStrip(out, kernel, v, top, rows, columns);
    const height = max(0, min(4, rows - top));
    for (let k = 0; k < height; k++) {
      const product = products[k];
      t[top + k] = product;
      if (power === -1) weights[k] = coefficients[top + k] / product;
      else weights[k] = coefficients[top + k] * (power === 1 ? product : product ** power);
    }
    for (let k = height; k < 4; k++) weights[k] = 0;
  }
}

/** Row i, with i clamped to the matrix. Strips overhang both ends, and give those rows a weight of 0. */
function nearestRow(kernel: Doubles, i: i32, rows: i32, columns: i32): Doubles {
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
  for (; j + 4 <= columns; j += 4) {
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

/** K ← diag(u) K diag(v). Returns its inner product with the cost. */
export function scaleKernel(
  kernel: Doubles,
  cost: Doubles,
  u: Doubles,
  v: Doubles,
  rows: i32,
  columns: i32,
): f64 {
  let value = 0.0;
  for (let i = 0; i < rows; i++)
    value += scaleRow(kernel.from(i * columns), cost.from(i * columns), u[i], v, columns);
  return value;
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

/** out_j = min_i (C_ij − f_i). */
export function columnMinima(out: Doubles, cost: Doubles, f: Doubles, rows: i32, columns: i32): void {
  for (let j = 0; j < columns; j++) out[j] = Infinity;
  for (let i = 0; i < rows; i++) lowerTo(out, cost.from(i * columns), f[i], columns);
}

function lowerTo(out: Doubles, row: Doubles, offset: f64, length: i32): void {
  const offsets = f64x2.splat(offset);
  let j = 0;
  for (; j + 2 <= length; j += 2) out.setLanes(j, f64x2.pmin(out.lanes(j), f64x2.sub(row.lanes(j), offsets)));
  if (j < length) out[j] = min(out[j], row[j] - offset);
}

/**
 * Lists the shares K_ij v_j / t_i that reach `cutoff`, row by row. Returns false, early, if the rows so far hold more
 * than `perRow` each on average.
 */
export function sparsify(
  starts: Integers,
  indices: Integers,
  shares: Doubles,
  kernel: Doubles,
  v: Doubles,
  t: Doubles,
  cutoff: f64,
  perRow: i32,
  rows: i32,
  columns: i32,
): bool {
  starts[0] = 0;
  for (let i = 0; i < rows; i++) {
    const start = starts[i];
    if (start > (i + 32) * perRow) return false;
    starts[i + 1] =
      start +
      sparsifyRow(
        indices.from(start),
        shares.from(start),
        kernel.from(i * columns),
        v,
        t[i],
        cutoff,
        columns,
      );
  }
  return true;
}

function sparsifyRow(
  indices: Integers,
  shares: Doubles,
  row: Doubles,
  v: Doubles,
  t: f64,
  cutoff: f64,
  length: i32,
): i32 {
  const least = cutoff * t;
  let count = 0;
  // Writing every entry and counting only the large ones avoids a branch.
  for (let j = 0; j < length; j++) {
    indices[count] = j;
    count += i32(row[j] * v[j] >= least);
  }
  const inverse = 1 / t;
  for (let e = 0; e < count; e++) shares[e] = row[indices[e]] * v[indices[e]] * inverse;
  return count;
}

/** out = Σ_i masses_i s_i (s_i'x), over the sparse rows of shares s_i. */
export function sparsePass(
  out: Doubles,
  starts: Integers,
  indices: Integers,
  shares: Doubles,
  x: Doubles,
  masses: Doubles,
  rows: i32,
  columns: i32,
): void {
  out.clear(columns);
  for (let i = 0; i < rows; i++) {
    const end = starts[i + 1];
    let total = 0.0;
    for (let e = starts[i]; e < end; e++) total += shares[e] * x[indices[e]];
    total *= masses[i];
    for (let e = starts[i]; e < end; e++) out[indices[e]] += shares[e] * total;
  }
}
