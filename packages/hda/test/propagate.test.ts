import { emd, InputError } from "@coot/core";
import { describe, expect, test } from "vitest";
import { propagateLabels } from "../src/index.ts";

describe("propagateLabels", () => {
  const sourceLabels = ["cat", "dog", "dog"];
  const plan = [
    [0.2, 0.3],
    [0.15, 0],
    [0.15, 0.1],
  ];

  test("the heaviest class wins, not the heaviest row", () => {
    expect(propagateLabels(plan, { sourceLabels })).toEqual({
      labels: ["dog", "cat"],
      confidence: [expect.closeTo(0.6), expect.closeTo(0.75)],
    });
  });

  test("a labelled row keeps its label against the plan", () => {
    const { labels, confidence } = propagateLabels(plan, { sourceLabels, targetLabels: ["cat", null] });
    expect([labels, confidence[0]]).toEqual([["cat", "cat"], 1]);
  });

  test("takes a solver's sparse plan, and tells 1 from '1'", () => {
    const crossing = emd([
      [1, 0],
      [0, 1],
    ]).plan;
    expect(propagateLabels(crossing, { sourceLabels: [1, "1"] }).labels).toEqual(["1", 1]);
  });

  test("refuses a row without mass, and a negative mass", () => {
    expect(() => propagateLabels([[1, 0]], { sourceLabels: [0] })).toThrow(/no mass to target row 1/);
    expect(() => propagateLabels([[1, -1]], { sourceLabels: [0] })).toThrow(InputError);
  });
});
