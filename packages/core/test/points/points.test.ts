import { describe, expect, test, vi } from "vitest";
import { assign, coot, cootGradient, emd, sinkhorn } from "../../src/index.ts";
import { toRows } from "../../src/internal/matrix.ts";
import { TiledPlan } from "../../src/plans/tiled.ts";
import { dense, distances, draws, expectClose, expectOptimal, flipped, mapped, range } from "../helpers.ts";
import { expectEntropicOptimum, expectExactOptimum } from "../properties/linear.ts";
import { stored } from "./low-limits.ts";

vi.mock("../../src/matrix/limits.ts", () => import("./low-limits.ts"));

function drawClouds(seed, most) {
  const random = draws(seed);
  const [n, m, d] = [1 + random.integer(most), 1 + random.integer(most), 1 + random.integer(5)];
  const [x, y] = [random.normals(n, d), random.normals(m, d)];
  return {
    x,
    y,
    cost: distances(x, y),
    weights: { rowWeights: random.weights(n, 0.1), columnWeights: random.weights(m, 0.1) },
  };
}

describe("exact transport between points", () => {
  test("the result has a proof, balanced or partial", () => {
    for (const seed of range(20)) {
      const { x, y, cost, weights } = drawClouds(seed, 80);
      expectOptimal(cost, emd({ x, y }, weights), weights.rowWeights, weights.columnWeights);
      const partial = { ...weights, mass: (1 + seed) / 21 };
      expectExactOptimum(cost, partial, emd({ x, y }, partial), 1e-12);
      for (const maximize of [false, true])
        expectClose(assign({ x, y }, { maximize }).value, assign(cost, { maximize }).value, 1e-10);
    }
  });

  test("with rho it is the dense result", () => {
    const { x, y, cost, weights } = drawClouds(1, 30);
    const [result, expected] = [{ x, y }, cost].map((input) => emd(input, { ...weights, rho: 2 }));
    expect(result.status).toBe("converged");
    expectClose(result.objective, expected.objective, 1e-7);
  });

  test("a common offset and the units change nothing, and a cloud is at 0 from itself", () => {
    const { x, y, cost } = drawClouds(2, 60);
    const move = (cloud, scale, offset) => mapped(cloud, (entry) => scale * entry + offset);
    for (const solve of [(points) => emd(points), (points) => stored(() => emd(points))]) {
      expectClose(solve({ x: move(x, 1, 1e6), y: move(y, 1, 1e6) }).value, emd(cost).value, 1e-8);
      expectClose(
        1e200 * solve({ x: move(x, 1e-100, 0), y: move(y, 1e-100, 0) }).value,
        emd(cost).value,
        1e-12,
      );
      expect(solve({ x, y: x })).toMatchObject({ value: 0, status: "converged" });
    }
  });

  test("clusters too far apart for the factors' precision are not called converged", () => {
    const random = draws(3);
    const [x, y] = [0, 1].map(() => mapped(random.normals(40, 2), (entry, i) => entry + 1e8 * (i % 2)));
    expect(emd({ x, y }).status).toMatchObject({ reason: "precision" });
    expect(sinkhorn({ x, y }, { epsilon: 1 }).status).toMatchObject({ reason: "precision" });
  });

  test("bad points are named", () => {
    expect(() => emd({ x: [[1, 2]], y: [[1]] })).toThrow("x has 2 columns but y has 1");
    expect(() => emd({ x: [[1]], y: [[Number.NaN]] })).toThrow("y has NaN at row 0, column 0");
    expect(() => emd({ x: [[1]] })).toThrow("y must be an array of rows");
  });
});

describe("entropic transport between points", () => {
  test.each([{}, { rho: 1 }, { rho: { rows: Infinity, columns: 0.3 } }, { mass: 0.6 }])(
    "with %j the plan meets the optimality conditions, at any epsilon",
    (relaxation) => {
      for (const seed of range(12)) {
        const { x, y, cost, weights } = drawClouds(seed, seed % 4 === 0 ? 300 : 40);
        const options = { ...weights, ...relaxation, epsilon: 10 ** (1 - (seed % 5)) };
        const result = sinkhorn({ x, y }, options);
        expect(result.status, `seed ${seed}`).toBe("converged");
        expect(result.plan).toBeInstanceOf(TiledPlan);
        expectEntropicOptimum(cost, options, result);
        expectClose(result.objective, sinkhorn(cost, options).objective, 1e-7);
      }
    },
  );

  test("a sampled Hessian converges in few steps, even between clusters", () => {
    const random = draws(4);
    const [x, y] = [600, 500].map((n) => mapped(random.normals(n, 2), (entry, i) => entry + 6 * (i % 3)));
    const { status, iterations } = sinkhorn({ x, y }, { epsilon: 1 });
    expect(status).toBe("converged");
    expect(iterations).toBeLessThan(30);
  });

  test("the default epsilon is near the stored cost's", () => {
    const { x, y, cost } = drawClouds(5, 60);
    expectClose(sinkhorn({ x, y }).epsilon / sinkhorn(cost).epsilon, 1, 0.02);
  });

  test.each([6, 7])("every method of the plan agrees with its matrix", (seed) => {
    const { x, y, weights } = drawClouds(seed, 70);
    const { plan } = sinkhorn({ x, y }, { ...weights, epsilon: 0.3 });
    const expected = stored(() => sinkhorn({ x, y }, { ...weights, epsilon: 0.3 })).plan;
    for (const [found, wanted, points] of [
      [plan, expected, y],
      [plan.transpose(), expected.transpose(), x],
    ]) {
      expectClose(dense(found), dense(wanted), 1e-9);
      expectClose([found.rowSums(), found.columnSums()], [wanted.rowSums(), wanted.columnSums()], 1e-9);
      expectClose(toRows(found.project(points)), toRows(wanted.project(points)), 1e-6);
      expect(found.matches()).toEqual(wanted.matches());
      const places = (each) => Array.from(each.entries(), ({ row, column }) => `${row} ${column}`);
      expect(places(found)).toEqual(places(wanted));
    }
    expectClose(dense(plan.transpose()), flipped(dense(plan)), 1e-14);
  });
});

describe("entropic COOT in tiles", () => {
  const random = draws(8);
  const [x, y] = [random.normals(45, 6), mapped(random.normals(70, 4), (entry, _, j) => entry + j)];
  const weights = { xSamples: random.weights(45, 0.1) };

  test.each([
    { epsilon: { samples: 0.05 }, weights },
    { epsilon: 0.02, restarts: 1 },
    { epsilon: { samples: 0.05 }, mass: 0.7 },
    { epsilon: 0.05, rho: 5, weights },
  ])("option set %# gives the stored result", (options) => {
    const [result, expected] = [coot(x, y, options), stored(() => coot(x, y, options))];
    expect(result.samples).toBeInstanceOf(TiledPlan);
    expect(expected.samples).not.toBeInstanceOf(TiledPlan);
    expect(result.status).toBe("converged");
    expectClose([result.value, result.objective], [expected.value, expected.objective], 1e-6);
    expectClose(dense(result.samples), dense(expected.samples), 1e-6);
    expectClose(dense(result.features), dense(expected.features), 1e-5);
  });

  test("a saddle is left", () => {
    const ring = range(8).map((i) => range(8).map((j) => Math.min((i - j + 8) % 8, (j - i + 8) % 8)));
    expect(coot(ring, ring, { epsilon: 0.05, perturb: true }).value).toBeLessThan(0.01);
  });

  test("the result serves as a start, and for gradients", () => {
    const options = { epsilon: { samples: 0.05 } };
    const [result, expected] = [coot(x, y, options), stored(() => coot(x, y, options))];
    expectClose(coot(x, y, { ...options, start: { samples: result.samples } }).value, result.value, 1e-7);
    expectClose(cootGradient(x, y, result).x.data, cootGradient(x, y, expected).x.data, 1e-7);
  });
});
