import { inputError, named } from "./message.ts";

/** Refuses entries whose largest size is neither 0 nor between 1 / `limit` and `limit`, a power of ten. */
export function checkMagnitude(name: string, entries: Float64Array, limit: number): void {
  let largest = 0;
  for (let k = 0; k < entries.length; k++) largest = Math.max(largest, Math.abs(entries[k]));
  if (largest > limit || (largest > 0 && largest < 1 / limit)) {
    const range = `between ${(1 / limit).toExponential(0)} and ${limit.toExponential(0)}`;
    throw inputError`the largest entry of ${named(name)} has size ${largest}; rescale ${named(name)} so that it lies ${range}`;
  }
}
