import { tabulate } from "@coot/core/internal/matrix";
import { StoredPlan } from "@coot/core/internal/plan";
import { expect, test } from "vitest";
import { pixelArrays } from "../../../src/studies/digits/pictures.ts";
import { equalDigits } from "../../../src/studies/digits/study.ts";

test("the share between equal digits counts the diagonal blocks", () => {
  expect(equalDigits(new StoredPlan(tabulate(20, 20, () => 1 / 400)), 2)).toBeCloseTo(10, 10);
  const shifted = new StoredPlan(tabulate(20, 20, (i, j) => (j === (i + 1) % 20 ? 1 / 20 : 0)));
  expect(equalDigits(shifted, 2)).toBeCloseTo(50, 10);
});

test("a plan that centres USPS in MNIST's frame moves positions and images accordingly", () => {
  const framed = (pixel) => (6 + Math.floor(pixel / 16)) * 28 + 6 + (pixel % 16);
  const features = new StoredPlan(tabulate(784, 256, (i, j) => (i === framed(j) ? 1 / 256 : 0)));
  const usps = tabulate(20, 256, (image, pixel) => (pixel === 18 && image === 3 ? 0.8 : 0));
  const mnist = tabulate(20, 784, (_, pixel) => (pixel === framed(5) ? 1 : 0));
  const arrays = pixelArrays(features, { mnist, usps }, false);
  const lit = (levels) => levels.flatMap((level, k) => (level > 0 ? [[k, level]] : []));

  expect(arrays.origins.slice(2 * framed(18), 2 * framed(18) + 2)).toEqual([2, 3]);
  expect(arrays.origins.slice(0, 2)).toEqual([0, 0]);
  expect(lit(arrays.uspsMeansMapped)).toEqual([[784 + framed(18), 102]]);
  expect(lit(arrays.mnistMeansMapped)[0]).toEqual([5, 255]);
  expect(Object.keys(arrays).join()).not.toContain("Samples");
});
