import { expect, test } from "vitest";
import { coot, emd, gromovWasserstein, sinkhorn } from "../../src/index.ts";
import {
  contract,
  dense,
  distances,
  draws,
  expectClose,
  flipped,
  inner,
  mapped,
  range,
  table,
  total,
  uniform,
} from "../helpers.ts";
import { linearProgram } from "../oracle.ts";

test("exact values agree with an LP solver, and so does infeasibility", () => {
  let infeasible = 0;
  for (const seed of range(120)) {
    const random = draws(seed);
    const [n, m] = [1 + random.integer(7), 1 + random.integer(7)];
    const entry = seed % 2 ? random.normal : () => random.integer(3);
    const cost = table(n, m, () => (random.uniform() < (seed % 3) / 3 ? Infinity : entry()));
    const [rowWeights, columnWeights] = [random.weights(n, 0.2), random.weights(m, 0.2).map((w) => 1.5 * w)];
    const mass = seed % 5 ? random.uniform() : 1;
    const expected = linearProgram(cost, rowWeights, columnWeights, mass);
    const options = { rowWeights, columnWeights, mass };
    if (expected === undefined) {
      infeasible++;
      for (const solve of [emd, sinkhorn]) expect(() => solve(cost, options)).toThrow(/no feasible plan/);
    } else {
      expectClose(emd(cost, options).value, expected, 1e-8);
      expectClose(sinkhorn(cost, { ...options, epsilon: 1e-8 }).value, expected, 1e-6);
    }
  }
  expect(infeasible).toBeGreaterThan(10);
});

test("each plan of an exact descent is the LP solver's answer to the other", () => {
  for (const seed of range(10)) {
    const random = draws(seed);
    const [x, y] = [random.normals(6, 4), random.normals(5, 3)];
    const result = coot(x, y, { mass: { samples: 0.7, features: 0.6 } });
    const [p, q] = [dense(result.samples), dense(result.features)];
    expectClose(result.value, linearProgram(contract(x, y, q), uniform(6), uniform(5), 0.7), 1e-8);
    expectClose(
      result.value,
      linearProgram(contract(flipped(x), flipped(y), p), uniform(4), uniform(3), 0.6),
      1e-8,
    );

    const [a, b] = [distances(x), distances(y)];
    const { plan, value } = gromovWasserstein(a, b, { mass: 0.7 });
    const gradient = contract(a, b, dense(plan));
    expectClose(value, inner(gradient, dense(plan)), 1e-9);
    expectClose(value, linearProgram(gradient, uniform(6), uniform(5), 0.7), 1e-3 * value);
  }
});

test("an infeasible mass is refused with the most that can move", () => {
  const cost = [
    [1, Infinity],
    [Infinity, Infinity],
  ];
  expect(() => emd(cost, { mass: 0.75 })).toThrow(
    "mass is 0.75, but the Infinity entries of cost let only 0.5 move",
  );
  expect(() => emd(cost, { mass: 1.5 })).toThrow("mass must lie between 1e-100 and 1, the smaller total");
  expect(() => emd(cost, { mass: 0.5, rho: 1 })).toThrow("give rho or mass, not both");
});

test("the whole mass is the balanced problem, and a tiny one keeps its digits", () => {
  const cost = draws(1).positives(7, 5);
  expect(emd(cost, { mass: 1 }).value).toBe(emd(cost).value);
  expectClose(emd(cost, { mass: 1e-40 }).value / 1e-40, Math.min(...cost.flat()), 1e-14);
});

test("a start saves pivots for the same mass, and changes nothing for another", () => {
  const cost = draws(1).positives(40, 30);
  const start = emd(cost, { mass: 0.5 });
  expect(emd(cost, { mass: 0.5, start })).toMatchObject({ iterations: 0, value: start.value });
  expect(emd(cost, { mass: 0.6, start })).toEqual(emd(cost, { mass: 0.6 }));
});

test.each([1e2, 1e6, 1e15, 1e40])("outliers at %d stay where they are", (far) => {
  const random = draws(2);
  const y = table(12, 3, (_, k) => (k + 1) ** 2 * random.uniform() + 3 * k);
  const x = [...y, ...mapped(random.positives(3, 3), (entry) => far * (1 + entry))];
  const [rowWeights, columnWeights] = [x, y].map((rows) => rows.map(() => 1));
  const options = { rowWeights, columnWeights, mass: 12 };
  const planted = [...range(12), null, null, null];
  const aligned = coot(x, y, { mass: 12, weights: { xSamples: rowWeights, ySamples: columnWeights } });
  for (const result of [
    emd(distances(x, y), options),
    gromovWasserstein(distances(x), distances(y), options),
    { ...aligned, plan: aligned.samples },
  ]) {
    expect(result.status).toBe("converged");
    expect(result.plan.matches()).toEqual(planted);
    expectClose([result.value, total(result.plan.rowSums())], [0, 12], 1e-9);
  }
  const soft = sinkhorn(distances(x, y), { ...options, epsilon: 0.01 });
  expect([soft.status, soft.plan.matches()]).toEqual(["converged", planted]);
});
