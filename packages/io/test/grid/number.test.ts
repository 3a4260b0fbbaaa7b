import fc from "fast-check";
import { expect, test } from "vitest";
import { parseNumber } from "../../src/grid/number.ts";

test("a decimal has the value that the language gives it, to the last bit", () => {
  const property = fc.property(fc.stringMatching(/^-?\d{1,9}(\.\d{0,10})?$/), (text) => {
    expect(parseNumber(text, "point")).toBe(Number(text));
    expect(parseNumber(text.replace(".", ","), "comma")).toBe(Number(text));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test.each([
  ["1'234.5", 1234.5],
  ["12,34,567", 1234567],
  ["1,234,567", 1234567],
])("%s is grouped in thousands", (text, value) => expect(parseNumber(text, "point")).toBe(value));

test.each([
  "",
  "-",
  ".",
  "-.",
  "1.2.3",
  "1,23",
  "0,123",
  "1,2345",
  "1 2",
  "1,234 567",
  "1e",
  "0b1",
  "1_000",
  "1-2",
])("%j is not a number", (text) => expect(parseNumber(text, "point")).toBeNaN());
