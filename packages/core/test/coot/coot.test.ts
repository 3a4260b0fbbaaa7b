import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { coot, emd, sinkhorn } from "../../src/index.ts";
import {
  contract,
  dense,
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
  total,
  uniform,
} from "../helpers.ts";

const random = draws(1);
const [x, y] = [random.normals(14, 6), random.normals(9, 8)];

const losses = {
  squared: ["squared", squared],
  absolute: ["absolute", (a, b) => Math.abs(a - b)],
  kl: ["kl", (a, b) => a * Math.log(a / b) - a + b],
  power: [{ power: 1.5 }, (a, b) => Math.abs(a - b) ** 1.5],
  custom: [(a, b) => Math.sin(a - 2 * b), (a, b) => Math.sin(a - 2 * b)],
};

describe("against the four-index sum", () => {
  test.each(Object.keys(losses))(
    "%s loss: the value and objective are as defined, and neither plan can improve",
    (name) => {
      const [loss, formula] = losses[name];
      const side = fc.integer({ min: 1, max: 12 });
      const entropy = fc.constantFrom(0, 0, 0.02);
      const property = fc.property(
        fc.nat(),
        fc.tuple(side, side, side, side),
        entropy,
        entropy,
        fc.boolean(),
        (seed, [n, m, d, e], samples, features, priors) => {
          const random = draws(seed);
          const [x, y] = [random.positives(n, d), random.positives(m, e)];
          const [xSamples, ySamples, xFeatures, yFeatures] = [n, m, d, e].map((length) =>
            random.weights(length, 0.15),
          );
          const prior = priors ? { samples: random.positives(n, m), features: random.positives(d, e) } : {};
          const weights = { xSamples, ySamples, xFeatures, yFeatures };
          const result = coot(x, y, { loss, epsilon: { samples, features }, weights, prior });
          const [p, q] = [dense(result.samples), dense(result.features)];
          expect(result.status).toBe("converged");
          expectClose(result.value, fourIndexSum(x, y, p, q, formula), 1e-8);

          let objective = result.value;
          for (const [plan, cost, extra, epsilon, a, b] of [
            [result.samples, contract(x, y, q, formula), prior.samples, samples, xSamples, ySamples],
            [
              result.features,
              contract(flipped(x), flipped(y), p, formula),
              prior.features,
              features,
              xFeatures,
              yFeatures,
            ],
          ]) {
            expectCoupling(plan, a, b, 1e-8);
            expect(plan.sparse).toBe(epsilon === 0);
            const penalty =
              (extra ? inner(extra, dense(plan)) : 0) +
              (epsilon && epsilon * divergence(dense(plan), outer(a, b)));
            const full = mapped(cost, (c, i, j) => c + (extra?.[i][j] ?? 0));
            const options = { rowWeights: a, columnWeights: b };
            const best = epsilon ? sinkhorn(full, { ...options, epsilon }) : emd(full, options);
            expectClose(inner(cost, dense(plan)) + penalty, best.objective, 1e-7);
            objective += penalty;
          }
          expectClose(result.objective, objective, 1e-8);
        },
      );
      fc.assert(property, { seed: 1, numRuns: 40 });
    },
  );

  test.each([
    [150, 3, 110, 5],
    [70, 90, 260, 41],
  ])("%i x %i against %i x %i: each exact plan is optimal for the other", (n, d, m, e) => {
    const random = draws(n);
    // A strong common direction leaves the 16-bit lower bound the least to go on.
    const [x, y] = [
      [n, d],
      [m, e],
    ].map(([rows, columns]) => random.normals(rows, columns).map((row) => row.map((v) => v + 30 * row[0])));
    const { samples, features, value } = coot(x, y);
    expectClose(emd(contract(x, y, dense(features))).value / value, 1, 1e-11);
    expectClose(emd(contract(flipped(x), flipped(y), dense(samples))).value / value, 1, 1e-11);
  });
});

test("a permuted copy is recovered, with a value of exactly 0", () => {
  const original = random.positives(60, 25);
  const [rows, columns] = [random.permutation(60), random.permutation(25)];
  const result = coot(
    table(60, 25, (i, k) => original[rows[i]][columns[k]]),
    original,
  );
  expect([result.samples.matches(), result.features.matches(), result.value]).toEqual([rows, columns, 0]);
});

describe("options", () => {
  const plain = coot(x, y);

  test("the history falls, and ends at the value", () => {
    const { history, iterations, value } = coot(random.normals(50, 20), random.normals(40, 30));
    expect(history.length).toBe(iterations);
    expect(iterations).toBeGreaterThan(3);
    expect(history.at(-1)).toBe(value);
    for (const k of range(iterations - 1)) expect(history[k + 1]).toBeLessThanOrEqual(history[k] + 1e-14);
  });

  test("a start on either side takes effect", () => {
    const best = coot(x, y, { restarts: 30 });
    expect(best.value).toBeLessThan(plain.value);
    for (const start of [{ samples: best.samples }, { features: dense(best.features) }]) {
      expect(coot(x, y, { start }).value).toBeCloseTo(best.value, 12);
    }
  });

  test("restarts follow the seed", () => {
    const values = (seed) => {
      const seen = [];
      coot(x, y, { restarts: 3, seed, onIteration: ({ restart, value }) => seen.push([restart, value]) });
      return seen;
    };
    expect(values(1)).toEqual(values(1));
    expect(values(1)).not.toEqual(values(2));
    expect(values(1).at(-1)[0]).toBe(3);
  });

  test("each stop rule takes effect", () => {
    const sweeps = (options) => coot(x, y, { epsilon: 0.05, ...options }).iterations;
    expect(sweeps({ tolerance: 1e-2 })).toBeLessThan(sweeps({}));
    expect(sweeps({ absoluteTolerance: 1e-2 })).toBeLessThan(sweeps({}));
    expect(coot(x, y, { maxIterations: 1 }).status).toMatchObject({
      loop: "descent",
      reason: "max-iterations",
    });
    const stopped = coot(x, y, { restarts: 5, onIteration: () => false });
    expect(stopped).toMatchObject({ iterations: 1, status: { reason: "callback" } });
  });

  test.each([0, 0.1])("an infinite prior forbids its pairs at epsilon %d", (epsilon) => {
    const prior = table(14, 9, (i, j) => ((i + j) % 4 === 0 ? Infinity : 0));
    const result = coot(x, y, { epsilon, prior: { samples: prior } });
    expect(inner(prior, dense(result.samples))).toBe(0);
    expect(Number.isFinite(result.objective)).toBe(true);
    expect(() =>
      coot(x, y, { epsilon, prior: { features: table(6, 8, (k) => (k ? 0 : Infinity)) } }),
    ).toThrow(/no feasible plan.*prior.features/);
  });

  test("the KL loss takes zeros, says what it floored, and refuses negative entries", () => {
    const [counts, others] = [
      [
        [0, 2],
        [3, 1],
      ],
      [
        [4, 0],
        [0, 4],
      ],
    ];
    const result = coot(counts, others, { loss: "kl", klFloor: 0.01 });
    const floored = (a, b) => (a && a * Math.log(a / Math.max(b, 0.02)) - a) + Math.max(b, 0.02);
    expect(result.floored).toEqual({ entries: 2, floor: 0.02 });
    expectClose(
      result.value,
      fourIndexSum(counts, others, dense(result.samples), dense(result.features), floored),
      1e-12,
    );
    expect(coot(counts, [[1]], { loss: "kl" }).floored).toBeUndefined();
    expect(() => coot(counts, [[1, -2]], { loss: "kl" })).toThrow("y has -2 at row 0, column 1");
  });
});

describe("pitfalls", () => {
  test.each([1e-4, 1e6, 1e-100, 1e100])(
    "inputs times %d give the same plans, and the value times the square",
    (factor) => {
      const counts = [14, 9].map((rows) => table(rows, 7, () => random.integer(50)));
      for (const [a, b] of [[x, y], counts]) {
        const [plain, scaled] = [1, factor].map((k) =>
          coot(
            mapped(a, (v) => k * v),
            mapped(b, (v) => k * v),
          ),
        );
        expectClose(dense(scaled.samples), dense(plain.samples), 1e-15);
        expectClose(dense(scaled.features), dense(plain.features), 1e-15);
        expect(scaled.value / factor ** 2 / plain.value).toBeCloseTo(1, 12);
      }
    },
  );

  test("an offset changes no plan, and a common one no value", () => {
    const shifted = (matrix) => mapped(matrix, (v) => v + 1e6);
    expect(coot(shifted(x), shifted(y)).value).toBeCloseTo(coot(x, y).value, 8);
    expectClose(dense(coot(shifted(x), y).samples), dense(coot(x, y).samples), 1e-15);
    expect(coot(shifted(x), shifted(x)).value).toBe(0);
    expect(coot(shifted(x), shifted(x), { epsilon: 1e-3 }).value).toBeGreaterThanOrEqual(0);
  });

  test("nearly equal inputs stop cleanly near 0", () => {
    const result = coot(
      x,
      mapped(x, (v) => v + 1e-12 * random.normal()),
    );
    expect(result.status).toBe("converged");
    expect(result.iterations).toBeLessThan(5);
    expect(result.value / 1e-24).toBeCloseTo(1, 0);
  });

  test("restarts leave the stationary point of doubly centred data", () => {
    const centre = (matrix) => matrix.map((row) => row.map((v) => v - total(row) / row.length));
    const centred = centre(flipped(centre(random.normals(4, 5))));
    const stuck = coot(centred, centred, { epsilon: 0.05, perturb: false });
    expectClose(dense(stuck.samples), outer(uniform(5), uniform(5)), 1e-9);
    expect(coot(centred, centred, { epsilon: 0.05, restarts: 20 }).value).toBeLessThan(stuck.value / 5);
  });

  test("constant and single-entry matrices have defined results", () => {
    expect(coot([[3]], [[1]])).toMatchObject({ value: 4, status: "converged" });
    expect(
      coot(
        table(3, 4, () => 2),
        table(5, 2, () => 2),
        { epsilon: 1 },
      ).value,
    ).toBeCloseTo(0, 20);
  });

  test("a dense plan past WebAssembly's reach is refused, naming the limit", () => {
    const tall = { rows: 500_000, columns: 1, data: new Float64Array(500_000) };
    expect(() => coot(tall, tall, { epsilon: { samples: 1 } })).toThrow(/4 GiB/);
    expect(coot(x, y).status).toBe("converged");
  });
});
