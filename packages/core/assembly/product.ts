import { Doubles, Integers } from "./memory";
import { addProduct, dot } from "./vector";

// A DEPTH x WIDTH block of B is packed to stay in the second-level cache, while four rows of A stay in the first.
const DEPTH = 256;
const WIDTH = 128;
const packed = changetype<Doubles>(memory.data(DEPTH * WIDTH * 8, 64));

/** out += A B, where A is rows x inner and B's entry (k, j) is b[k * innerStep + j * columnStep]. */
export function addDenseProduct(
  out: Doubles,
  a: Doubles,
  b: Doubles,
  rows: i32,
  inner: i32,
  columns: i32,
  innerStep: i32,
  columnStep: i32,
): void {
  for (let left = 0; left < columns; left += WIDTH) {
    const width = min(WIDTH, columns - left);
    for (let k = 0; k < inner; k += DEPTH) {
      const depth = min(DEPTH, inner - k);
      pack(b.from(k * innerStep + left * columnStep), depth, width, innerStep, columnStep);
      for (let i = 0; i < rows; i += 4) {
        addStrip(
          out.from(i * columns + left),
          columns,
          a.from(i * inner + k),
          inner,
          min(4, rows - i),
          depth,
          width,
        );
      }
    }
  }
}

/** Lays a block out as panels of four columns, padded with zeros. */
function pack(b: Doubles, depth: i32, width: i32, innerStep: i32, columnStep: i32): void {
  if (width & 3) packed.from((width & ~3) * depth).clear(4 * depth);
  for (let j = 0; j < width; j++) {
    const panel = packed.from((j & ~3) * depth + (j & 3));
    const column = b.from(j * columnStep);
    for (let k = 0; k < depth; k++) panel[4 * k] = column[k * innerStep];
  }
}

/** Multiplies up to four rows by the packed block, a 4 x 4 tile at a time in eight registers. */
function addStrip(
  out: Doubles,
  outStep: i32,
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
    for (let k = 0; k < depth; k++, panel += 32) {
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
    }
    addFour(out.from(j), left0, right0, width - j);
    if (height > 1) addFour(out.from(outStep + j), left1, right1, width - j);
    if (height > 2) addFour(out.from(2 * outStep + j), left2, right2, width - j);
    if (height > 3) addFour(out.from(3 * outStep + j), left3, right3, width - j);
  }
}

/** Adds four values to a row that has `room` entries left. */
function addFour(out: Doubles, left: v128, right: v128, room: i32): void {
  if (room >= 4) {
    out.setLanes(0, f64x2.add(out.lanes(0), left));
    out.setLanes(2, f64x2.add(out.lanes(2), right));
    return;
  }
  out[0] += f64x2.extract_lane(left, 0);
  if (room > 1) out[1] += f64x2.extract_lane(left, 1);
  if (room > 2) out[2] += f64x2.extract_lane(right, 0);
}

/** out += A S for one row of A, where S has the entries (sources_e, targets_e, masses_e). */
export function addSparseRow(
  out: Doubles,
  row: Doubles,
  sources: Integers,
  targets: Integers,
  masses: Doubles,
  count: i32,
): void {
  for (let e = 0; e < count; e++) out[targets[e]] += masses[e] * row[sources[e]];
}

/** Σ_e masses_e (left[rows_e] · right[columns_e]). */
export function sumEntryProducts(
  left: Doubles,
  right: Doubles,
  rank: i32,
  rows: Integers,
  columns: Integers,
  masses: Doubles,
  count: i32,
): f64 {
  let total = 0.0;
  for (let e = 0; e < count; e++)
    total += masses[e] * dot(left.from(rows[e] * rank), right.from(columns[e] * rank), rank);
  return total;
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
