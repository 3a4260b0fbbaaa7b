// Sweeps keep any symmetry of the inputs, so the product start can be stationary without being a minimum.
import { expect, test } from "vitest";
import { coot, gromovWasserstein } from "../src/index.ts";
import { dense, draws, flipped, range, table } from "./helpers.ts";

const line = table(4, 4, (i, j) => 10 * Math.abs(i - j));
const cycle = (n) => table(n, n, (i, j) => Math.min(Math.abs(i - j), n - Math.abs(i - j)));

test.each([
  ["a line", line, { epsilon: 1 }],
  ["an 8-cycle", cycle(8), { epsilon: 0.05 }],
  ["a 40-cycle", cycle(40), { epsilon: 0.05 }],
  ["an unbalanced 8-cycle", cycle(8), { epsilon: 0.05, rho: 100 }],
])("%s leaves its saddle against itself, whatever the seed", (_, c, options) => {
  for (const solve of [gromovWasserstein, coot]) {
    const stuck = solve(c, c, { ...options, perturb: false });
    for (const seed of range(5)) {
      const { status, value } = solve(c, c, { ...options, seed });
      expect(status).toBe("converged");
      expect(value).toBeLessThan(0.01 * stuck.value);
    }
  }
});

test("exact plans that tie with better ones are left too", () => {
  const gains = range(40).map((seed) => {
    const { integer } = draws(seed);
    const [x, y] = [0, 1].map(() => table(6, 6, () => integer(2)));
    return [coot, gromovWasserstein].map(
      (solve) => solve(x, y, { perturb: false }).value - solve(x, y).value,
    );
  });
  for (const solver of flipped(gains)) {
    expect(Math.min(...solver)).toBe(0);
    expect(solver.filter((gain) => gain > 0.01).length).toBeGreaterThan(4);
  }
});

test("a minimum is returned as it was found", () => {
  const x = table(9, 4, (i, k) => Math.sin(i * i + 3 * k));
  const y = table(7, 3, (i, k) => Math.cos(i + k * k));
  for (const epsilon of [0, 0.05]) {
    const [checked, plain] = [true, false].map((perturb) => coot(x, y, { epsilon, perturb }));
    expect([checked.history, dense(checked.samples)]).toEqual([plain.history, dense(plain.samples)]);
  }
});

test("a saddle at the last sweep allowed is not called converged", () => {
  const c = cycle(8);
  const { status, value } = gromovWasserstein(c, c, { epsilon: 0.05, maxIterations: 2 });
  expect(status).toMatchObject({ loop: "descent", reason: "max-iterations" });
  expect(value).toBeCloseTo(3, 9);
});
