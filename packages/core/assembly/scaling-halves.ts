// The two halves of `scalingPass` on a single block, for threads to share: one by rows, the other by columns. They read K
// twice, but make every sum in the same order.
import { Doubles } from "./memory";
import { nearestRow, weightOf } from "./scaling";
import { products } from "./thread";
import { addProduct, laneSum } from "./vector";

/** t = K v and weights = coefficients ⊙ t^power, padded with zeros. Counts strips of four rows. */
export function weighRows(
  first: i32,
  last: i32,
  weights: Doubles,
  t: Doubles,
  kernel: Doubles,
  v: Doubles,
  coefficients: Doubles,
  power: f64,
  rows: i32,
  columns: i32,
): void {
  for (let top = 4 * first; top < 4 * last; top += 4) {
    multiplyStrip(kernel, v, top, rows, columns);
    for (let i = top; i < top + 4; i++) {
      if (i < rows) t[i] = products[i - top];
      weights[i] = i < rows ? weightOf(coefficients[i], t[i], power) : 0;
    }
  }
}

/** `products` = the four rows from `top`, times v. */
function multiplyStrip(kernel: Doubles, v: Doubles, top: i32, rows: i32, columns: i32): void {
  const row0 = nearestRow(kernel, top, rows, columns);
  const row1 = nearestRow(kernel, top + 1, rows, columns);
  const row2 = nearestRow(kernel, top + 2, rows, columns);
  const row3 = nearestRow(kernel, top + 3, rows, columns);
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
  }
}

/** out = K' weights. Counts groups of eight columns, which fill a cache line. */
export function sumColumns(
  first: i32,
  last: i32,
  out: Doubles,
  kernel: Doubles,
  weights: Doubles,
  rows: i32,
  columns: i32,
): void {
  const end = min(8 * last, columns);
  out.from(8 * first).clear(end - 8 * first);
  for (let top = 0; top < rows; top += 4) {
    const row0 = nearestRow(kernel, top, rows, columns);
    const row1 = nearestRow(kernel, top + 1, rows, columns);
    const row2 = nearestRow(kernel, top + 2, rows, columns);
    const row3 = nearestRow(kernel, top + 3, rows, columns);
    const weight0 = f64x2.splat(weights[top]);
    const weight1 = f64x2.splat(weights[top + 1]);
    const weight2 = f64x2.splat(weights[top + 2]);
    const weight3 = f64x2.splat(weights[top + 3]);
    let j = 8 * first;
    if (j + 4 <= end) {
      do {
        let low = addProduct(out.lanes(j), weight0, row0.lanes(j));
        let high = addProduct(out.nextLanes(j), weight0, row0.nextLanes(j));
        low = addProduct(low, weight1, row1.lanes(j));
        high = addProduct(high, weight1, row1.nextLanes(j));
        low = addProduct(low, weight2, row2.lanes(j));
        high = addProduct(high, weight2, row2.nextLanes(j));
        out.setLanes(j, addProduct(low, weight3, row3.lanes(j)));
        out.setLanes(j + 2, addProduct(high, weight3, row3.nextLanes(j)));
        j += 4;
      } while (j + 4 <= end);
    }
    for (; j < end; j++) {
      out[j] +=
        weights[top] * row0[j] +
        weights[top + 1] * row1[j] +
        weights[top + 2] * row2[j] +
        weights[top + 3] * row3[j];
    }
  }
}
