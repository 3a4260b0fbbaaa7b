import { describe, expect, test } from "vitest";
import { augmentedGromovWasserstein, coot, emd, gromovWasserstein } from "../../src/index.ts";
import { createRandom } from "../../src/random.ts";
import {
  contract,
  dense,
  distances,
  divergence,
  expectCoupling,
  flipped,
  fourIndexSum,
  inner,
  mapped,
  outer,
  range,
  squared,
  table,
  uniform,
} from "../helpers.ts";

function problem(seed, [n, m, d, e] = [9, 7, 4, 5]) {
  const random = createRandom(seed);
  const draw = (rows, columns) => table(rows, columns, () => random.uniform());
  const [x, y] = [draw(n, d), draw(m, e)];
  const [dx, dy] = [x, y].map((points) => mapped(distances(points), (value) => Math.sqrt(value)));
  return { x, y, dx, dy, prior: { samples: draw(n, m), features: draw(d, e) }, random };
}

function expectSamePlan(actual, expected, tolerance) {
  const [a, b] = [actual, expected].map((plan) => dense(plan).flat());
  expect(Math.max(...a.map((mass, k) => Math.abs(mass - b[k])))).toBeLessThan(tolerance);
}

describe.each([0, 0.02])("at epsilon %f", (epsilon) => {
  test.each(range(4))("alpha 1 is Gromov-Wasserstein (seed %i)", (seed) => {
    const { x, y, dx, dy, prior } = problem(seed);
    const samples = seed % 2 ? prior.samples : undefined;
    const expected = gromovWasserstein(dx, dy, { epsilon, prior: samples });
    const actual = augmentedGromovWasserstein(x, y, {
      alpha: 1,
      epsilon: { samples: epsilon },
      prior: { samples },
    });
    expect(actual.objective).toBeCloseTo(expected.objective, 7);
    expectSamePlan(actual.samples, expected.plan, 1e-5);
  });

  test.each([0, 1e-9].flatMap((alpha) => range(3).map((seed) => [alpha, seed])))(
    "alpha %f is COOT (seed %i)",
    (alpha, seed) => {
      const { x, y, prior } = problem(seed);
      const options = { epsilon, prior: seed % 2 ? prior : {}, perturb: false };
      const [actual, expected] = [
        augmentedGromovWasserstein(x, y, { ...options, alpha }),
        coot(x, y, options),
      ];
      expect(actual.objective).toBeCloseTo(expected.objective, 7);
      expectSamePlan(actual.samples, expected.samples, 1e-5);
      expectSamePlan(actual.features, expected.features, 1e-5);
    },
  );

  test.each([
    ["squared", squared],
    ["absolute", (a, b) => Math.abs(a - b)],
  ])(
    "the value and the objective are the four-index sums under the %s loss, and no sweep raises the objective",
    (loss, formula) => {
      for (const seed of range(4)) {
        const { x, y, dx, dy, prior } = problem(seed, seed % 2 ? [6, 8, 5, 3] : undefined);
        const alpha = 0.2 + 0.2 * seed;
        const objectives = [];
        const onIteration = ({ objective }) => objectives.push(objective);
        const result = augmentedGromovWasserstein(x, y, { alpha, epsilon, prior, loss, onIteration });
        const [p, q] = [dense(result.samples), dense(result.features)];
        const value =
          alpha * fourIndexSum(dx, dy, p, p, formula) + (1 - alpha) * fourIndexSum(x, y, p, q, formula);
        const entropy = (plan) =>
          divergence(plan.flat(), outer(uniform(plan.length), uniform(plan[0].length)).flat());
        const penalty =
          inner(prior.samples, p) + inner(prior.features, q) + epsilon * (entropy(p) + entropy(q));
        expect(result.status).toBe("converged");
        expect(result.value).toBeCloseTo(value, 8);
        expect(result.objective).toBeCloseTo(value + penalty, 8);
        expectCoupling(result.samples, undefined, undefined, 1e-8);
        expectCoupling(result.features, undefined, undefined, 1e-8);
        for (let k = 1; k < objectives.length; k++)
          expect(objectives[k]).toBeLessThan(objectives[k - 1] + 1e-9);
      }
    },
  );
});

test.each(range(4))(
  "an exact result is stationary: each plan is optimal for its gradient (seed %i)",
  (seed) => {
    const { x, y, dx, dy, prior } = problem(seed);
    const alpha = 0.7;
    const result = augmentedGromovWasserstein(x, y, { alpha, prior });
    const [p, q] = [dense(result.samples), dense(result.features)];
    const [structure, entries] = [contract(dx, dy, p), contract(x, y, q)];
    const columns = contract(flipped(x), flipped(y), p);
    for (const [gradient, plan] of [
      [
        mapped(
          prior.samples,
          (cost, i, j) => cost + 2 * alpha * structure[i][j] + (1 - alpha) * entries[i][j],
        ),
        p,
      ],
      [mapped(prior.features, (cost, k, l) => cost + (1 - alpha) * columns[k][l]), q],
    ])
      expect(inner(gradient, plan)).toBeCloseTo(emd(gradient).value, 6);
  },
);

test("the columns tell apart what the distances cannot", () => {
  // Evenly spaced points look the same from either end, but the second column is low at one end only.
  const x = range(6).map((i) => [i, i === 0 ? -3 : 0]);
  const line = table(6, 6, (i, j) => Math.abs(i - j));
  const y = x.map((row) => row.toReversed()).toReversed();
  const result = augmentedGromovWasserstein(x, y, { distances: { x: line, y: line } });
  expect(result.samples.matches()).toEqual([5, 4, 3, 2, 1, 0]);
  expect(result.features.matches()).toEqual([1, 0]);
  expect(result.value).toBeCloseTo(0, 12);
});

test("rows without weight get no mass, forbidden pairs none, and restarts never do worse", () => {
  const { x, y, dx, dy } = problem(5);
  const xSamples = range(9).map((i) => (i === 2 ? 0 : 1 / 8));
  const options = {
    weights: { xSamples },
    prior: { samples: table(9, 7, (i, j) => (i === j ? Infinity : 0)) },
  };
  const result = augmentedGromovWasserstein(x, y, { ...options, restarts: 5 });
  const [p, q] = [dense(result.samples), dense(result.features)];
  expectCoupling(result.samples, xSamples, undefined, 1e-12);
  expect(range(7).map((i) => p[i][i])).toEqual(range(7).map(() => 0));
  expect(result.value).toBeCloseTo((fourIndexSum(dx, dy, p, p) + fourIndexSum(x, y, p, q)) / 2, 10);
  expect(result.objective).toBeLessThanOrEqual(augmentedGromovWasserstein(x, y, options).objective);
});

test("a start at a planted answer stays there", () => {
  const { x, random } = problem(6, [12, 12, 5, 5]);
  const order = random.permutation(12);
  const y = order.map((i) => x[i].toReversed());
  const start = { samples: table(12, 12, (i, j) => Number(order[j] === i)) };
  const result = augmentedGromovWasserstein(x, y, { start });
  expect(result.value).toBeCloseTo(0, 12);
  expect(result.features.matches()).toEqual([4, 3, 2, 1, 0]);
});

test.each([
  [{ alpha: 1.5 }, "alpha must be a number from 0 to 1; got 1.5"],
  [{ distances: { y: [[0]] } }, "distances.y must be 7 x 7; got 1 x 1"],
  [{ mass: 1 }, 'unknown key "mass"'],
  [{ start: { samples: table(9, 7, (i) => i) } }, "start.samples must have the weights"],
])("refuses %j", (options, message) => {
  const { x, y } = problem(0);
  expect(() => augmentedGromovWasserstein(x, y, options)).toThrow(message);
});
