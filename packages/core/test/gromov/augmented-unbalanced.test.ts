import { expect, test } from "vitest";
import { augmentedGromovWasserstein, gromovWasserstein } from "../../src/index.ts";
import {
  dense,
  distances,
  divergence,
  draws,
  expectClose,
  expectCoupling,
  fourIndexSum,
  inner,
  mapped,
  outer,
  uniform,
} from "../helpers.ts";

const random = draws(1);
const [x, y, prior] = [random.normals(7, 3), random.normals(9, 4), random.normals(7, 9)];
const [dx, dy] = [x, y].map((table) => mapped(distances(table), Math.sqrt));
const [a, b] = [random.weights(7), random.weights(9).map((weight) => 1.5 * weight)];

test("the objective is as written, never rises, and leaves the features' plan balanced", () => {
  const [alpha, rho, objectives] = [0.3, { x: 2, y: 5 }, []];
  const result = augmentedGromovWasserstein(x, y, {
    alpha,
    rho,
    epsilon: { samples: 0.1, features: 0 },
    weights: { xSamples: a, ySamples: b },
    prior: { samples: prior },
    perturb: false,
    onIteration: ({ objective }) => objectives.push(objective),
  });
  const [p, q] = [dense(result.samples), dense(result.features)];
  const unbalance = (sums, weights) =>
    divergence(outer([...sums], [...sums]).flat(), outer(weights, weights).flat());
  const value = alpha * fourIndexSum(dx, dy, p, p) + (1 - alpha) * fourIndexSum(x, y, p, q);
  const penalties =
    rho.x * unbalance(result.samples.rowSums(), a) + rho.y * unbalance(result.samples.columnSums(), b);
  expect(result.status).toBe("converged");
  expectClose(result.value, value, 1e-9);
  expectClose(
    result.objective,
    value + inner(prior, p) + 0.1 * divergence(p.flat(), outer(a, b).flat()) + penalties,
    1e-9,
  );
  expectCoupling(result.features, uniform(3), uniform(4));
  expect(objectives.filter((objective, k) => objective > objectives[k - 1] + 1e-7)).toEqual([]);
});

test("alpha 1 is unbalanced Gromov-Wasserstein", () => {
  const options = { rho: 1, perturb: false };
  const { objective } = augmentedGromovWasserstein(x, y, { ...options, alpha: 1, epsilon: { samples: 0.3 } });
  expectClose(objective, gromovWasserstein(dx, dy, { ...options, epsilon: 0.3 }).objective, 1e-6);
});

test("a row that has no partner is left out", () => {
  const table = [
    [1, 9],
    [2, 7],
    [8, 0],
  ];
  const { samples } = augmentedGromovWasserstein([...table, [30, 40]], table, {
    rho: 20,
    epsilon: { samples: 0.1 },
    restarts: 3,
  });
  expect(samples.matches().slice(0, 3)).toEqual([0, 1, 2]);
  expect(samples.rowSums()[3]).toBeLessThan(1e-3);
});

test.each([{}, { epsilon: { features: 1 } }, { epsilon: 1, alpha: 0 }])(
  "rho is refused with %o",
  (options) => {
    expect(() => augmentedGromovWasserstein(x, y, { rho: 1, ...options })).toThrow(
      "rho needs alpha and epsilon.samples",
    );
  },
);
