import { Doubles, Integers } from "./memory";
import { addProduct } from "./vector";

/**
 * out = A B for compressed rows of A and a dense B of `columns` columns. `indices` and `values` begin at the entry
 * starts[0]. Each entry of the result is summed in a register, in the order of A's entries.
 */
export function setSparseRows(
  first: i32,
  last: i32,
  out: Doubles,
  starts: Integers,
  indices: Integers,
  values: Doubles,
  b: Doubles,
  columns: i32,
): void {
  for (let i = first; i < last; i++) {
    const count = starts[i + 1] - starts[i];
    const rowIndices = indices.from(starts[i] - starts[0]);
    const rowValues = values.from(starts[i] - starts[0]);
    const row = out.from(i * columns);
    if (columns < 8) {
      for (let j = 0; j < columns; j += 2)
        setTwo(row.from(j), rowIndices, rowValues, count, b.from(j), columns, columns - j);
      continue;
    }
    // The last group overlaps the one before it, rather than running past the row's end.
    for (let j = 0; j < columns; j += 8) {
      const left = min(j, columns - 8);
      setEight(row.from(left), rowIndices, rowValues, count, b.from(left), columns);
    }
  }
}

function setEight(out: Doubles, indices: Integers, values: Doubles, count: i32, b: Doubles, step: i32): void {
  let sum0 = f64x2.splat(0);
  let sum1 = sum0;
  let sum2 = sum0;
  let sum3 = sum0;
  for (let k = 0; k < count; k++) {
    const factor = v128.load64_splat(values.at(k));
    const from = b.at(indices[k] * step);
    sum0 = addProduct(sum0, factor, v128.load(from));
    sum1 = addProduct(sum1, factor, v128.load(from, 16));
    sum2 = addProduct(sum2, factor, v128.load(from, 32));
    sum3 = addProduct(sum3, factor, v128.load(from, 48));
  }
  out.setLanes(0, sum0);
  out.setLanes(2, sum1);
  out.setLanes(4, sum2);
  out.setLanes(6, sum3);
}

/** Two entries of a row that has `room` entries left. */
function setTwo(
  out: Doubles,
  indices: Integers,
  values: Doubles,
  count: i32,
  b: Doubles,
  step: i32,
  room: i32,
): void {
  let sum = f64x2.splat(0);
  for (let k = 0; k < count; k++)
    sum = addProduct(sum, v128.load64_splat(values.at(k)), b.lanes(indices[k] * step));
  if (room > 1) out.setLanes(0, sum);
  else out[0] = f64x2.extract_lane(sum, 0);
}
