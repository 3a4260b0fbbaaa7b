import { expect, test } from "vitest";
import { sweepsFor } from "../src/demonstration/sweeps.ts";
import { MEASURED, TASTED } from "../src/demonstration/tables.ts";

test.each([0, 2, 8])(
  "with an epsilon of %d, each value is that of the plans on show, and none rises",
  (epsilon) => {
    const sweeps = sweepsFor(epsilon);
    for (const { value, samples, features } of sweeps) {
      let total = 0;
      for (const [p, rowMass] of samples.data.entries()) {
        const [x, y] = [TASTED.values[Math.floor(p / samples.columns)], MEASURED.values[p % samples.columns]];
        for (const [q, columnMass] of features.data.entries())
          total +=
            rowMass * columnMass * (x[Math.floor(q / features.columns)] - y[q % features.columns]) ** 2;
      }
      expect(value).toBeCloseTo(total, 6);
    }
    const values = sweeps.map(({ value }) => value);
    expect(values).toEqual(values.toSorted((a, b) => b - a));
  },
);

test("exact plans end at the poor match that the page says they may", () => {
  expect(sweepsFor(0).at(-1).value).toBeGreaterThan(1.5 * sweepsFor(0.5).at(-1).value);
});
