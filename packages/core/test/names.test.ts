import { expect, test } from "vitest";
import { matchNames } from "../src/internal/names.ts";

test.each([
  ["AAC-1", "AAC.1"],
  ["7SK", "X7SK"],
  ["_a b", "X_a.b"],
  ["in", "in."],
  ["MT_CO1", "MT-CO1"],
  ["007", "7.0"],
  ["Cd4", "CD4"],
  ["Hla-a", "HLA.A"],
])("%s is %s, whichever list has it", (one, other) => {
  expect([...matchNames([one, "p"], ["q", other])]).toEqual([[one, other]]);
  expect([...matchNames(["q", other], [one, "p"])]).toEqual([[other, one]]);
});

test.each([
  [["CD4+"], ["CD4-"]],
  [["CD4+", "CD4-"], ["CD4."]],
  [["ab", "Ab"], ["AB"]],
  [["1.1"], ["1.10"]],
  [["10"], ["100"]],
  [[""], ["", "X"]],
])("%j and %j share no name", (first, second) => expect(matchNames(first, second).size).toBe(0));

test("an equal name outranks a respelt one", () => {
  expect(Object.fromEntries(matchNames(["a", "A", "b-1", "b.1"], ["A", "b.1"]))).toEqual({
    A: "A",
    "b.1": "b.1",
  });
});
