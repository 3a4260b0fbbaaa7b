import { describe, expect, test } from "vitest";
import { coot, emd, gromovWasserstein, sinkhorn } from "../../src/index.ts";
import { dense, distances, draws, expectClose, mapped, range, table, total, uniform } from "../helpers.ts";

describe("linear", () => {
  test.each([1e3, 1e15, 1e30, 1e300, Infinity])("a row and a column at cost %d are dropped", (huge) => {
    const cost = [
      [huge, huge],
      [huge, 7],
    ];
    const soft = sinkhorn(cost, { epsilon: 0.01, rho: 1 });
    expect(soft.status).toBe("converged");
    expectClose(soft.value, 7 * 0.25 ** (1.01 / 2.01) * Math.exp(-7 / 2.01), 1e-9);
    const exact = emd(cost, { rho: 1 });
    expect([exact.status, exact.plan.sparse, exact.plan.matches()]).toEqual(["converged", true, [null, 1]]);
    expectClose(exact.value, 3.5 * Math.exp(-3.5), 1e-8);
  });

  test("blocks that exchange no mass each have their own, however light beside the others", () => {
    for (const [epsilon, costs] of [
      [0.01, [-900, -950]],
      [0.01, [0, 30, 60, 200, 400]],
      [1e-7, [-100, 5, 50, 51, 300]],
    ]) {
      const n = costs.length;
      const { plan, status } = sinkhorn(
        table(n, n, (i, j) => (i === j ? costs[i] : 1e4)),
        { epsilon, rho: 1 },
      );
      const logMasses = costs.map((cost) => -(cost + 2 * (1 + epsilon) * Math.log(n)) / (2 + epsilon));
      expect(status).toBe("converged");
      expectClose(plan.rowSums().map(Math.log), logMasses, 1e-6);
    }
  });

  test("a mass that doubles cannot hold is refused, and one that they cannot resolve is reported", () => {
    expect(() => sinkhorn([[-2000]], { epsilon: 0.01, rho: 1 })).toThrow(/about 1e432, is too large/);
    expect(
      sinkhorn(
        [
          [-1200, Infinity],
          [Infinity, 0],
        ],
        { epsilon: 0.01, rho: 1 },
      ).status.reason,
    ).toBe("precision");
  });

  test.each([1e-90, 1e-6, 1e6, 1e90])("weights of total %d only scale the plan", (factor) => {
    const cost = draws(1).positives(5, 4);
    const [rowWeights, columnWeights] = [5, 4].map((length) => uniform(length).map((w) => factor * w));
    const [unit, scaled] = [{}, { rowWeights, columnWeights }].map((weights) =>
      dense(sinkhorn(cost, { epsilon: 0.1, rho: 1, ...weights }).plan),
    );
    expectClose(
      mapped(scaled, (mass) => mass / factor ** (2.2 / 2.1)),
      unit,
      1e-8,
    );
  });

  test("a line that is held may not be all forbidden, but may be all huge", () => {
    const rho = { rows: Infinity, columns: 1 };
    expect(() =>
      sinkhorn(
        [
          [Infinity, Infinity],
          [1, 2],
        ],
        { rho },
      ),
    ).toThrow(/no feasible plan/);
    for (const relaxation of [{ rho }, {}]) {
      const [huge, zero] = [1e30, 0].map((c) =>
        sinkhorn(
          [
            [c, c],
            [1, 2],
          ],
          { epsilon: 0.3, columnWeights: [0.2, 0.8], ...relaxation },
        ),
      );
      expectClose(dense(huge.plan), dense(zero.plan), 1e-8);
    }
  });
});

describe("descents", () => {
  const random = draws(3);
  const y = table(20, 4, (_, k) => (k + 1) * random.normal() + 4 * k);

  test("Infinity on both sides is the balanced problem", () => {
    const c = distances(y);
    expect(emd(c, { rho: Infinity }).value).toBe(emd(c).value);
    expect(gromovWasserstein(c, c, { rho: Infinity }).history).toEqual(gromovWasserstein(c, c).history);
    expect(coot(y, c, { rho: Infinity }).history).toEqual(coot(y, c).history);
  });

  test("a table converges against itself, in a few sweeps", () => {
    for (const seed of range(40)) {
      const { integer } = draws(seed);
      const x = table(2 + integer(7), 2 + integer(3), () => integer(10));
      for (const result of [
        coot(x, x, { rho: 20 }),
        gromovWasserstein(distances(x), distances(x), { rho: 2000 }),
      ]) {
        expect(result.status, `seed ${seed}`).toBe("converged");
        expect(result.iterations, `seed ${seed}`).toBeLessThan(60);
      }
    }
  });

  test.each([1e-60, 100, 1e60])(
    "weights of %d each give the matches of uniform ones, and a mass in their units",
    (weight) => {
      const weights = y.map(() => weight);
      const aligned = coot(y, y, { rho: 1000, weights: { xSamples: weights, ySamples: weights } });
      const related = gromovWasserstein(distances(y), distances(y), {
        rho: 1e7,
        rowWeights: weights,
        columnWeights: weights,
      });
      for (const { status, plan } of [{ ...aligned, plan: aligned.samples }, related]) {
        expect([status, plan.matches()]).toEqual(["converged", range(20)]);
        expectClose(total(plan.rowSums()) / (20 * weight), 1, 0.1);
      }
    },
  );

  test.each([1e3, 1e6, 1e15, 1e40])("outliers at %d get no mass, and change no match", (far) => {
    const x = [...y, ...table(2, 4, () => far * (1 + random.uniform()))];
    const aligned = coot(x, y, { rho: 10 });
    const related = gromovWasserstein(distances(x), distances(y), { rho: 1e4 });
    for (const { status, plan } of [{ ...aligned, plan: aligned.samples }, related]) {
      expect([status, plan.matches()]).toEqual(["converged", [...range(20), null, null]]);
      expectClose(total(plan.rowSums()), 0.95, 0.03);
    }
  });

  test("a prior that forbids all of a row's pairs drops the row", () => {
    const prior = table(20, 20, (i) => (i === 0 ? Infinity : 0));
    expect(coot(y, y, { rho: 10, prior: { samples: prior } }).samples.matches()).toEqual([
      null,
      ...range(20).slice(1),
    ]);
    const { plan, objective } = gromovWasserstein(distances(y), distances(y), { rho: 1e4, prior });
    expect([plan.matches()[0], Number.isFinite(objective)]).toEqual([null, true]);
  });
});
