import { Doubles, Integers } from "./memory";
import { packed } from "./thread";
import { addProduct, dot } from "./vector";

// A DEPTH x WIDTH block of B is packed to stay in the second-level cache, while four rows of A stay in the first.
const DEPTH = 256;
const WIDTH = 128;
/** Threads divide the result into tiles of this many rows and WIDTH columns. */
const HEIGHT = 16;

/**
 * out = A B, where A is rows x inner and B's entry (k, j) is b[k * innerStep + j * columnStep].
 * Counts the tiles, from top to bottom and then from left to right.
 */
export function denseProduct(
  first: i32,
  last: i32,
  out: Doubles,
  a: Doubles,
  b: Doubles,
  rows: i32,
  inner: i32,
  columns: i32,
  innerStep: i32,
  columnStep: i32,
): void {
  const tall = (rows + HEIGHT - 1) / HEIGHT;
  for (let panel = first / tall; panel * tall < last; panel++) {
    const top = max(0, first - panel * tall) * HEIGHT;
    const bottom = min(rows, min(tall, last - panel * tall) * HEIGHT);
    const left = panel * WIDTH;
    const width = min(WIDTH, columns - left);
    for (let k = 0; k < inner; k += DEPTH) {
      const depth = min(DEPTH, inner - k);
      pack(b.from(k * innerStep + left * columnStep), depth, width, innerStep, columnStep);
      for (let i = top; i < bottom; i += 4) {
        const corner = out.from(i * columns + left);
        addStrip(corner, columns, k > 0, a.from(i * inner + k), inner, min(4, rows - i), depth, width);
      }
    }
  }
}

/** Lays a block out as panels of four columns. The last column pads the last panel. */
function pack(b: Doubles, depth: i32, width: i32, innerStep: i32, columnStep: i32): void {
  let out = packed.at(0);
  for (let j = 0; j < width; j += 4) {
    const column0 = b.from(j * columnStep);
    const column1 = b.from(min(j + 1, width - 1) * columnStep);
    const column2 = b.from(min(j + 2, width - 1) * columnStep);
    const column3 = b.from(min(j + 3, width - 1) * columnStep);
    const end = out + 32 * depth;
    let k = 0;
    do {
      store<f64>(out, column0[k]);
      store<f64>(out, column1[k], 8);
      store<f64>(out, column2[k], 16);
      store<f64>(out, column3[k], 24);
      k += innerStep;
      out += 32;
    } while (out < end);
  }
}

/** Multiplies up to four rows by the packed block, a 4 x 4 tile at a time in eight registers. */
function addStrip(
  out: Doubles,
  outStep: i32,
  adds: bool,
  a: Doubles,
  aStep: i32,
  height: i32,
  depth: i32,
  width: i32,
): void {
  const a1 = a.from(min(1, height - 1) * aStep);
  const a2 = a.from(min(2, height - 1) * aStep);
  const a3 = a.from(min(3, height - 1) * aStep);
  for (let j = 0; j < width; j += 4) {
    const zero = f64x2.splat(0);
    let left0 = zero;
    let left1 = zero;
    let left2 = zero;
    let left3 = zero;
    let right0 = zero;
    let right1 = zero;
    let right2 = zero;
    let right3 = zero;
    let panel = packed.at(j * depth);
    let k = 0;
    do {
      const left = v128.load(panel);
      const right = v128.load(panel, 16);
      let factor = v128.load64_splat(a.at(k));
      left0 = addProduct(left0, factor, left);
      right0 = addProduct(right0, factor, right);
      factor = v128.load64_splat(a1.at(k));
      left1 = addProduct(left1, factor, left);
      right1 = addProduct(right1, factor, right);
      factor = v128.load64_splat(a2.at(k));
      left2 = addProduct(left2, factor, left);
      right2 = addProduct(right2, factor, right);
      factor = v128.load64_splat(a3.at(k));
      left3 = addProduct(left3, factor, left);
      right3 = addProduct(right3, factor, right);
      panel += 32;
    } while (++k < depth);
    inline.always(addFour(out.from(j), left0, right0, width - j, adds));
    if (height > 1) inline.always(addFour(out.from(outStep + j), left1, right1, width - j, adds));
    if (height > 2) inline.always(addFour(out.from(2 * outStep + j), left2, right2, width - j, adds));
    if (height > 3) inline.always(addFour(out.from(3 * outStep + j), left3, right3, width - j, adds));
  }
}

/** Adds four values to a row that has `room` entries left, or overwrites them. */
function addFour(out: Doubles, left: v128, right: v128, room: i32, adds: bool): void {
  if (adds) {
    left = f64x2.add(out.lanes(0), left);
    if (room > 2) right = f64x2.add(out.lanes(2), right);
  }
  if (room >= 4) {
    out.setLanes(0, left);
    out.setLanes(2, right);
    return;
  }
  out[0] = f64x2.extract_lane(left, 0);
  if (room > 1) out[1] = f64x2.extract_lane(left, 1);
  if (room > 2) out[2] = f64x2.extract_lane(right, 0);
}

/** out = A S, where S has the entries (sources_e, targets_e, masses_e). Counts the rows. */
export function timesEntries(
  first: i32,
  last: i32,
  out: Doubles,
  columns: i32,
  a: Doubles,
  inner: i32,
  sources: Integers,
  targets: Integers,
  masses: Doubles,
  count: i32,
): void {
  for (let i = first; i < last; i += 2) {
    // Two rows share the reading of S. A last odd row is its own partner.
    const below = min(i + 1, last - 1);
    const upperOut = out.from(i * columns);
    const lowerOut = out.from(below * columns);
    const upper = a.from(i * inner);
    const lower = a.from(below * inner);
    upperOut.clear((below + 1 - i) * columns);
    for (let e = 0; e < count; e++) {
      const source = sources[e];
      const target = targets[e];
      const mass = masses[e];
      const upperSum = upperOut[target] + mass * upper[source];
      lowerOut[target] += mass * lower[source];
      upperOut[target] = upperSum;
    }
  }
}

/** out_e = masses_e (left[rows_e] · right[columns_e]). */
export function entryProducts(
  first: i32,
  last: i32,
  out: Doubles,
  left: Doubles,
  right: Doubles,
  rank: i32,
  rows: Integers,
  columns: Integers,
  masses: Doubles,
): void {
  for (let e = first; e < last; e++)
    out[e] = masses[e] * dot(left.from(rows[e] * rank), right.from(columns[e] * rank), rank);
}

/** out_j += mass·|value − row_j|. */
export function addAbsoluteDifferences(out: Doubles, value: f64, row: Doubles, mass: f64, length: i32): void {
  const values = f64x2.splat(value);
  const masses = f64x2.splat(mass);
  let j = 0;
  for (; j + 2 <= length; j += 2) {
    out.setLanes(j, addProduct(out.lanes(j), masses, f64x2.abs(f64x2.sub(values, row.lanes(j)))));
  }
  if (j < length) out[j] += mass * abs(value - row[j]);
}
