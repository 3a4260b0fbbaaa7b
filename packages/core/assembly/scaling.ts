// The passes over a Gibbs kernel K that Sinkhorn and Newton steps are made of.
import { exponentiate } from "./exponential";
import { Doubles, Integers } from "./memory";
import { addProduct, laneSum, leastDifference, transportCost } from "./vector";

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
  // Short rows are exponentiated many at a time.
  const batch = max(1, 1024 / columns);
  for (let top = 0; top < rows; top += batch) {
    const bottom = min(rows, top + batch);
    for (let i = top; i < bottom; i++) {
      shifts[i] = writeExponents(kernel.from(i * columns), cost.from(i * columns), g, columns, 1 / epsilon);
    }
    exponentiate(kernel.from(top * columns), (bottom - top) * columns);
  }
}

function writeExponents(out: Doubles, cost: Doubles, g: Doubles, length: i32, sharpness: f64): f64 {
  const shift = leastDifference(cost, g, length);
  const shifts = f64x2.splat(shift);
  const factors = f64x2.splat(sharpness);
  let j = 0;
  for (; j + 2 <= length; j += 2) {
    out.setLanes(j, f64x2.mul(f64x2.sub(shifts, f64x2.sub(cost.lanes(j), g.lanes(j))), factors));
  }
  if (j < length) out[j] = (shift - (cost[j] - g[j])) * sharpness;
  return shift;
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
  for (let i = 0; i < rows; i += 4) {
    passStrip(
      out,
      t.from(i),
      kernel.from(i * columns),
      v,
      coefficients.from(i),
      power,
      min(4, rows - i),
      columns,
    );
  }
}

function passStrip(
  out: Doubles,
  t: Doubles,
  row0: Doubles,
  v: Doubles,
  coefficients: Doubles,
  power: f64,
  height: i32,
  columns: i32,
): void {
  // A strip of fewer than four rows repeats its last one, with no weight.
  const row1 = row0.from(min(1, height - 1) * columns);
  const row2 = row0.from(min(2, height - 1) * columns);
  const row3 = row0.from(min(3, height - 1) * columns);
  const even = columns & ~1;
  let sum0 = f64x2.splat(0);
  let sum1 = sum0;
  let sum2 = sum0;
  let sum3 = sum0;
  for (let j = 0; j < even; j += 2) {
    const pair = v.lanes(j);
    sum0 = addProduct(sum0, row0.lanes(j), pair);
    sum1 = addProduct(sum1, row1.lanes(j), pair);
    sum2 = addProduct(sum2, row2.lanes(j), pair);
    sum3 = addProduct(sum3, row3.lanes(j), pair);
  }
  weights[0] = laneSum(sum0);
  weights[1] = laneSum(sum1);
  weights[2] = laneSum(sum2);
  weights[3] = laneSum(sum3);
  for (let i = 0; i < height; i++) {
    const product = even < columns ? weights[i] + row0[i * columns + even] * v[even] : weights[i];
    t[i] = product;
    if (power === -1) weights[i] = coefficients[i] / product;
    else weights[i] = coefficients[i] * (power === 1 ? product : product ** power);
  }
  for (let i = height; i < 4; i++) weights[i] = 0;

  const weight0 = f64x2.splat(weights[0]);
  const weight1 = f64x2.splat(weights[1]);
  const weight2 = f64x2.splat(weights[2]);
  const weight3 = f64x2.splat(weights[3]);
  for (let j = 0; j < even; j += 2) {
    const first = addProduct(f64x2.mul(weight0, row0.lanes(j)), weight1, row1.lanes(j));
    const second = addProduct(f64x2.mul(weight2, row2.lanes(j)), weight3, row3.lanes(j));
    out.setLanes(j, f64x2.add(out.lanes(j), f64x2.add(first, second)));
  }
  if (even < columns) {
    out[even] +=
      weights[0] * row0[even] + weights[1] * row1[even] + weights[2] * row2[even] + weights[3] * row3[even];
  }
}

/** K ← diag(u) K diag(v). Returns its inner product with the cost, taken while each row is in cache. */
export function scaleKernel(
  kernel: Doubles,
  cost: Doubles,
  u: Doubles,
  v: Doubles,
  rows: i32,
  columns: i32,
): f64 {
  let value = 0.0;
  for (let i = 0; i < rows; i++) {
    scaleRow(kernel.from(i * columns), u[i], v, columns);
    value += transportCost(kernel.from(i * columns), cost.from(i * columns), columns);
  }
  return value;
}

function scaleRow(row: Doubles, u: f64, v: Doubles, length: i32): void {
  const factor = f64x2.splat(u);
  let j = 0;
  for (; j + 2 <= length; j += 2) row.setLanes(j, f64x2.mul(factor, f64x2.mul(row.lanes(j), v.lanes(j))));
  if (j < length) row[j] = u * (row[j] * v[j]);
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
