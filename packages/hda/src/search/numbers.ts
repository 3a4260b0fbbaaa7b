/** a / b, or 0 if b is not above 0: data without spread say nothing, and must not turn into NaN. */
export function ratio(a: number, b: number): number {
  return b > 0 ? a / b : 0;
}

/** 0 … count − 1. */
export function range(count: number): number[] {
  return Array.from({ length: count }, (_, i) => i);
}

/** The value that sorting would put at position `rank`, by Hoare's selection on a copy. */
export function nthSmallest(input: Float64Array, rank: number): number {
  const values = input.slice();
  for (let low = 0, high = values.length - 1; low < high; ) {
    const pivot = values[(low + high) >> 1];
    let [i, j] = [low, high];
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (values[j] > pivot) j--;
      if (i > j) break;
      const value = values[i];
      values[i++] = values[j];
      values[j--] = value;
    }
    if (j < rank) low = i;
    if (rank < i) high = j;
  }
  return values[rank];
}

/** exp(x_i) / Σ exp(x_j). */
export function softmax(values: Float64Array): Float64Array {
  const largest = values.reduce((a, b) => Math.max(a, b));
  const weights = values.map((value) => Math.exp(value - largest));
  const total = weights.reduce((a, b) => a + b);
  return weights.map((weight) => weight / total);
}
