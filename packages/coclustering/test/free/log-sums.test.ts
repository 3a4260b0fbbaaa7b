import fc from "fast-check";
import { expect, test } from "vitest";
import { LogSums } from "../../src/free/log-sums.ts";

test("the growth of t log t agrees with log1p, on both sides of the series' range and after a change", () => {
  const sum = fc.integer({ min: 1, max: 1e6 }).map((k) => k / 2e6);
  const ratio = fc.integer({ min: -300, max: 300 }).map((k) => k / 1000);
  fc.assert(
    fc.property(sum, sum, ratio, (first, second, share) => {
      const sums = new LogSums(1);
      let t = 0;
      for (const part of [first, second]) {
        sums.add(0, part);
        t += part;
        const step = share * t;
        const expected = step * Math.log(t) + (t + step) * Math.log1p(share);
        expect(Math.abs(sums.growth(0, step) - expected)).toBeLessThan(1e-15);
      }
    }),
    { seed: 1, numRuns: 2000 },
  );
});
