import { Doubles, View } from "./memory";
import { addProduct } from "./vector";

/** Exponents are counted in steps of this size. */
export const STEP: f64 = Math.LN2 / 256;

// Constants are loaded from memory: V8 would rebuild a SIMD literal from two integers at each use.
const TAYLOR = changetype<Doubles>(
  memory.data<f64>([STEP, (STEP * STEP) / 2, (STEP * STEP * STEP) / 6, (STEP * STEP * STEP * STEP) / 24]),
);
// 1.5·2^52, which rounds to an integer, and the cut-off.
const BOUNDS = changetype<Doubles>(memory.data<f64>([6755399441055744.0, -400.0 / STEP]));

/** The bits of 2^(j/256), less j·2^44: adding n·2^44, for any n ≡ j modulo 256, gives those of 2^(n/256). */
const POWERS = changetype<View<i64>>(memory.data(256 * 8, 16));
for (let j = 0; j < 256; j++) POWERS[j] = reinterpret<i64>(2.0 ** (f64(j) / 256)) - (i64(j) << 44);

function constant(table: Doubles, index: i32): v128 {
  return v128.load64_splat(table.at(index));
}

/**
 * exp(x·STEP) for x ≤ 0, to a few units in the last place. Below exp(−400) the result is 0, which keeps later products
 * clear of slow subnormal numbers.
 */
export function exponential(x: v128): v128 {
  // x = n + r with |r| ≤ 1/2, so the result is 2^(n/256) times a short series in r.
  const rounded = f64x2.add(x, constant(BOUNDS, 0));
  const r = f64x2.sub(x, f64x2.sub(rounded, constant(BOUNDS, 0)));
  const square = f64x2.mul(r, r);
  const tail = addProduct(
    addProduct(constant(TAYLOR, 1), r, constant(TAYLOR, 2)),
    square,
    constant(TAYLOR, 3),
  );
  const series = addProduct(f64x2.mul(r, constant(TAYLOR, 0)), square, tail);
  const first = v128.load64_zero(POWERS.at(i8x16.extract_lane_u(rounded, 0)));
  const power = i64x2.add(
    v128.load64_lane(POWERS.at(i8x16.extract_lane_u(rounded, 8)), first, 1),
    i64x2.shl(rounded, 44),
  );
  return v128.and(addProduct(power, power, series), f64x2.ge(x, constant(BOUNDS, 1)));
}
