import { rowOf, tabulate, toRows } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { describe, expect, test } from "vitest";
import { range } from "../../../src/runner/job.ts";
import { hops, RUN } from "../../../src/studies/integrate/methods.ts";
import { foscttm, transferAccuracy, unmatchedShares } from "../../../src/studies/integrate/scores.ts";
import { draw } from "../../../src/studies/integrate/tasks.ts";

const column = (values) => tabulate(values.length, 1, (i) => values[i]);
const identity = (size) => range(size).map((i) => [i, i]);

test("FOSCTTM is 0 for a perfect pairing, a half for a collapse, and as counted by hand", () => {
  const x = column([0, 1, 5]);
  expect(foscttm({ x, y: x }, identity(3))).toBe(0);
  expect(foscttm({ x: column([2, 2, 2]), y: column([2, 2, 2]) }, identity(3))).toBe(0.5);
  // The first two rows each have one row nearer than their partner, in both directions: 4 of 12.
  expect(foscttm({ x, y: column([1, 0, 5]) }, identity(3))).toBeCloseTo(1 / 3, 12);
});

test("accuracy leaves out anchors and lacking classes, which count as unmatched instead", () => {
  const labels = { xLabels: [0, 0, 0, 1, 1, 1], yLabels: [1, 0, 1, 1, 2, 2], anchors: [[3, 0]] };
  expect(transferAccuracy({ x: column([0, 1, 2, 10, 11, 12]), y: column([0, 0, 11, 1, 0, 0]) }, labels)).toBe(
    2 / 3,
  );
  expect(unmatchedShares({ x: [0, 2], y: [1, 4] }, labels)).toEqual({ lacking: 1 / 2, shared: 3 / 10 });
});

describe("a draw", () => {
  // Each row holds the number of its individual.
  const individuals = column(range(400));
  const paired = { x: individuals, y: individuals, labels: range(400).map((i) => i % 4) };
  const drawn = (protocol) => draw(paired, protocol, 10, createRandom(1));

  test.each([
    ["same", 400, 4],
    ["split", 10, 4],
    ["uneven", 10, 4],
    ["missing", 10, 3],
    ["apart", 10, 2],
  ])("under the protocol %s shares %i individuals, and gives X %i classes", (protocol, shared, classes) => {
    const { x, y, anchors, partners, xLabels, yLabels } = drawn(protocol);
    expect(x.data.filter((individual) => y.data.includes(individual))).toHaveLength(shared);
    expect(new Set(xLabels).size).toBe(classes);
    expect(anchors.map(([i, j]) => x.data[i] - y.data[j])).toEqual(range(10).map(() => 0));
    expect(partners.filter(([i, j]) => anchors.some(([a, b]) => a === i || b === j))).toEqual([]);
    expect(partners.every(([i, j]) => xLabels[i] === yLabels[j])).toBe(protocol !== "apart");
    expect(partners.every(([i, j]) => x.data[i] === y.data[j])).toBe(protocol === "same");
    expect(partners.filter(([i, j]) => i === j).length).toBeLessThan(10);
  });
});

test("hops count steps round a ring", () => {
  const ring = tabulate(10, 3, (i, k) => Math.cos(2 * Math.PI * (i / 10 + k / 3)));
  expect([...rowOf(hops(ring, createRandom(0)), 0)]).toEqual(
    [0, 1, 2, 3, 4, 5, 4, 3, 2, 1].map((steps) => steps / 5),
  );
});

test("CCA on enough anchors recovers a linear map", () => {
  const random = createRandom(2);
  const x = tabulate(80, 4, random.normal);
  const rows = toRows(x);
  const y = tabulate(80, 4, (i, k) => rows[i][3 - k] - 0.3 * rows[i][(k + 1) % 4]);
  const pairs = identity(80);
  expect(foscttm(RUN.cca({ x, y, anchors: pairs.slice(0, 30) }, 0), pairs.slice(30))).toBeLessThan(0.02);
});
