import { describe, expect, test } from "vitest";
import { coot, cootBarycenter, emd, gromovBarycenter, wassersteinBarycenter } from "../../src/index.ts";
import { toRows } from "../../src/internal/matrix.ts";
import {
  dense,
  distances,
  draws,
  expectClose,
  expectCoupling,
  fourIndexSum,
  inner,
  mapped,
  range,
  table,
  total,
} from "../helpers.ts";

/** A shuffled, noisy copy, in which each row and each column stands so many times. */
function copyOf(planted, random, noise, [down, across] = [1, 1]) {
  const [n, d] = [planted.length, planted[0].length];
  const [rows, columns] = [random.permutation(n * down), random.permutation(d * across)];
  return table(
    rows.length,
    columns.length,
    (i, k) => planted[rows[i] % n][columns[k] % d] + noise * random.normal(),
  );
}

describe("cootBarycenter", () => {
  test.each([
    [12, 5],
    [40, 12],
    [8, 60],
    [300, 10],
  ])("recovers a planted %i x %i table from shuffled, noisy copies of several shapes", (rows, columns) => {
    for (const seed of range(3)) {
      const random = draws(seed);
      const planted = random.normals(rows, columns);
      const repeats = [
        [1, 1],
        [2, 1],
        [1, 2],
        [1, 1],
        [1, 1],
      ];
      const { barycenter, status } = cootBarycenter(
        repeats.map((times) => copyOf(planted, random, 0.1, times)),
      );
      expect(status).toBe("converged");
      // The mean of the five has a squared error of 0.1² · 4 / 25 in each entry, against 0.1² for one copy.
      const start = { samples: cootBarycenter([planted], { start: barycenter }).plans[0].samples };
      expect(coot(planted, barycenter, { start }).value).toBeLessThan(0.0025);
    }
  });

  test("of one table, it is the table of its blocks", () => {
    const blocks = [
      [1, 9],
      [4, 2],
      [7, 6],
    ];
    const { barycenter, value } = cootBarycenter([copyOf(blocks, draws(1), 0, [5, 4])], {
      rows: 3,
      columns: 2,
      restarts: 3,
    });
    expectClose([value, ...barycenter.data.toSorted()], [0, 1, 2, 4, 6, 7, 9], 1e-12);
  });
});

test("the Wasserstein barycenter of shifted clouds is shifted by the weighted mean", () => {
  const cloud = draws(2).normals(30, 2);
  const shifted = (shift) => mapped(cloud, (entry) => entry + shift);
  const { barycenter, value } = wassersteinBarycenter([shifted(0), shifted(4).reverse()], {
    weights: [1, 3],
  });
  expectClose([emd({ x: barycenter, y: shifted(3) }).value, value], [0, 2 * (9 / 4 + 3 / 4)], 1e-12);
});

test("the Gromov-Wasserstein barycenter of scaled, shuffled matrices has their mean scale", () => {
  const random = draws(3);
  const points = random.normals(25, 3);
  const scaled = (factor, order) => mapped(distances(order.map((i) => points[i])), (entry) => factor * entry);
  const { barycenter } = gromovBarycenter([scaled(1, range(25)), scaled(1.2, random.permutation(25))]);
  expectClose(toRows(barycenter), scaled(1.1, range(25)), 1e-12);
});

describe.each([
  [
    "coot",
    cootBarycenter,
    (n) => [n, n - 3],
    (x, b, { samples, features }) => fourIndexSum(x, b, dense(samples), dense(features)),
  ],
  ["gromov", gromovBarycenter, (n) => [n, n], (x, b, plan) => fourIndexSum(x, b, dense(plan), dense(plan))],
  ["wasserstein", wassersteinBarycenter, (n) => [n, 3], (x, b, plan) => inner(distances(x, b), dense(plan))],
])("the %s barycenter", (_, solve, shapeOf, valueFrom) => {
  const tablesOf = (random) => [7, 9, 11].map((n) => random.normals(...shapeOf(n)));
  const tables = tablesOf(draws(0));

  test.each([0, 0.05])(
    "has the value of its plans and an objective that never rises, at epsilon %d",
    (epsilon) => {
      for (const seed of range(4)) {
        const random = draws(seed);
        const [given, weights] = [tablesOf(random), random.weights(3)];
        const rowWeights = given.map(({ length }) => random.weights(length, 0.2));
        const residuals = [];
        const onIteration = ({ residual }) => residuals.push(residual);
        const result = solve(given, { rows: 5, weights, rowWeights, epsilon, seed, onIteration });
        const { barycenter, plans, history, value, objective, status } = result;
        expect(status).toBe("converged");
        expectClose(
          value,
          total(given.map((x, t) => weights[t] * valueFrom(x, toRows(barycenter), plans[t]))),
          1e-8,
        );
        for (const [t, plan] of plans.entries())
          expectCoupling(plan.samples ?? plan, rowWeights[t], undefined, 1e-8);
        expect(history).toEqual(history.toSorted((a, b) => b - a));
        expect([history.at(-1), objective > value]).toEqual([objective, epsilon > 0]);
        // The residuals are the rounds' own falls, before a worse round is dropped.
        expect(Math.min(...residuals)).toBeGreaterThanOrEqual(-1e-8);
      }
    },
  );

  test("of one table is that table, and one without weight changes nothing", () => {
    const { barycenter, value, status } = solve(tables, { weights: [2, 0, 0] });
    expectClose([...barycenter.data, value], [...tables[0].flat(), 0], 1e-12);
    expect(status).toBe("converged");
  });

  test("is the best of its runs, and says when it was cut short", () => {
    const ends = [];
    const onIteration = ({ restart, value }) => {
      ends[restart] = value;
    };
    const { value } = solve(tables, { rows: 5, restarts: 4, onIteration });
    expect([value, ends.length]).toEqual([Math.min(...ends), 5]);
    expect(Math.max(...ends)).toBeGreaterThan(1.001 * value);
    expect(solve(tables, { maxIterations: 1 }).status).toMatchObject({
      loop: "barycenter",
      reason: "max-iterations",
    });
    expect(solve(tables, { restarts: 3, onIteration: ({ restart }) => restart < 1 }).status.reason).toBe(
      "callback",
    );
  });

  test.each([
    [[], {}, "tables is empty"],
    [[tables[0], [[1, Number.NaN]]], {}, "tables[1] has NaN at row 0, column 1"],
    [tables, { weights: [1, 2] }, "weights must hold 3 weights"],
    [tables, { rowWeights: [[1], undefined, undefined] }, "rowWeights[0] must hold 7 weights"],
    [tables, { rows: 0 }, "rows must be a whole number"],
    [tables, { rows: 2, start: tables[0] }, "start must be 2 x"],
    [tables, { loss: "kl" }, 'unknown key "loss"'],
  ])("refuses bad input %#", (given, options, message) => {
    expect(() => solve(given, options)).toThrow(message);
  });
});

test("tables of the wrong shape are refused by their place", () => {
  expect(() => wassersteinBarycenter([[1, 0]])).toThrow("for a matrix of histograms, give their cost");
  expect(() => gromovBarycenter([[[0]], [[1, 2]]])).toThrow("tables[1] must be square");
  expect(() => wassersteinBarycenter([[[0]], [[1, 2]]])).toThrow(
    "tables[1] has 2 columns but tables[0] has 1",
  );
});
