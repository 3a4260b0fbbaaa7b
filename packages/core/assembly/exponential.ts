import { Doubles } from "./memory";
import { addProduct } from "./vector";

// Constants are loaded from memory: V8 would rebuild a SIMD literal from two integers at each use.
const TAYLOR = changetype<Doubles>(
  memory.data<f64>([
    1.0,
    1.0,
    1.0 / 2,
    1.0 / 6,
    1.0 / 24,
    1.0 / 120,
    1.0 / 720,
    1.0 / 5040,
    1.0 / 40320,
    1.0 / 362880,
    1.0 / 3628800,
    1.0 / 39916800,
    1.0 / 479001600,
  ]),
);
// 1/log 2; 1.5·2^52 + 1023, which rounds to an integer and biases it; −log 2 in two parts; the cut-off.
const REDUCTION = changetype<Doubles>(
  memory.data<f64>([
    1.0 / Math.LN2,
    6755399441056767.0,
    -0.6931471803691238,
    -1.9082149292705877e-10,
    -400.0,
  ]),
);

function constant(table: Doubles, index: i32): v128 {
  return v128.load64_splat(table.at(index));
}

/** The Taylor terms of degree `degree` and `degree + 1`, divided by r^degree. */
function terms(degree: i32, r: v128): v128 {
  return addProduct(constant(TAYLOR, degree), constant(TAYLOR, degree + 1), r);
}

/**
 * values_k ← exp(values_k) for values ≤ 0, to a few units in the last place. Below −400 the result is 0, which keeps
 * later products clear of slow subnormal numbers.
 */
export function exponentiate(values: Doubles, length: i32): void {
  // An odd length overruns by one entry, which is put back.
  const beyond = values[length];
  for (let k = 0; k < length; k += 2) {
    // x = n·log 2 + r with |r| ≤ 0.35, so exp x = 2^n · exp r.
    const x = values.lanes(k);
    const biased = addProduct(constant(REDUCTION, 1), x, constant(REDUCTION, 0));
    const n = f64x2.sub(biased, constant(REDUCTION, 1));
    const r = addProduct(addProduct(x, n, constant(REDUCTION, 2)), n, constant(REDUCTION, 3));
    const r2 = f64x2.mul(r, r);
    const r4 = f64x2.mul(r2, r2);
    const high = addProduct(addProduct(terms(8, r), terms(10, r), r2), constant(TAYLOR, 12), r4);
    const middle = addProduct(addProduct(terms(4, r), terms(6, r), r2), high, r4);
    const series = addProduct(addProduct(terms(0, r), terms(2, r), r2), middle, r4);
    const result = f64x2.mul(series, i64x2.shl(biased, 52));
    values.setLanes(k, v128.and(result, f64x2.ge(x, constant(REDUCTION, 4))));
  }
  values[length] = beyond;
}
