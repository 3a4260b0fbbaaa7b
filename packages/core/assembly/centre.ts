import { Doubles } from "./memory";

/**
 * matrix ← factor·(matrix − mean), and squares_i = Σ_j weights_j (matrix_ij − mean)², summed from the left. Counts pairs of
 * rows, whose sums share a vector. A last odd row is its own partner.
 */
export function centreRows(
  first: i32,
  last: i32,
  squares: Doubles,
  matrix: Doubles,
  weights: Doubles,
  mean: f64,
  factor: f64,
  rows: i32,
  columns: i32,
): void {
  const means = f64x2.splat(mean);
  const factors = f64x2.splat(factor);
  for (let i = 2 * first; i < 2 * last; i += 2) {
    const below = min(i + 1, rows - 1);
    const upper = matrix.from(i * columns);
    const lower = matrix.from(below * columns);
    let sums = f64x2.splat(0);
    let j = 0;
    do {
      const deviations = f64x2.sub(v128.load64_lane(lower.at(j), v128.load64_zero(upper.at(j)), 1), means);
      const scaled = f64x2.mul(factors, deviations);
      sums = f64x2.add(sums, f64x2.mul(f64x2.mul(v128.load64_splat(weights.at(j)), deviations), deviations));
      v128.store64_lane(upper.at(j), scaled, 0);
      v128.store64_lane(lower.at(j), scaled, 1);
    } while (++j < columns);
    squares[i] = f64x2.extract_lane(sums, 0);
    squares[below] = f64x2.extract_lane(sums, 1);
  }
}
