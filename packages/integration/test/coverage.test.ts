import { tabulate } from "@coot/core/internal/matrix";
import { expect, test } from "vitest";
import { coverageOf } from "../src/search/coverage.ts";
import { prepare } from "../src/table/view.ts";
import { normals, range, twoSamples } from "./helpers.ts";

const LINKED = 16;

test.each([1, 2, 3])("links cover the tables, but not if they are outliers in one (seed %d)", (seed) => {
  const { random, x, y } = twoSamples(seed, [50, 50, 50, 50], [50, 50, 50, 50], LINKED);
  const viewOf = (rows) =>
    prepare(
      tabulate(rows.length, rows[0].length, (i, j) => rows[i][j]),
      "measurements",
      {},
      random,
    );
  const links = range(LINKED).map((row) => ({ x: row, y: row }));
  expect(coverageOf({ x: viewOf(x), y: viewOf(y) }, links)).toBeGreaterThan(0.6);

  // Each linked row leaves its population, yet stays nearer to it than to any other.
  const noise = normals(random, LINKED, y[0].length, 0.6);
  const strayed = y.map((row, i) => row.map((value, j) => value + (noise[i]?.[j] ?? 0)));
  expect(coverageOf({ x: viewOf(x), y: viewOf(strayed) }, links)).toBeLessThan(0.25);
});
