import { emd } from "@coot/core";
import { toRows } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { Matrix, QrDecomposition } from "ml-matrix";
import { describe, expect, it } from "vitest";
import {
  inner,
  largestGap,
  mapTable,
  range,
  squaredDistance,
  table,
  total,
  wobble,
} from "../../../../test/support.ts";
import { invot } from "../../src/index.ts";

const apply = (map, y) => y.map((row) => map.map((weights) => inner(weights, row)));

function plantRotation(seed) {
  const random = createRandom(seed);
  const y = table(25, 3, (_, k) => (1 + k) * random.normal());
  const map = new QrDecomposition(table(3, 3, random.normal)).orthogonalMatrix.to2DArray();
  const order = random.permutation(25);
  return {
    x: apply(
      map,
      order.map((j) => y[j]),
    ),
    y,
    map,
    order,
  };
}

describe.each([2, Infinity])("invot with norm %d", (norm) => {
  it.each([1, 2, 3, 4, 5])("recovers a planted rotation and shuffle (seed %i)", (seed) => {
    const { x, y, map, order } = plantRotation(seed);
    const result = invot(x, y, { norm, restarts: 0 });
    expect(result.plan.matches()).toEqual(order);
    expect(largestGap(toRows(result.map), map)).toBeLessThan(1e-8);
    expect(result.value).toBeLessThan(1e-12);
    expect(result.status).toBe("converged");
  });

  it("returns a plan and a map that are each best for the other", () => {
    const [x, y] = [table(7, 2, wobble), table(5, 2, (i, k) => (1 + 2 * k) * wobble(i + 9, k))];
    const { plan, map, value } = invot(x, y, { norm, restarts: 0 });
    const cost = (a) => x.map((row) => apply(a, y).map((image) => squaredDistance(row, image)));
    const valueAt = (a) =>
      total([...plan.entries()].map(({ row, column, mass }) => mass * cost(a)[row][column]));
    expect(valueAt(toRows(map))).toBeCloseTo(value, 12);
    expect(emd(cost(toRows(map))).value).toBeCloseTo(value, 12);
    expect(inner(map.data, map.data)).toBeCloseTo(2, 10);
    const random = createRandom(0);
    for (const size of range(200).map((k) => 10 ** -(k % 4))) {
      const moved = new Matrix(table(2, 2, (i, j) => map.data[2 * i + j] + size * random.normal()));
      const allowed =
        norm === 2
          ? moved.mul(Math.SQRT2 / moved.norm())
          : new QrDecomposition(moved).orthogonalMatrix.mul(-1);
      expect(valueAt(allowed.to2DArray())).toBeGreaterThan(value - 1e-9);
    }
  });

  it.each([1e-4, 1e6])("gives the same plan for data times %d", (scale) => {
    const { x, y, order } = plantRotation(1);
    const [a, b] = [x, y].map((points) => mapTable(points, (value) => scale * value));
    expect(invot(a, b, { norm, restarts: 0 }).plan.matches()).toEqual(order);
  });

  it("keeps the map's norm when the data leave it undetermined", () => {
    const flat = table(4, 2, (i, k) => (k === 0 ? i : 0));
    for (const x of [flat, table(4, 2, () => 0)]) {
      const { map, value } = invot(x, flat, { norm, restarts: 1 });
      expect(inner(map.data, map.data)).toBeCloseTo(2, 10);
      expect(value).toBeGreaterThanOrEqual(0);
    }
  });
});

it("finds a stretch with norm 2 that no orthogonal map can", () => {
  const { y } = plantRotation(3);
  const x = apply(Matrix.diag([0.6, 0.8, Math.SQRT2]).to2DArray(), y);
  expect(invot(x, y, { norm: 2 }).value).toBeLessThan(1e-12);
  expect(invot(x, y).value).toBeGreaterThan(0.5);
});

it("does as well as the planted rotation on a noisy copy", () => {
  for (const seed of range(4)) {
    const { x, y } = plantRotation(seed);
    const moved = table(25, 3, (i, k) => x[i][k] + 0.4 * wobble(i, k));
    const planted = total(moved.map((row, i) => squaredDistance(row, x[i]))) / 25;
    expect(invot(moved, y, { restarts: 3 }).value).toBeLessThanOrEqual(planted);
  }
});

it("gains from restarts on unrelated clouds, in a way that depends on the seed", () => {
  const [x, y] = [table(8, 4, wobble), table(8, 4, (i, k) => wobble(i + 9, k))];
  const values = range(4).map((seed) => invot(x, y, { restarts: 2, seed }).value);
  expect(Math.min(...values)).toBeLessThan(invot(x, y, { restarts: 0 }).value - 1e-6);
  expect(Math.min(...values)).toBeLessThan(Math.max(...values) - 1e-6);
});

it("reports a cap, and refuses bad input", () => {
  const x = table(4, 2, wobble);
  expect(invot(x, x, { restarts: 0, maxIterations: 1 }).status).toMatchObject({ reason: "max-iterations" });
  expect(() => invot(x, table(4, 3, wobble))).toThrow("same number of columns; got 2 and 3");
  expect(() => invot(x, x, { norm: 1 })).toThrow("norm must be 2 or Infinity");
  expect(() => invot(x, [[0, Number.NaN]])).toThrow("y has NaN at row 0, column 1");
  expect(() => invot(x, x, { p: 2 })).toThrow('unknown key "p"');
});
