import { coot } from "@coot/core";
import { denseToSparse, tabulate } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { describeFit } from "@coot/report/internal/outcomes/fit";
import { expect, test } from "vitest";
import { measureFit } from "../../src/commands/align-fit.ts";

const random = createRandom(3);
const noise = (rows, columns) => tabulate(rows, columns, random.normal);
const blocks = (rows, columns) =>
  tabulate(rows, columns, (i, j) => (i % 3 === j % 3 ? 3 + random.normal() : 0));
const fitOf = (x, y, shuffles) => measureFit(x, y, {}, coot(x, y), shuffles);

test("unrelated noise is seldom said to fit", () => {
  const fits = Array.from({ length: 60 }, () => fitOf(noise(20, 5), noise(15, 4)));
  const failures = fits.filter(({ betterThanShuffled }) => !betterThanShuffled);
  expect(failures.length).toBeGreaterThanOrEqual(57);
  expect(describeFit(failures[0], "y.csv")).toMatch(/^No better than chance/);
});

test.each([
  ["dense", (table) => table],
  ["sparse", denseToSparse],
])("%s tables with the same planted blocks fit, whole or in parts", (_, store) => {
  const whole = fitOf(store(blocks(30, 6)), store(blocks(24, 9)));
  expect(whole).toMatchObject({ betterThanShuffled: true });
  expect(describeFit(whole, "y.csv")).toMatch(/^Better than chance: the mismatch is \d\d% lower/);
  const parts = fitOf(store(blocks(600, 12)), store(blocks(540, 9)));
  expect(describeFit(parts, "y.csv")).toMatch(/^Better than chance: on random parts/);
});

test("where parts show nothing it cannot tell, and shuffles of the whole tables can", () => {
  const x = noise(500, 12);
  expect(describeFit(fitOf(x, x), "y.csv")).toMatch(/^Cannot tell/);
  const identity = tabulate(12, 12, (i, j) => (i === j ? 1 / 12 : 0));
  const fit = measureFit(x, x, {}, coot(x, x, { start: { features: identity } }), 3);
  expect([fit.betterThanShuffled, fit.shuffled.length, fit.sample]).toEqual([true, 3, undefined]);
});

test("a constant table fits no better than its shuffles", () => {
  expect(
    fitOf(
      noise(9, 3),
      tabulate(7, 4, () => 0.1),
    ).betterThanShuffled,
  ).toBe(false);
});
