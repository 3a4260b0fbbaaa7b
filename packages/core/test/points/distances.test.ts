import { describe, expect, test, vi } from "vitest";
import { assign, emd, sinkhorn } from "../../src/index.ts";
import { toRows } from "../../src/internal/matrix.ts";
import { dense, draws, expectClose, expectOptimal, flipped, mapped, table, total } from "../helpers.ts";
import { stored } from "./low-limits.ts";

vi.mock("../../src/matrix/limits.ts", () => import("./low-limits.ts"));

const dot = (p, q) => total(p.map((entry, k) => entry * q[k]));
const centred = (p) => p.map((entry) => entry - total(p) / p.length);
const FORMULAS = {
  squared: (p, q) => total(p.map((entry, k) => (entry - q[k]) ** 2)),
  euclidean: (p, q) => Math.sqrt(FORMULAS.squared(p, q)),
  cityblock: (p, q) => total(p.map((entry, k) => Math.abs(entry - q[k]))),
  cosine: (p, q) => 1 - dot(p, q) / Math.sqrt(dot(p, p) * dot(q, q)),
  correlation: (p, q) => FORMULAS.cosine(centred(p), centred(q)),
};

describe.each(Object.keys(FORMULAS))("the distance %s", (distance) => {
  const costOf = (x, y) => table(x.length, y.length, (i, j) => FORMULAS[distance](x[i], y[j]));

  describe.each([
    ["unstored", (solve) => solve()],
    ["stored", stored],
  ])("%s", (_, run) => {
    test.each([
      [23, 41, 3],
      [30, 17, 40],
      [290, 260, 4],
    ])("gives a certified exact plan for %i and %i points of width %i", (n, m, width) => {
      const random = draws(n);
      const [x, y] = [random.normals(n, width), random.normals(m, width)];
      const [rowWeights, columnWeights] = [random.weights(n, 0.1), random.weights(m, 0.1)];
      const result = run(() => emd({ x, y, distance }, { rowWeights, columnWeights }));
      expectOptimal(costOf(x, y), result, rowWeights, columnWeights);
    });

    test("agrees with its matrix in each kind of problem", () => {
      const random = draws(1);
      const [x, y] = [random.normals(19, 3), random.normals(26, 3)];
      const [points, cost] = [{ x, y, distance }, costOf(x, y)];
      const rowWeights = random.weights(19, 0.2);
      for (const options of [{}, { mass: 0.6 }, { rho: 0.5 }]) {
        const exact = { rowWeights, ...options };
        expectClose(run(() => emd(points, exact)).objective, emd(cost, exact).objective, 1e-7);
        const smooth = { ...exact, epsilon: 0.05 };
        const [ours, theirs] = [run(() => sinkhorn(points, smooth)), sinkhorn(cost, smooth)];
        expectClose(dense(ours.plan), dense(theirs.plan), 1e-8);
        expectClose(dense(ours.plan.transpose()), flipped(dense(theirs.plan)), 1e-8);
        expectClose(ours.objective, theirs.objective, 1e-7);
      }
      for (const options of [{}, { maximize: true }, { maxCost: 0.8 }])
        expectClose(run(() => assign(points, options)).value, assign(cost, options).value, 1e-11);
    });

    test.each([3, 50])("gives exactly 0 for a far cloud of width %i against a shuffled copy", (width) => {
      const random = draws(2);
      const x = mapped(random.normals(40, width), (entry) => 100 + entry);
      const y = random.permutation(40).map((i) => x[i]);
      expect(run(() => emd({ x, y, distance }))).toMatchObject({ value: 0, status: "converged" });
    });

    test.each([{}, { rho: 1 }, { mass: 0.7 }])("maps old points as the plan does, with %o", (relaxation) => {
      const random = draws(3);
      const [x, y] = [random.normals(300, 3), random.normals(1100, 3)];
      const options = { ...relaxation, epsilon: 0.5, columnWeights: random.weights(1100, 0.2) };
      const { plan, map } = run(() => sinkhorn({ x, y, distance }, options));
      expectClose(toRows(map(x)), toRows(plan.project(y)), 1e-9);
    });
  });
});

test("a new point goes where its neighbours go, and a far one to the nearest target", () => {
  const x = draws(4).normals(400, 2);
  const y = mapped(x, (entry, _, k) => 2 * entry + [5, -3][k]);
  const { map } = stored(() => sinkhorn({ x, y }, { epsilon: 0.1 }));
  expectClose(toRows(map([[0.3, -0.2]])), [[5.6, -3.4]], 0.1);
  expect(toRows(map([[1e6, 0]]))[0]).toEqual(y.reduce((best, point) => (point[0] > best[0] ? point : best)));
  expect(() => map([[1, 2, 3]])).toThrow("rows has 3 columns but x has 2");
  expect(() => map([[1, Number.NaN]])).toThrow("rows has NaN at row 0, column 1");
});

test("a point that has no direction is refused by its row", () => {
  const [x, y] = [table(2, 3, (i, k) => i + k), table(2, 3, (i, k) => (i === 1 ? 0.1 : k))];
  expect(() => emd({ x, y, distance: "correlation" })).toThrow("y has one value throughout in row 1");
  expect(() => emd({ x: [[0, 0, 0]], y, distance: "cosine" })).toThrow("x has only zeros in row 0");
  expect(() => emd({ x, y, distance: "manhattan" })).toThrow("distance must be one of squared, euclidean");
});
