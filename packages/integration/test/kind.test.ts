import { denseToSparse, tabulate } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { principalComponents } from "@coot/geometry";
import { expect, test } from "vitest";
import { deviations } from "../src/table/columns.ts";
import { detectKind } from "../src/table/kind.ts";
import { normals, world } from "./helpers.ts";

const { grow, instrument } = world(0, 4);
const rows = instrument(20)(grow([50, 50, 50, 50]).hidden);
const random = createRandom(0);
const depths = normals(random, 200, 1).map(([value]) => Math.exp(value));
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
  expect([detectKind(table), detectKind(denseToSparse(table))]).toEqual([kind, kind]);
});

test("deviations are the same for sparse and dense storage, and exactly 0 for a constant column", () => {
  const table = tabulate(4, 3, (i, j) => [0.1, 4 * (i % 2), 0][j]);
  for (const stored of [table, denseToSparse(table)]) expect([...deviations(stored)]).toEqual([0, 2, 0]);
});
