import { denseToSparse, dot, tabulate } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { expect, test } from "vitest";
import { principalComponents } from "../src/index.ts";
import { contentsOf } from "../src/kind.ts";
import { deviations } from "../src/table.ts";

const random = createRandom(0);
const normals = (rows, columns) =>
  Array.from({ length: rows }, () => Array.from({ length: columns }, () => random.normal()));
// Twenty noisy readings of four hidden quantities.
const loadings = normals(20, 4);
const rows = normals(200, 4).map((hidden) =>
  loadings.map((loading) => dot(loading, hidden) / 2 + 0.3 * random.normal()),
);
const depths = normals(200, 1).map(([value]) => Math.exp(value));
const tableOf = (entry) => tabulate(200, 20, (i, j) => entry(rows[i][j], i, j));

test.each([
  ["measurements", "like scales", tableOf((value) => value + 20)],
  ["mixed units", "one large column", tableOf((value, i, j) => (j === 0 ? 1e4 * depths[i] : value + 20))],
  ["mixed units", "all scales", tableOf((value, _, j) => value * 2 ** j)],
  ["counts", "varying depth", tableOf((value, i) => Math.round(20 * depths[i] * Math.exp(value / 2)))],
  ["counts", "mostly zeros", tableOf((value) => Math.max(0, Math.round(value - 1.5)))],
  [
    "principal components",
    "falling scales",
    principalComponents(
      tableOf((value) => value),
      15,
      random,
    ).coordinates,
  ],
])("detects %s from %s, however they are stored", (kind, _, table) => {
  expect([contentsOf(table), contentsOf(denseToSparse(table))]).toEqual([kind, kind]);
});

test("deviations are the same for sparse and dense storage, and exactly 0 for a constant column", () => {
  const table = tabulate(4, 3, (i, j) => [0.1, 4 * (i % 2), 0][j]);
  for (const stored of [table, denseToSparse(table)]) expect([...deviations(stored)]).toEqual([0, 2, 0]);
});
