import { describe, expect, test, vi } from "vitest";
import { assign, coot, emd } from "../../src/index.ts";
import {
  contract,
  dense,
  draws,
  expectClose,
  expectCoupling,
  expectOptimal,
  flipped,
  fourIndexSum,
  inner,
  range,
  table,
} from "../helpers.ts";
import { stored } from "../points/low-limits.ts";
import { attempt, sparse } from "./helpers.ts";

vi.mock("../../src/matrix/limits.ts", () => import("../points/low-limits.ts"));

const entries = {
  negative: (random) => -random.uniform(),
  positive: (random) => random.uniform(),
  mixed: (random) => random.normal(),
  tied: (random) => random.integer(3) - 1,
};

describe("a cost whose absent pairs are free", () => {
  test.each(Object.keys(entries))("%s entries give a vertex with a proof", (kind) => {
    for (const seed of range(24)) {
      const random = draws(seed);
      const n = 50 + random.integer(30);
      const m = seed % 2 === 0 ? n : 50 + random.integer(30);
      // A full row or column leaves the mass no way round its positive entries.
      const full = (i, j) => (seed % 3 === 1 && i === 0) || (seed % 4 === 1 && j === 0);
      const cost = table(n, m, (i, j) =>
        full(i, j) || random.uniform() < 0.015 ? entries[kind](random) : 0,
      );
      const [a, b] = seed % 4 === 0 ? [] : [random.weights(n, 0.1), random.weights(m, 0.1)];
      const options = { rowWeights: a, columnWeights: b };
      expectOptimal(cost, emd(sparse(cost, 0), options), a, b);
      const partial = { ...options, mass: 0.99 };
      expectClose(emd(sparse(cost, 0), partial).value, emd(cost, partial).value, 1e-12);
      for (const maximize of [false, true])
        expectClose(assign(sparse(cost, 0), { maximize }).value, assign(cost, { maximize }).value, 1e-12);
    }
  });

  test("a row of Infinity is infeasible", () => {
    const cost = sparse(
      table(20, 20, (i) => (i === 3 ? Infinity : 0)),
      0,
    );
    expect(attempt(() => emd(cost)).message).toMatch(/no feasible plan/);
  });
});

describe("coot on sparse data", () => {
  const draw = (random, n, d, share, entry = entries.positive) =>
    table(n, d, () => (random.uniform() < share ? entry(random) : 0));

  // These shapes make each plan's cost sparse, factored and stored in turn.
  test.each([
    [[150, 140], [130, 160], 0.005],
    [[40, 50], [30, 4], 0.05],
    [[5, 60], [50, 40], 0.05],
  ])("%j against %j ends where neither plan can improve", (first, second, share) => {
    for (const kind of ["positive", "mixed"]) {
      const random = draws(3);
      const [x, y] = [first, second].map(([n, d]) => draw(random, n, d, share, entries[kind]));
      const xSamples = random.weights(x.length, 0.1);
      const { samples, features, value, status } = coot(sparse(x, 0), sparse(y, 0), {
        weights: { xSamples },
      });
      const [p, q] = [dense(samples), dense(features)];
      expect(status).toBe("converged");
      expectCoupling(samples, xSamples, undefined, 1e-12);
      expectCoupling(features, undefined, undefined, 1e-12);
      const [sampleCost, featureCost] = [contract(x, y, q), contract(flipped(x), flipped(y), p)];
      expectClose(value, inner(sampleCost, p), 1e-13);
      expectClose(
        [value, value],
        [emd(sampleCost, { rowWeights: xSamples }).value, emd(featureCost).value],
        1e-10,
      );
    }
  });

  test("a shuffled copy is found, with the value 0", () => {
    const random = draws(4);
    const x = draw(random, 120, 120, 0.03);
    const [rows, columns] = [random.permutation(120), random.permutation(120)];
    const y = table(120, 120, (i, j) => x[rows[i]][columns[j]]);
    expect(coot(sparse(x, 0), sparse(y, 0)).value).toBe(0);
  });

  test.each([{ samples: 0.001 }, { features: 0.001 }, 0.001])(
    "epsilon %j gives the dense result",
    (epsilon) => {
      const random = draws(5);
      const [x, y] = [draw(random, 24, 30, 0.05), random.positives(12, 5)];
      const result = coot(sparse(x, 0), y, { epsilon });
      expectClose(result.value, fourIndexSum(x, y, dense(result.samples), dense(result.features)), 1e-9);
      if (typeof epsilon === "number")
        expectClose(result.objective, stored(() => coot(x, y, { epsilon })).objective, 1e-8);
    },
  );
});
