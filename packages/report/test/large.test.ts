// Sparse tables and plans that are kept as their formula are reported as their dense forms would be.
import { emd, sinkhorn } from "@coot/core";
import { TiledPlan } from "@coot/core/internal/large";
import { denseToSparse, tabulate } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { expect, test, vi } from "vitest";
import { shrink } from "../src/figures/raster.ts";
import { withCorrelations } from "../src/outcomes/correlations.ts";

vi.mock("../../core/src/matrix/limits.ts", async (original) => ({
  ...(await original()),
  isLargeForPoints: () => true,
}));

const random = createRandom(0);
const range = (length) => Array.from({ length }, (_, i) => i);
const table = (rows, columns) =>
  tabulate(rows, columns, () => (random.uniform() < 0.3 ? random.normal() : 0));
const close = (values) =>
  Array.from(values, (value) => (Number.isNaN(value) ? value : expect.closeTo(value, 10)));

const points = { x: table(30, 3), y: table(20, 3) };
const plans = { exact: emd(points).plan, tiled: sinkhorn(points, { epsilon: 0.5 }).plan };

test.each(Object.keys(plans))("correlations of wide sparse tables under an %s plan", (kind) => {
  const [x, y] = [table(30, 6), table(20, 6)];
  const matches = range(6).map((row) => ({ row, column: 5 - row, share: 1 }));
  const correlations = (...tables) =>
    withCorrelations(matches, ...tables, plans[kind]).map(({ correlation }) => correlation);
  // Empty columns make a table too large to be made dense.
  const wide = (matrix) => ({ ...denseToSparse(matrix), columns: 250_000 });
  for (const tables of [
    [wide(x), y],
    [x, wide(y)],
    [wide(x), wide(y)],
  ])
    expect(correlations(...tables)).toEqual(close(correlations(x, y)));
});

test("the picture of a tiled plan is that of its matrix", () => {
  const orders = [random.permutation(30), range(20)];
  expect(plans.tiled).toBeInstanceOf(TiledPlan);
  expect([...shrink(plans.tiled, ...orders).data]).toEqual(
    close(shrink(plans.tiled.toMatrix(), ...orders).data),
  );
});

test("the picture of a rearranged table is that of the table made in full", () => {
  const matrix = table(9, 7);
  const [rows, columns] = [
    [500, 9],
    [5, 7],
  ].map(([length, limit]) => range(length).map((k) => (k === 3 ? null : random.integer(limit))));
  const full = tabulate(500, 5, (i, j) =>
    rows[i] === null || columns[j] === null ? Number.NaN : matrix.data[7 * rows[i] + columns[j]],
  );
  for (const form of [matrix, denseToSparse(matrix)]) {
    const { data } = shrink({ matrix: form, rows, columns }, range(500), range(5));
    expect([...data]).toEqual(close(shrink(full, range(500), range(5)).data));
  }
});
