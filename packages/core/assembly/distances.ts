// Distances between points, from the differences of their coordinates.
import { Doubles } from "./memory";
import { dot } from "./vector";

/** The codes of src/kernels/distances.ts. Of the others, 0 stands for an inner product and 1 for the squared distance. */
const EUCLIDEAN = 2;
const CITYBLOCK = 3;

/**
 * A cost between the rows of two factors. Each row holds a sign, `width` coordinates and perhaps further entries. The
 * cost is the product of the signs times the distance, plus the inner product of the further entries.
 */
export function pairCost(a: Doubles, b: Doubles, rank: i32, metric: i32, width: i32): f64 {
  let total = 0.0;
  for (let k = 1; k <= width; k++) {
    const difference = a[k] - b[k];
    total += metric === CITYBLOCK ? abs(difference) : difference * difference;
  }
  const cost = a[0] * b[0] * (metric === EUCLIDEAN ? sqrt(total) : total);
  return rank > width + 1 ? cost + dot(a.from(width + 1), b.from(width + 1), rank - width - 1) : cost;
}

/** out_j = `pairCost` of a and row j of `right`, to the bit. Four rows share each pass over a. */
export function writeCosts(
  out: Doubles,
  a: Doubles,
  right: Doubles,
  count: i32,
  rank: i32,
  metric: i32,
  width: i32,
): void {
  const sign = f64x2.splat(a[0]);
  let j = 0;
  for (; j + 4 <= count; j += 4) {
    const near = right.from(j * rank);
    const far = near.from(2 * rank);
    let low = f64x2.splat(0);
    let high = low;
    for (let k = 1; k <= width; k++) {
      const own = v128.load64_splat(a.at(k));
      const first = f64x2.sub(own, ofTwoRows(near, k, rank));
      const second = f64x2.sub(own, ofTwoRows(far, k, rank));
      low = f64x2.add(low, metric === CITYBLOCK ? f64x2.abs(first) : f64x2.mul(first, first));
      high = f64x2.add(high, metric === CITYBLOCK ? f64x2.abs(second) : f64x2.mul(second, second));
    }
    if (metric === EUCLIDEAN) {
      low = f64x2.sqrt(low);
      high = f64x2.sqrt(high);
    }
    out.setLanes(j, f64x2.mul(f64x2.mul(sign, ofTwoRows(near, 0, rank)), low));
    out.setLanes(j + 2, f64x2.mul(f64x2.mul(sign, ofTwoRows(far, 0, rank)), high));
  }
  const further = rank - width - 1;
  for (let k = 0; further > 0 && k < j; k++)
    out[k] += dot(a.from(width + 1), right.from(k * rank + width + 1), further);
  for (; j < count; j++) out[j] = pairCost(a, right.from(j * rank), rank, metric, width);
}

/** Entry k of a row and of the next. */
function ofTwoRows(rows: Doubles, k: i32, rank: i32): v128 {
  return v128.load64_lane(rows.at(k + rank), v128.load64_zero(rows.at(k)), 1);
}

/** These rows of the matrix of all costs. */
export function setDistances(
  first: i32,
  last: i32,
  out: Doubles,
  left: Doubles,
  right: Doubles,
  columns: i32,
  rank: i32,
  metric: i32,
  width: i32,
): void {
  for (let i = first; i < last; i++)
    writeCosts(out.from(i * columns), left.from(i * rank), right, columns, rank, metric, width);
}
