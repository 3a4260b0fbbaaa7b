import { coot } from "@coot/core";
import { readMatrix } from "@coot/core/internal/checks";
import { denseToSparse, toRows } from "@coot/core/internal/matrix";
import { expect, test } from "vitest";
import { cocluster, coclusteringError, simulateBlocks } from "../../src/index.ts";
import { lossOf, mapEntries, planted, randomRows } from "../helpers.ts";

const means = [
  [4, 0.5],
  [1.8, 4.5],
  [7, 6],
];
const even = planted(means, [8, 8, 8], [5, 5], 0.2);
const options = { method: "coot", rows: 3, columns: 2 };

test.each([0, 0.5])("each round is one COOT solve and then S = g m P' X Q, at epsilon %d", (epsilon) => {
  const x = randomRows(11, 7, 1000);
  const start = randomRows(3, 2, 1001);
  let summary = start;
  let sweeps = 0;
  for (const maxIterations of [1, 2]) {
    const round = coot(x, summary, { epsilon, absoluteTolerance: 1e-7, perturb: false });
    const cells = [...round.samples.entries()].flatMap((p) =>
      [...round.features.entries()].map((q) => ({
        k: p.column,
        l: q.column,
        mass: p.mass * q.mass,
        entry: x[p.row][q.row],
      })),
    );
    const next = mapEntries(start, () => 0);
    for (const { k, l, mass, entry } of cells) next[k][l] += 6 * mass * entry;
    const value = cells.reduce((total, { k, l, mass, entry }) => total + mass * (entry - next[k][l]) ** 2, 0);
    summary = next;
    sweeps += round.iterations;

    const result = cocluster(x, { ...options, epsilon, start, maxIterations, absoluteTolerance: 1e-7 });
    expect(toRows(result.summary)).toEqual(mapEntries(summary, (entry) => expect.closeTo(entry, 6)));
    expect(result.value).toBeCloseTo(value, 6);
    expect(result.objective - result.value).toBeCloseTo(round.objective - round.value, 6);
    expect(result).toMatchObject({
      rowLabels: round.samples.matches(),
      columnLabels: round.features.matches(),
      sweeps,
    });
  }
});

test.each([
  [1, 0],
  [1e-6, 0],
  [1e6, 0],
  [1, 1e6],
])("the defaults recover blocks in units of %d, offset by %d", (unit, offset) => {
  const result = cocluster(
    mapEntries(even.x, (entry) => entry * unit + offset),
    options,
  );
  expect(result.status).toBe("converged");
  expect(coclusteringError(even, result)).toBe(0);
  expect(result.value / unit ** 2).toBeCloseTo(lossOf.squared(even.x, even), 5);
  expect(result.epsilon.samples).toBeGreaterThan(0);
});

test("exact plans force clusters of equal size", () => {
  const { x } = planted(means, [2, 4, 18], [5, 5], 0.2);
  expect(cocluster(x, { ...options, epsilon: 0 }).rowSizes).toEqual([8, 8, 8]);
});

test("the paper's protocol recovers D2 from the best of three starts", () => {
  const data = simulateBlocks("D2", { seed: 1000 });
  expect(coclusteringError(data, cocluster(data.x, { ...data.paperOptions, restarts: 2 }))).toBe(0);
});

test("each start leads to its own first round", () => {
  const values = ["scaled", "standard-normal", "random-plans", means].map(
    (start) => cocluster(even.x, { ...options, epsilon: 5, start, maxIterations: 1, maxSweeps: 1 }).value,
  );
  expect(new Set(values).size).toBe(4);
});

test("a looser tolerance of either kind ends the rounds sooner", () => {
  const rounds = (more) => cocluster(even.x, { ...options, epsilon: 3, ...more }).iterations;
  expect(rounds({ tolerance: 0.1 })).toBeLessThan(rounds({}));
  expect(rounds({ absoluteTolerance: 0.5 })).toBeLessThan(rounds({}));
});

test("a last round that ran out of sweeps is not called converged", () => {
  const { status } = cocluster(even.x, { ...options, maxSweeps: 1 });
  expect(status).toMatchObject({ loop: "descent", reason: "max-iterations" });
});

test("clusters that entropy has merged show as sizes of 0", () => {
  const { x } = planted(
    [
      [9, 1],
      [1, 5],
    ],
    [4, 4],
    [3, 3],
    0,
  );
  expect(cocluster(x, { ...options, rows: 5, epsilon: 1 }).rowSizes).toContain(0);
});

test("all-zero rows, constant matrices and sparse input are clustered", () => {
  const sparse = denseToSparse(
    readMatrix("x", [
      [1, 0],
      [0, 0],
    ]),
  );
  expect(cocluster(sparse, { ...options, rows: 2 })).toMatchObject({ rowSizes: [1, 1], status: "converged" });
  const constant = cocluster(
    randomRows(7, 5, 0, () => 0.1),
    options,
  );
  expect(constant.status).toBe("converged");
  expect(constant.value).toBeCloseTo(0, 20);
});

test("the default epsilon gives way to exact plans if it merges clusters", () => {
  const { x } = planted(
    [
      [9, 1],
      [1, 5],
    ],
    [5, 5],
    [3, 3],
    0,
  );
  expect(cocluster(x, { ...options, rows: 5 })).toMatchObject({
    rowSizes: [2, 2, 2, 2, 2],
    epsilon: { samples: 0, features: 0 },
  });
});

test("restarts leave the product plans where those are stationary", () => {
  const data = planted(
    [
      [1, -1],
      [-1, 1],
    ],
    [10, 10],
    [6, 6],
    0,
  );
  const symmetric = { ...options, rows: 2, epsilon: 0.01 };
  expect(cocluster(data.x, symmetric).value).toBeCloseTo(1, 9);
  expect(coclusteringError(data, cocluster(data.x, { ...symmetric, restarts: 3 }))).toBe(0);
});
