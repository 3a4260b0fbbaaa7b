import { rowOf, sparseFromEntries, tabulate } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { gunzipSync, strFromU8 } from "fflate";
import { expect, test } from "vitest";
import { layOut } from "../src/figures/layout.ts";
import { shrinkStored } from "../src/figures/raster.ts";
import { positionTable, rowMap } from "../src/figures/row-map.ts";

const random = createRandom(1);
const clusters = (rows) => tabulate(rows, 5, (i, k) => (i % 3 === k ? 15 : 0) + random.normal());
const dataOf = ({ markup }) =>
  JSON.parse(strFromU8(gunzipSync(Buffer.from(/gzip">([^<]*)/.exec(markup)[1], "base64"))));

/** Two tables in which each row's partner is its namesake. */
function mapOf(names) {
  const table = {
    name: "<b>",
    rows: { length: names.length, names },
    layout: layOut(tabulate(names.length, 2, random.normal), 0),
    labels: names.map(() => "<i>"),
    partners: names.map((_, row) => row),
  };
  return {
    joint: true,
    tables: [table, table],
    panels: [{ title: "<b>", tables: [0, 1], colourBy: "class" }],
  };
}

test.each([12, 90, 4000])("a layout of %i rows keeps clusters apart, and follows its seed", (rows) => {
  const table = clusters(rows);
  const { positions } = layOut(table, 7);
  const { data } = positions;
  for (let i = 0; i < rows; i++) {
    let [nearest, least] = [-1, Infinity];
    for (let j = 0; j < rows; j++) {
      const gap = (data[2 * i] - data[2 * j]) ** 2 + (data[2 * i + 1] - data[2 * j + 1]) ** 2;
      if (j !== i && gap < least) [nearest, least] = [j, gap];
    }
    expect(nearest % 3).toBe(i % 3);
  }
  expect(layOut(table, 7).positions).toEqual(positions);
});

test("a layout parts ten clusters that no plane shows apart", () => {
  const table = tabulate(500, 10, (i, k) => (i % 10 === k ? 12 : 0) + random.normal());
  const { positions } = layOut(table, 0);
  const places = Array.from({ length: 500 }, (_, i) => rowOf(positions, i));
  const right = places.filter(([x, y], i) => {
    const gaps = places.map(([u, v], j) => (j === i ? Infinity : Math.hypot(x - u, y - v)));
    return gaps.indexOf(Math.min(...gaps)) % 10 === i % 10;
  });
  expect(right.length).toBeGreaterThan(490);
});

test.each([
  [1, 1],
  [3, 1],
  [60, 4],
  [3100, 4],
])("%i x %i equal rows get finite places", (rows, columns) => {
  const { positions } = layOut(
    tabulate(rows, columns, () => 2),
    0,
  );
  expect(positions.data.filter(Number.isFinite)).toHaveLength(2 * rows);
});

test("a picture of ratings averages the rated pairs, and leaves the others blank", () => {
  const range = (length) => Array.from({ length }, (_, index) => index);
  // Rows 0 and 1 share a cell, as do rows 2 and 3.
  const { data } = shrinkStored(
    sparseFromEntries(480, 2, [0, 2, 3], [0, 0, 0], [5, 1, 2]),
    range(480),
    range(2),
  );
  expect([...data.subarray(0, 4)]).toEqual([5, Number.NaN, 1.5, Number.NaN]);
});

test("names in a map of rows stay text", () => {
  expect(rowMap(mapOf(["<b>", "</script><i>"])).markup).not.toMatch(/<[bi]>|NaN/);
});

test("names too long to carry leave a smaller sample, which says so and keeps each row's partner", () => {
  const word = () => Array.from({ length: 20 }, () => random.uniform().toString(36).slice(2, 12)).join("");
  const map = mapOf(Array.from({ length: 25_000 }, word));
  const figure = rowMap(map);
  const { name, partner } = dataOf(figure).each;
  expect(figure.markup.length).toBeLessThan(6.5e6);
  expect(figure.markup).toContain(`A random ${name.length.toLocaleString("en-US")} of the 50,000 rows`);
  expect(partner.map((other) => name[other] ?? other)).toEqual(name);
  expect([...positionTable(map)]).toHaveLength(50_001);
});
