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
