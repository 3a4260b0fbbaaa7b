// Inputs at the edge of what doubles can hold, each of which once gave a wrong result that looked valid.
import { expect, test } from "vitest";
import { coot, emd, gromovWasserstein, InputError, sinkhorn } from "../src/index.ts";
import { dense, draws, expectClose, fourIndexSum, mapped, table, total } from "./helpers.ts";

const random = draws(1);
const [x, y] = [random.positives(12, 6), random.positives(10, 5)];
const cost = [
  [1, 2, 4],
  [2, 1, 3],
  [5, 1, 2],
];
const times = (matrix, factor) => mapped(matrix, (entry) => factor * entry);

test.each([1e6, 1e15, 1e18])("a start from costs %d times larger changes no result", (factor) => {
  const [cold, warm] = [undefined, sinkhorn(times(cost, factor))].map((start) =>
    sinkhorn(cost, { epsilon: 0.5, start }),
  );
  expectClose([warm.value, warm.objective], [cold.value, cold.objective], 1e-8);
});

test("the objective survives a huge epsilon, and the value a subnormal one", () => {
  expect(sinkhorn(cost, { epsilon: 1e18 }).objective).toBeCloseTo(21 / 9, 9);
  const { value, objective } = coot(x, y, { epsilon: 1e18 });
  expect(objective).toBeCloseTo(value, 9);
  expect(sinkhorn(cost, { epsilon: 1e-310 }).value).toBeCloseTo(4 / 3, 8);
});

test.each([1e9, 1e12, 1e20])("a rho of %d gives the plans that a large one does", (rho) => {
  const [huge, large] = [rho, 1e7].map((penalty) => coot(x, y, { rho: penalty, epsilon: 1e-3 }));
  expect(huge.status).toBe("converged");
  expectClose(dense(huge.samples), dense(large.samples), 1e-6);
});

test.each([
  [0, 1e30],
  [0.01, 1e12],
  [0.01, 1e30],
])("at epsilon %d, a prior of %d on a whole row only adds to the objective", (epsilon, huge) => {
  const result = coot(x, y, { epsilon, prior: { features: table(6, 5, (k) => (k === 0 ? huge : 0)) } });
  expectClose(result.value, fourIndexSum(x, y, dense(result.samples), dense(result.features)), 1e-9);
  expectClose(result.value, coot(x, y, { epsilon }).value, 1e-9);
  expectClose(result.objective / huge, 1 / 6, 1e-12);
});

test("a row without weight has no say in the KL floor or in the test of symmetry", () => {
  const small = [
    [1, 2],
    [3, 4],
  ];
  expect(
    coot(small, [...small, [1e12, 1e12]], { loss: "kl", weights: { ySamples: [0.5, 0.5, 0] } }).value,
  ).toBe(0);
  const [a, b] = [random.positives(6, 6), random.positives(6, 6)];
  const padded = (matrix) => table(7, 7, (i, j) => matrix[i]?.[j] ?? 1e30);
  const weights = [...a.map(() => 1 / 6), 0];
  const result = gromovWasserstein(padded(a), padded(b), { rowWeights: weights, columnWeights: weights });
  expectClose(result.history, gromovWasserstein(a, b).history, 1e-12);
});

test("scales that doubles cannot multiply are refused", () => {
  for (const factor of [1e-170, 1e160])
    expect(() => coot(times(x, factor), times(y, factor), { loss: "kl" })).toThrow(InputError);
  const tiny = [1e-307, 1e-307, 1e-307];
  expect(() => emd(cost, { rowWeights: tiny, columnWeights: tiny })).toThrow(/the total must lie between/);
});

test.each([1e30, Infinity])(
  "single-precision weights balance within each block that costs of %d set apart",
  (huge) => {
    const blocks = [
      [1, 1, huge],
      [1, 1, huge],
      [huge, huge, 1],
    ];
    const [rowWeights, columnWeights] = [Float32Array.of(0.1, 0.6, 0.3), Float32Array.of(0.35, 0.35, 0.3)];
    for (const solve of [emd, sinkhorn])
      expect(solve(blocks, { rowWeights, columnWeights }).value).toBeCloseTo(1, 6);
    expect(
      gromovWasserstein(cost, cost, { rowWeights, columnWeights, prior: blocks }).objective,
    ).toBeLessThan(10);
  },
);

test("entropic Gromov-Wasserstein does not stop where two plans merely tie in value", () => {
  const [a, b] = [
    [
      [0, 3],
      [1, 2],
    ],
    [
      [3, 1, 2, 0],
      [2, 2, 3, 2],
      [2, 2, 1, 1],
      [2, 3, 3, 1],
    ],
  ];
  const { plan, value } = gromovWasserstein(a, b, { epsilon: 0.01 });
  expect(gromovWasserstein(a, b, { epsilon: 0.01, start: plan }).value).toBeCloseTo(value, 6);
});

test("an interrupted search reports the residual of the run that it returns", () => {
  const { status } = coot(y, y, { restarts: 3, onIteration: ({ restart }) => restart < 1 });
  expect(status).toEqual({ loop: "descent", reason: "callback", residual: 0 });
});

test("a light block that really lacks mass leaves the weights as they are", () => {
  const [rowWeights, columnWeights] = [
    [1 - 1e-7, 1e-7],
    [1 - 2e-7, 2e-7],
  ];
  expectClose(
    emd(
      [
        [0, 1e30],
        [1e30, 0],
      ],
      { rowWeights, columnWeights },
    ).value / 1e23,
    1,
    1e-8,
  );
  expect(() =>
    emd(
      [
        [0, Infinity],
        [Infinity, 0],
      ],
      { rowWeights, columnWeights },
    ),
  ).toThrow(/no feasible plan/);
});

test("Sinkhorn converges at a tiny epsilon with weights that span fifteen orders of magnitude", () => {
  for (let seed = 0; seed < 60; seed++) {
    const random = draws(seed);
    const [rowWeights, columnWeights] = [47, 90].map((length) => {
      const raw = table(1, length, () => Math.exp(6 * random.normal()))[0];
      return raw.map((weight) => weight / total(raw));
    });
    const [costs, weights] = [random.normals(47, 90), { rowWeights, columnWeights }];
    const { status, value } = sinkhorn(costs, { ...weights, epsilon: 1e-7 });
    expect(status).toBe("converged");
    expectClose(value, emd(costs, weights).value, 1e-6);
  }
});
