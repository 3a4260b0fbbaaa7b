import { expect, test } from "vitest";
import { rescale } from "../../src/input/scale.ts";

const scaled = (rows, scale) => {
  const matrix = { rows: rows.length, columns: rows[0].length, data: Float64Array.from(rows.flat()) };
  return [...rescale({ matrix }, scale).matrix.data];
};
const near = (values) => values.map((value) => expect.closeTo(value, 12));

test.each([
  [
    "standard",
    [
      [1, 0.1],
      [3, 0.1],
    ],
    [-1, 0, 1, 0],
  ],
  [
    "range",
    [
      [1, 7],
      [5, 7],
      [2, 7],
    ],
    [0, 0, 1, 0, 0.25, 0],
  ],
  [
    "unit-rows",
    [
      [3, -4],
      [0, 0],
    ],
    [0.6, -0.8, 0, 0],
  ],
  [
    "max",
    [
      [1, -4],
      [2, 0],
    ],
    [0.25, -1, 0.5, 0],
  ],
])("%s is the same in any units, and makes zeros of what has no extent", (scale, rows, expected) => {
  for (const unit of [1e-200, 1, 1e200]) {
    expect(
      scaled(
        rows.map((row) => row.map((value) => value * unit)),
        scale,
      ),
    ).toEqual(near(expected));
  }
});
