import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { emd, sinkhorn } from "../../src/index.ts";
import {
  dense,
  distances,
  divergence,
  draws,
  expectClose,
  expectCoupling,
  flipped,
  inner,
  mapped,
  outer,
  range,
  table,
  total,
  uniform,
} from "../helpers.ts";

/** The certificate: only the optimum has both the Gibbs form and the right marginals. */
function expectGibbs(cost, { plan, potentials, epsilon, status }, a, b) {
  expect(status).toBe("converged");
  const gibbs = mapped(
    cost,
    (c, i, j) =>
      a[i] * b[j] && a[i] * b[j] * Math.exp((potentials.rows[i] + potentials.columns[j] - c) / epsilon),
  );
  expectClose(dense(plan), gibbs, 1e-8);
}

const cloud = (seed, n, m, dimension = 2) => {
  const random = draws(seed);
  return distances(random.normals(n, dimension), random.normals(m, dimension));
};

describe("optimality", () => {
  test("the plan has the Gibbs form and its marginals, at any epsilon, scale, shape and weights", () => {
    const side = fc.integer({ min: 1, max: 90 });
    const [epsilons, scales] = [fc.constantFrom(1e4, 1, 0.03, 1e-3, 1e-5), fc.constantFrom(1, 1e-12, 1e12)];
    const property = fc.property(
      fc.nat(),
      side,
      side,
      epsilons,
      scales,
      fc.nat(2),
      (seed, n, m, epsilon, scale, kind) => {
        const random = draws(seed);
        const cost = mapped(
          kind === 0 ? table(n, m, () => random.integer(4)) : cloud(seed, n, m, kind),
          (c) => scale * c,
        );
        const [a, b] = seed % 2 ? [uniform(n), uniform(m)] : [random.weights(n, 0.2), random.weights(m, 0.2)];
        const result = sinkhorn(cost, { epsilon: scale * epsilon, rowWeights: a, columnWeights: b });
        const plan = dense(result.plan);
        expectGibbs(cost, result, a, b);
        expectCoupling(result.plan, a, b, 1e-9);
        expectClose(result.value, inner(cost, plan), scale * 1e-12);
        expectClose(
          result.objective,
          result.value + scale * epsilon * divergence(plan, outer(a, b)),
          scale * 1e-9,
        );
      },
    );
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  test("2 x 2 has a closed form", () => {
    const off = 0.5 / (1 + Math.exp(1 / 0.7));
    expectClose(
      dense(
        sinkhorn(
          [
            [0, 1],
            [1, 0],
          ],
          { epsilon: 0.7 },
        ).plan,
      ),
      [
        [0.5 - off, off],
        [off, 0.5 - off],
      ],
      1e-15,
    );
  });

  test.each([1e-7, 1e-11, 1e-16, 1e-300])("epsilon %d gives the exact value", (epsilon) => {
    for (const [n, m] of [
      [30, 30],
      [100, 71],
      [5, 200],
    ]) {
      const cost = cloud(n, n, m);
      const result = sinkhorn(cost, { epsilon });
      expect(result.status).toBe("converged");
      expectCoupling(result.plan, uniform(n), uniform(m), 1e-9);
      expectClose(result.value, emd(cost).value, 1e-6);
    }
  });

  test.each([1e15, 1e300])("epsilon %d gives the product plan", (epsilon) => {
    const result = sinkhorn(cloud(1, 5, 4), { epsilon });
    expectClose(dense(result.plan), outer(uniform(5), uniform(4)), 1e-14);
    expectClose(result.value, total(cloud(1, 5, 4).flat()) / 20, 1e-12);
  });
});

describe("unbalanced", () => {
  test("the marginals are the weights times exp(−potential / rho)", () => {
    const side = fc.integer({ min: 1, max: 80 });
    const rhos = fc.constantFrom(0.05, 1, 30, 1e4);
    const property = fc.property(
      fc.nat(),
      side,
      side,
      fc.constantFrom(1, 0.05, 1e-3),
      rhos,
      rhos,
      (seed, n, m, epsilon, rows, columns) => {
        const random = draws(seed);
        const [cost, a, b] = [
          cloud(seed, n, m),
          random.weights(n, 0.2).map((w) => 2 * w),
          random.weights(m, 0.2),
        ];
        const result = sinkhorn(cost, { epsilon, rho: { rows, columns }, rowWeights: a, columnWeights: b });
        const plan = dense(result.plan);
        const [p, q] = [plan.map(total), flipped(plan).map(total)];
        expectGibbs(cost, result, a, b);
        expectClose(
          p,
          a.map((w, i) => w && w * Math.exp(-result.potentials.rows[i] / rows)),
          1e-8,
        );
        expectClose(
          q,
          b.map((w, j) => w && w * Math.exp(-result.potentials.columns[j] / columns)),
          1e-8,
        );
        const penalties =
          epsilon * divergence(plan, outer(a, b)) + rows * divergence(p, a) + columns * divergence(q, b);
        expectClose(result.objective, inner(cost, plan) + penalties, 1e-8);
      },
    );
    fc.assert(property, { seed: 2, numRuns: 100 });
  });

  test("a far outlier gets no mass, and a hopeless rho is an error", () => {
    const cost = cloud(3, 9, 6).map((row) => [...row, 1e6]);
    const { plan, status } = sinkhorn(cost, { epsilon: 0.01, rho: 1 });
    expect([status, plan.columnSums()[6]]).toEqual(["converged", 0]);
    expect(() => sinkhorn([[1e6]], { epsilon: 1, rho: 1 })).toThrow(/rho is so small/);
  });
});

describe("options", () => {
  const cost = cloud(4, 40, 55);

  test("a start from the solution takes no step, and from near it fewer", () => {
    const first = sinkhorn(cost, { epsilon: 0.01, tolerance: 1e-11 });
    expect(sinkhorn(cost, { epsilon: 0.01, start: first }).iterations).toBe(0);
    expect(sinkhorn(cost, { epsilon: 0.009, start: first }).iterations).toBeLessThan(first.iterations / 2);
    expect(() => sinkhorn(cloud(4, 3, 3), { start: first })).toThrow(/start must be a result/);
  });

  test("the default epsilon follows the costs' units, and ignores forbidding ones", () => {
    expectClose(dense(sinkhorn(mapped(cost, (c) => 1e8 * c)).plan), dense(sinkhorn(cost).plan), 1e-9);
    expect(
      sinkhorn([
        [1, 3],
        [3, 1],
      ]).epsilon,
    ).toBeCloseTo(0.05, 14);
    expect(
      sinkhorn([
        [1, 3, 1e30],
        [3, 1, Infinity],
        [1e30, 1, 3],
      ]).epsilon,
    ).toBeCloseTo(0.05, 14);
  });

  test("the tolerance bounds the marginals' error", () => {
    const [loose, tight] = [1e-3, 1e-13].map((tolerance) => sinkhorn(cost, { epsilon: 0.1, tolerance }));
    expect(loose.iterations).toBeLessThan(tight.iterations);
    expectCoupling(tight.plan, uniform(40), uniform(55), 1e-13);
    expect(sinkhorn(cost, { epsilon: 0.1, tolerance: 0 }).status).toMatchObject({ reason: "precision" });
  });

  test("a callback sees each step, and can stop", () => {
    const result = sinkhorn(cost, { epsilon: 0.01, onIteration: ({ iteration }) => iteration < 3 });
    expect(result).toMatchObject({ iterations: 3, status: { loop: "sinkhorn", reason: "callback" } });
  });
});

describe("pitfalls", () => {
  test("large costs do not underflow to an empty plan", () => {
    const [high, low] = [100, 0].map((c) =>
      dense(
        sinkhorn(
          [
            [c, c + 1],
            [c + 1, c],
          ],
          { epsilon: 0.1 },
        ).plan,
      ),
    );
    expectClose(high, low, 1e-14);
    expectClose(
      dense(
        sinkhorn(
          [
            [0, 500],
            [0, 500],
          ],
          { epsilon: 0.1 },
        ).plan,
      ),
      [
        [0.25, 0.25],
        [0.25, 0.25],
      ],
      1e-9,
    );
  });

  test.each([1e30, Infinity])("a forbidding cost of %d gets no mass", (huge) => {
    expect(
      sinkhorn(
        [
          [1, 2, huge],
          [2, 1, huge],
          [huge, huge, 3],
        ],
        { epsilon: 0.01 },
      ).value,
    ).toBeCloseTo(5 / 3, 12);
    // Only the diagonal is feasible, so the potentials have no finite optimum.
    const triangle = sinkhorn(
      table(6, 6, (i, j) => (j > i ? huge : 1)),
      { epsilon: 0.5 },
    );
    expectClose(
      dense(triangle.plan),
      table(6, 6, (i, j) => (i === j ? 1 / 6 : 0)),
      1e-8,
    );
  });

  test("no feasible plan is an error", () => {
    const cost = [
      [1, Infinity],
      [Infinity, 1],
    ];
    expect(() => sinkhorn(cost, { epsilon: 1, rowWeights: [0.3, 0.7] })).toThrow(/no feasible plan/);
  });

  test("a huge cost that must be paid blurs the rest, and the status says so", () => {
    const cost = cloud(5, 8, 8).map((row, i) => [...row.slice(1), 1e30 * (1 + i)]);
    const result = sinkhorn(cost, { epsilon: 0.1, columnWeights: [...range(7).map(() => 0.1), 0.3] });
    expect(result.status).toMatchObject({ reason: "precision" });
  });

  test("zero and single-precision weights are fine", () => {
    expectClose(
      dense(
        sinkhorn(
          [
            [1, 2],
            [3, 4],
          ],
          { rowWeights: [1, 0] },
        ).plan,
      ),
      [
        [0.5, 0.5],
        [0, 0],
      ],
      1e-9,
    );
    const rowWeights = Float32Array.from(uniform(311));
    expect(
      sinkhorn(
        table(311, 3, () => 1),
        { rowWeights },
      ).value,
    ).toBeCloseTo(1, 6);
  });

  test("the status comes from the returned plan's residual, not from the counter", () => {
    expect(
      sinkhorn(
        [
          [0, 1],
          [0, 1],
        ],
        { epsilon: 1, maxIterations: 1 },
      ).status,
    ).toBe("converged");
    for (const maxIterations of [1, 25]) {
      const { plan, status, epsilon } = sinkhorn(cloud(6, 50, 40), { epsilon: 1e-6, maxIterations });
      expect([status.reason, epsilon]).toEqual(["max-iterations", 1e-6]);
      expectClose(status.residual, total(plan.columnSums().map((mass) => Math.abs(mass - 1 / 40))), 1e-12);
    }
  });
});
