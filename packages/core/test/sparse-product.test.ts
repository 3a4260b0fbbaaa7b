import { expect, test } from "vitest";
import { denseToSparse, dot, multiplySparse, rowOf, tabulate, transpose } from "../src/internal/matrix.ts";
import { createRandom } from "../src/random.ts";

test.each([1, 2, 3, 7, 8, 9, 21])(
  "a sparse product with %d columns equals the plain sums, to the bit",
  (columns) => {
    const random = createRandom(columns);
    // The rows fill several strips, and every tenth is empty.
    const a = tabulate(700, 150, (i) => (i % 10 > 0 && random.uniform() < 0.4 ? random.normal() : 0));
    const b = tabulate(150, columns, () => random.normal());
    const flipped = transpose(b);
    const expected = tabulate(700, columns, (i, j) => dot(rowOf(a, i), rowOf(flipped, j)));
    expect(multiplySparse(denseToSparse(a), b)).toEqual(expected);
  },
);
