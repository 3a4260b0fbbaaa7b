import { tabulate, zeros } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { inertia, partitionOf } from "@coot/geometry";
import { expect, test } from "vitest";
import { describeDomain } from "../../src/search/domain.ts";
import { at } from "../../src/search/entries.ts";
import { ward } from "../../src/search/grouping/ward.ts";
import { beamSearch } from "../../src/search/matching/beam.ts";
import { compare } from "../../src/search/matching/cues.ts";
import { exchange, judge } from "../../src/search/matching/evidence.ts";
import { portray } from "../../src/search/matching/portrait.ts";
import { distances, offDiagonal } from "../../src/search/matching/tables.ts";
import { nthSmallest, range } from "../../src/search/numbers.ts";

const noise = (rows, columns, random) => tabulate(rows, columns, () => random.normal());

test("selection agrees with sorting, ties and infinities included", () => {
  const random = createRandom(1);
  const values = Float64Array.from({ length: 60 }, () => 1 / random.integer(9));
  expect(range(60).map((rank) => nthSmallest(values, rank))).toEqual([...values.toSorted()]);
});

test("each of Ward's merges adds the least inertia of any", () => {
  const points = noise(12, 2, createRandom(3));
  for (let count = 12; count > 1; count--) {
    const { groups } = ward(points, count);
    const merged = (a, b) =>
      partitionOf(
        groups.map((group) => (group === a ? b : group)),
        count,
      );
    const outcomes = range(count).flatMap((a) => range(a).map((b) => inertia(points, merged(a, b))));
    expect(inertia(points, ward(points, count - 1))).toBeCloseTo(Math.min(...outcomes), 9);
  }
});

test("a beam of width K! lists every matching, and a narrow one recovers a planted permutation", () => {
  const random = createRandom(4);
  const planted = (count, width) => {
    const target = offDiagonal(distances(noise(count, 5, random)));
    const order = random.permutation(count);
    const source = tabulate(count, count, (a, b) => at(target, order[a], order[b]) + 0.05 * Math.sin(a * b));
    return { order, found: beamSearch({ source, target }, zeros(count, count), width) };
  };
  expect(new Set(planted(5, 120).found.map(String)).size).toBe(120);
  const { order, found } = planted(30, 50);
  expect(found[0]).toEqual(order);
});

test("an exchange is judged as it would be from scratch", () => {
  const random = createRandom(5);
  const partition = partitionOf(
    range(36).map((row) => row % 6),
    6,
  );
  const [source, target] = [4, 7].map((columns) =>
    portray(describeDomain(noise(36, columns, random), 6, random), partition),
  );
  const clues = { cues: compare(source, target), votes: noise(6, 6, random) };
  let judged = judge(clues, range(6));
  for (let step = 0; step < 20; step++) {
    const [a, b] = random.permutation(6);
    judged = exchange(clues, judged, a, b);
    expect(judged.evidence).toBeCloseTo(judge(clues, judged.matching).evidence, 9);
  }
});
