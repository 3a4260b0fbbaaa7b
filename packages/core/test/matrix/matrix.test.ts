import { Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { readMatrix } from "../../src/internal/checks.ts";
import {
  multiply,
  multiplyTransposed,
  sparseFromEntries,
  sparseToDense,
  squaredDistances,
  sum,
  toRows,
  transpose,
} from "../../src/internal/matrix.ts";
import { createRandom } from "../../src/internal/random.ts";
import { distances, draws, expectClose, mapped, range, total } from "../helpers.ts";

const read = (rows) => readMatrix("matrix", rows);

test.each([
  [1, 1, 1],
  [5, 3, 2],
  [7, 300, 131],
  [66, 513, 3],
])("a %i x %i x %i product agrees with ml-matrix", (n, k, m) => {
  const random = draws(n);
  const [a, b] = [random.normals(n, k), random.normals(k, m)];
  const expected = new Matrix(a).mmul(new Matrix(b)).to2DArray();
  expectClose(toRows(multiply(read(a), read(b))), expected, 1e-12);
  expectClose(toRows(multiplyTransposed(read(a), transpose(read(b)))), expected, 1e-12);
});

test("squared distances ignore a common offset, and are never negative", () => {
  const points = draws(1).normals(20, 4);
  const far = read(mapped([...points, ...points], (v) => v + 1e6));
  expectClose(toRows(squaredDistances(far)), distances([...points, ...points]), 1e-8);
  expect(Math.min(...squaredDistances(far, { ...far }).data)).toBeGreaterThanOrEqual(0);
});

test("entries in any order, some repeated, add up", () => {
  const matrix = sparseFromEntries(3, 3, [2, 0, 2, 0], [1, 2, 1, 0], [1, 2, 4, 8]);
  expect(toRows(sparseToDense(matrix))).toEqual([
    [8, 0, 2],
    [0, 0, 0],
    [0, 5, 0],
  ]);
  expect([...matrix.columnIndices]).toEqual([0, 2, 1]);
});

test("the sum is compensated", () => {
  expect(sum([1, 1e100, 1, -1e100])).toBe(2);
});

test("random draws have the right moments, and differ between seeds", () => {
  const random = createRandom(0);
  const mean = (draw) => total(range(40_000).map(draw)) / 40_000;
  expectClose(
    [mean(random.uniform), mean(random.normal), mean(() => random.normal() ** 2)],
    [0.5, 0, 1],
    0.025,
  );
  expectClose(
    mean(() => random.choose([0, 1, 0, 3])),
    2.5,
    0.02,
  );
  expectClose(
    mean(() => random.permutation(3)[0]),
    1,
    0.02,
  );
  expect(new Set([0, 1, 2 ** 32, 2 ** 32 + 1].map((seed) => createRandom(seed).uniform())).size).toBe(4);
});
