/** t log t, and 0 for t ≤ 0: rounding can leave a sum just below 0 when a row is taken out of it. */
export function xlogx(t: number): number {
  return t > 0 ? t * Math.log(t) : 0;
}

/** Running sums, with their logarithms taken only when they are asked for. */
export class LogSums {
  private readonly values: Float64Array;
  /** NaN where the sum has changed since. */
  private readonly logarithms: Float64Array;

  constructor(length: number) {
    this.values = new Float64Array(length);
    this.logarithms = new Float64Array(length);
  }

  add(at: number, step: number): void {
    this.values[at] += step;
    this.logarithms[at] = Number.NaN;
  }

  /** By how much `add` would change xlogx of the sum. */
  growth(at: number, step: number): number {
    const t = this.values[at];
    if (!(t > 0)) return xlogx(t + step);
    if (Number.isNaN(this.logarithms[at])) this.logarithms[at] = Math.log(t);
    const logarithm = this.logarithms[at];
    if (Math.abs(step) > 0.1 * t) return xlogx(t + step) - t * logarithm;
    // Most steps are small, and need no logarithm: log(1 + step/t) = 2 atanh z, whose series is exact to rounding here.
    const z = step / (2 * t + step);
    const s = z * z;
    const atanh = z * (1 + s * (1 / 3 + s * (1 / 5 + s * (1 / 7 + s * (1 / 9 + s * (1 / 11))))));
    return step * logarithm + (t + step) * 2 * atanh;
  }

  clear(): void {
    this.values.fill(0);
  }
}
