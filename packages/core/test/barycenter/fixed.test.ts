import { expect, test, vi } from "vitest";
import { wassersteinBarycenter } from "../../src/index.ts";
import {
  dense,
  distances,
  draws,
  expectClose,
  expectCoupling,
  flipped,
  inner,
  mapped,
  range,
  table,
  total,
} from "../helpers.ts";
import { stored } from "../points/low-limits.ts";

vi.mock("../../src/matrix/limits.ts", () => import("../points/low-limits.ts"));

test.each([1, 0.05, 0.005])("the plans and potentials prove the result optimal at epsilon %d", (epsilon) => {
  const random = draws(0);
  const [x, y] = [random.normals(14, 2), random.normals(9, 2)];
  const [histograms, weights] = [range(3).map(() => random.weights(14, 0.3)), random.weights(3)];
  const cost = distances(x, y);
  const solve = (given) => wassersteinBarycenter(histograms, { cost: given, weights, epsilon });
  for (const { barycenter, plans, potentials, value, status } of [
    solve(cost),
    solve({ x, y }),
    stored(() => solve({ x, y })),
  ]) {
    expect(status).toBe("converged");
    expectClose(
      flipped(potentials.map((g, t) => [...g].map((own) => weights[t] * own))).map(total),
      range(9).fill(0),
      1e-9,
    );
    expectClose(value, total(plans.map((plan, t) => weights[t] * inner(cost, dense(plan)))), 1e-12);
    for (const [t, plan] of plans.entries()) {
      expectCoupling(plan, histograms[t], barycenter, 2e-9);
      const exponents = mapped(cost, (entry, _, j) => (potentials[t][j] - entry) / epsilon);
      const gibbs = mapped(exponents, (exponent, i) => Math.exp(exponent - Math.max(...exponents[i])));
      expectClose(
        dense(plan),
        mapped(gibbs, (share, i) => (histograms[t][i] * share) / total(gibbs[i])),
        1e-10,
      );
    }
  }
});

test("two spikes meet at their weighted mean, though the plain kernel underflows", () => {
  const bins = table(41, 1, (i) => i);
  const spikes = table(2, 41, (t, i) => (i === 40 * t ? 7 : 0));
  const options = { cost: distances(bins), weights: [3, 1], epsilon: 0.02 };
  const { barycenter, value, status } = wassersteinBarycenter(spikes, options);
  expect(status).toBe("converged");
  expectClose([barycenter[10], value], [1, 0.75 * 100 + 0.25 * 900], 1e-6);
  expect(wassersteinBarycenter(spikes, { ...options, maxIterations: 2 }).status.reason).toBe(
    "max-iterations",
  );
  expect(wassersteinBarycenter(spikes, { ...options, onIteration: () => false }).status.reason).toBe(
    "callback",
  );
});

test.each([
  [[[1, -1]], [[0], [1]], "histograms has -1 at row 0, column 1"],
  [
    [
      [1, 1],
      [0, 0],
    ],
    [[0], [1]],
    "histograms sums to 0 in row 1",
  ],
  [[[1, 1]], [[0, 1]], "histograms has 2 columns but cost has 1 rows"],
  [[[1, 1]], [[0], [Infinity]], "cost has an Infinity"],
  [[[1, 1]], [[0], [Number.NaN]], "cost has NaN at row 1, column 0"],
])("%j on %j is refused", (histograms, cost, message) => {
  expect(() => wassersteinBarycenter(histograms, { cost })).toThrow(message);
});
