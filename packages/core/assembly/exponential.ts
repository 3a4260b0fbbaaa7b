import { Doubles, View } from "./memory";
import { addProduct } from "./vector";

// Constants are loaded from memory: V8 would rebuild a SIMD literal from two integers at each use.
const TAYLOR = changetype<Doubles>(memory.data<f64>([1.0, 1.0, 1.0 / 2, 1.0 / 6, 1.0 / 24]));
// 256/log 2; 1.5·2^52, which rounds to an integer; −(log 2)/256 in two parts; the cut-off.
const REDUCTION = changetype<Doubles>(
  memory.data<f64>([
    256.0 / Math.LN2,
    6755399441055744.0,
    -0.6931471803691238 / 256,
    -1.9082149292705877e-10 / 256,
    -400.0,
  ]),
);

/** The bits of 2^(j/256), less j·2^44: adding n·2^44, for any n ≡ j modulo 256, gives those of 2^(n/256). */
const POWERS = changetype<View<i64>>(memory.data(256 * 8, 16));
for (let j = 0; j < 256; j++) POWERS[j] = reinterpret<i64>(2.0 ** (f64(j) / 256)) - (i64(j) << 44);

function constant(table: Doubles, index: i32): v128 {
  return v128.load64_splat(table.at(index));
}

/**
 * values_k ← exp(values_k) for values ≤ 0, to a few units in the last place. Below −400 the result is 0, which keeps
 * later products clear of slow subnormal numbers.
 */
export function exponentiate(values: Doubles, length: i32): void {
  // An odd length overruns by one entry, which is put back.
  const beyond = values[length];
  for (let k = 0; k < length; k += 2) {
    // x = n (log 2)/256 + r with |r| < 0.0014, so exp x = 2^(n/256) (1 + r + r²/2 + r³/6 + r⁴/24).
    const x = values.lanes(k);
    const rounded = addProduct(constant(REDUCTION, 1), x, constant(REDUCTION, 0));
    const n = f64x2.sub(rounded, constant(REDUCTION, 1));
    const r = addProduct(addProduct(x, n, constant(REDUCTION, 2)), n, constant(REDUCTION, 3));
    const tail = addProduct(constant(TAYLOR, 2), r, addProduct(constant(TAYLOR, 3), r, constant(TAYLOR, 4)));
    const first = v128.load64_zero(POWERS.at(i8x16.extract_lane_u(rounded, 0)));
    const power = i64x2.add(
      v128.load64_lane(POWERS.at(i8x16.extract_lane_u(rounded, 8)), first, 1),
      i64x2.shl(rounded, 44),
    );
    const result = addProduct(power, power, addProduct(r, f64x2.mul(r, r), tail));
    values.setLanes(k, v128.and(result, f64x2.ge(x, constant(REDUCTION, 4))));
  }
  values[length] = beyond;
}
