import { tabulate } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { expect, test } from "vitest";
import { layOut } from "../src/figures/layout.ts";
import { scatter } from "../src/figures/scatter.ts";

const random = createRandom(1);
const clusters = (rows) => tabulate(rows, 5, (i, k) => (i % 3 === k ? 15 : 0) + random.normal());

test.each([12, 90])("a layout of %i rows keeps clusters apart, and follows its seed", (rows) => {
  const table = clusters(rows);
  const { points } = layOut(table, 7);
  for (const a of points) {
    const gap = (b) => (a === b ? Infinity : Math.hypot(a.x - b.x, a.y - b.y));
    expect(points.toSorted((b, c) => gap(b) - gap(c))[0].row % 3).toBe(a.row % 3);
  }
  expect(layOut(table, 7).points).toEqual(points);
});

test.each([
  [1, 1],
  [3, 1],
  [60, 4],
])("%i x %i equal rows get finite places", (rows, columns) => {
  const { points } = layOut(
    tabulate(rows, columns, () => 2),
    0,
  );
  expect(points.filter(({ x, y }) => Number.isFinite(x + y))).toHaveLength(rows);
});

test("a large table is sampled, says so, and keeps the wanted rows", () => {
  const { points, method } = layOut(tabulate(9000, 2, random.normal), 0, [5, 8999]);
  expect(points.map(({ row }) => row)).toEqual(expect.arrayContaining([5, 8999]));
  expect(method).toContain(`${points.length} of the 9000 rows`);
});

test("names in a scatter plot stay text", () => {
  const { markup } = scatter("<b>", {
    layout: layOut(clusters(6), 0),
    groups: ["<i>"],
    groupOf: () => "<i>",
  });
  expect(markup).not.toMatch(/<[bi]>|NaN/);
});
