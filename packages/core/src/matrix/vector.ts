/** Compensated (Neumaier) sum: the error does not grow with the length. */
export function sum(values: ArrayLike<number>): number {
  let total = 0;
  let lost = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    const next = total + value;
    lost += Math.abs(total) >= Math.abs(value) ? total - next + value : value - next + total;
    total = next;
  }
  return Number.isFinite(total) ? total + lost : total;
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** The position of the first largest value. */
export function argmax(values: ArrayLike<number>): number {
  let best = 0;
  for (let i = 1; i < values.length; i++) if (values[i] > values[best]) best = i;
  return best;
}

/** The largest absolute value, or 0 of none. */
export function largestMagnitude(values: Float64Array): number {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

/** The values and one more. */
export function appended(values: Float64Array, last: number): Float64Array {
  const result = new Float64Array(values.length + 1).fill(last);
  result.set(values);
  return result;
}

export function isEqual(a: Float64Array | Int32Array, b: Float64Array | Int32Array): boolean {
  return a.length === b.length && a.every((entry, k) => entry === b[k]);
}

/** A sample of this size fixes a quantile well enough to set a scale. */
const SAMPLED = 4096;

/** A sample of the values, or all of them if they are few. Steps of the golden ratio fall in with no period. */
export function sampleEvenly(values: Float64Array): Float64Array {
  if (values.length <= SAMPLED) return values;
  const ratio = (Math.sqrt(5) - 1) / 2;
  return new Float64Array(SAMPLED).map((_, k) => values[Math.floor(((k * ratio) % 1) * values.length)]);
}

/** The value at this share of the sorted list, or NaN of none. It is never a mean of two, of which one may be huge. */
export function quantile(values: Float64Array, share: number): number {
  return values.slice().sort()[Math.floor(share * (values.length - 1))] ?? Number.NaN;
}
