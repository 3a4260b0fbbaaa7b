import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { emd, gromovWasserstein, sinkhorn } from "../../src/index.ts";
import {
  contract,
  dense,
  distances,
  divergence,
  draws,
  expectClose,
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

function gradientAt(a, b, plan, loss = squared) {
  const other = contract(flipped(a), flipped(b), plan, loss);
  return mapped(contract(a, b, plan, loss), (entry, i, j) => entry + other[i][j]);
}

const losses = [
  ["squared", squared],
  ["absolute", (a, b) => Math.abs(a - b)],
  ["kl", (a, b) => a * Math.log(a / b) - a + b],
];

test.each(losses)("%s loss: the value is the four-index sum, and the plan is stationary", (loss, formula) => {
  const side = fc.integer({ min: 1, max: 9 });
  const property = fc.property(
    fc.nat(),
    side,
    side,
    fc.constantFrom(0, 0.01),
    fc.boolean(),
    fc.boolean(),
    (seed, n, m, epsilon, symmetric, fused) => {
      const random = draws(seed);
      const [a, b] = [n, m]
        .map((size) => random.positives(size, size))
        .map((c) => (symmetric ? mapped(c, (v, i, j) => v + c[j][i]) : c));
      const weights = { rowWeights: random.weights(n, 0.15), columnWeights: random.weights(m, 0.15) };
      const prior = fused ? mapped(random.positives(n, m), (v) => v / 10) : undefined;
      const result = gromovWasserstein(a, b, { ...weights, loss, epsilon, prior });
      const plan = dense(result.plan);
      const entropy = epsilon && epsilon * divergence(plan, outer(weights.rowWeights, weights.columnWeights));
      expect(result.status).toBe("converged");
      expectCoupling(result.plan, weights.rowWeights, weights.columnWeights, 1e-8);
      expectClose(result.value, fourIndexSum(a, b, plan, plan, formula), 1e-8);
      expectClose(result.objective, result.value + (prior ? inner(prior, plan) : 0) + entropy, 1e-8);

      const cost = mapped(gradientAt(a, b, plan, formula), (g, i, j) => g + (prior?.[i][j] ?? 0));
      const best = epsilon ? sinkhorn(cost, { ...weights, epsilon }) : emd(cost, weights);
      expectClose(inner(cost, plan) + entropy, best.objective, 1e-5);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test("a rotated and shuffled cloud is recovered, with a value near 0", () => {
  const random = draws(2);
  const points = random.normals(120, 3).map(([u, v, w]) => [Math.exp(u), 2 * v, w]);
  const order = random.permutation(120);
  const turned = order
    .map((i) => points[i])
    .map(([u, v, w]) => [0.6 * u + 0.8 * v, 0.8 * u - 0.6 * v, w + 5]);
  const result = gromovWasserstein(distances(turned), distances(points), { restarts: 10 });
  expect(result.plan.matches()).toEqual(order);
  expect(result.value).toBeLessThan(1e-24);
});

test.each([0, 1e-11, 1])(
  "squared distances with a defect of %d: the low-rank path follows the plain DC iteration",
  (defect) => {
    const random = draws(3);
    const [a, b] = [distances(random.normals(48, 2)), distances(random.normals(41, 3))];
    for (const matrix of [a, b]) matrix[17][30] = matrix[30][17] += defect;
    const result = gromovWasserstein(a, b, { maxIterations: 3 });
    let plan = outer(uniform(48), uniform(41));
    for (const sweep of range(3)) {
      plan = dense(emd(contract(a, b, plan)).plan);
      expect(result.history[sweep]).toBeCloseTo(fourIndexSum(a, b, plan, plan), 10);
    }
  },
);

test("a convex direction takes a partial step, to the minimum inside", () => {
  // The value rises with Σ T², so it is least at the product plan.
  const [a, b] = [
    [
      [1, 0],
      [0, 1],
    ],
    [
      [0, 1],
      [1, 0],
    ],
  ];
  const result = gromovWasserstein(a, b, {
    start: [
      [0.5, 0],
      [0, 0.5],
    ],
  });
  expectClose(
    dense(result.plan),
    [
      [0.25, 0.25],
      [0.25, 0.25],
    ],
    1e-15,
  );
  const entropic = gromovWasserstein(a, b, {
    epsilon: 0.01,
    start: [
      [0.5, 0],
      [0, 0.5],
    ],
  });
  expectClose(
    dense(entropic.plan),
    [
      [0.25, 0.25],
      [0.25, 0.25],
    ],
    1e-6,
  );
});

describe("pitfalls", () => {
  const random = draws(4);
  const [a, b] = [distances(random.normals(15, 2)), distances(random.normals(11, 4))];

  test("restarts leave the stationary point of a complete bipartite graph", () => {
    const graph = table(6, 6, (i, j) => (i + j) % 2);
    expect(gromovWasserstein(graph, graph, { epsilon: 0.01, perturb: false }).value).toBeCloseTo(0.5, 9);
    expect(gromovWasserstein(graph, graph, { epsilon: 0.01, restarts: 5 }).value).toBeCloseTo(0, 9);
    expect(gromovWasserstein(graph, graph, { restarts: 5 }).value).toBe(0);
  });

  test.each([1e-4, 1e6])("inputs times %d give the same plan", (factor) => {
    const [plain, scaled] = [1, factor].map((k) =>
      gromovWasserstein(
        mapped(a, (v) => k * v),
        mapped(b, (v) => k * v),
      ),
    );
    expectClose(dense(scaled.plan), dense(plain.plan), 1e-15);
    expect(scaled.value / factor ** 2 / plain.value).toBeCloseTo(1, 12);
  });

  test("nearly equal and offset inputs stop cleanly near 0", () => {
    const noisy = gromovWasserstein(
      a,
      mapped(a, (v) => v + 1e-12 * random.normal()),
    );
    expect(noisy.status).toBe("converged");
    expect(noisy.value / 1e-24).toBeCloseTo(1, 0);
    const offset = mapped(a, (v) => v + 1e6);
    expect(gromovWasserstein(offset, offset).value).toBe(0);
  });

  test.each([0, 1])("an infinite prior forbids its pairs at epsilon %d", (epsilon) => {
    const prior = table(15, 11, (i, j) => ((i + j) % 4 === 0 ? Infinity : 0));
    const result = gromovWasserstein(
      a,
      mapped(b, (v) => -v),
      { epsilon, prior },
    );
    expect(inner(prior, dense(result.plan))).toBe(0);
    expect(Number.isFinite(result.objective)).toBe(true);
  });

  test("a cap of one sweep is reported, and a start without the marginals is refused", () => {
    expect(gromovWasserstein(a, b, { maxIterations: 1 }).status).toMatchObject({ reason: "max-iterations" });
    expect(() => gromovWasserstein(a, b, { start: random.positives(15, 11) })).toThrow(
      /start must have the weights/,
    );
  });
});
