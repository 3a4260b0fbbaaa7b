import { describe, expect, it } from "vitest";
import { coot } from "../../packages/core/src/index.ts";
import { createRandom } from "../../packages/core/src/internal/random.ts";
import { electionDistance } from "../../packages/election/src/index.ts";
import { permutations, range, table, transposed } from "../support.ts";
import {
  absolute,
  bestPlan,
  contract,
  cootValue,
  globalCoot,
  minimise,
  planOf,
  productPlan,
  sampler,
  seeds,
  squared,
} from "./enumerate.ts";

const cubed = (a, b) => Math.abs(a - b) ** 3;

/** Repeating every row, or every column, equally often leaves the weighted data as they were. */
const repeated = (x, rows, columns) => table(rows, columns, (i, k) => x[i % x.length][k % x[0].length]);

describe("Proposition 1: COOT is a distance", () => {
  it.each(seeds)("is zero exactly on permuted copies (seed %i)", (seed) => {
    const random = createRandom(seed);
    const x = sampler(seed)(4, 3);
    const [samples, features] = [random.permutation(4), random.permutation(3)];
    const copy = table(4, 3, (i, k) => x[samples[i]][features[k]]);
    // The same entries, but two of them swapped: no longer a permuted copy.
    const swapped = copy.map((row, i) => (i === 0 ? [row[1], row[0], row[2]] : row));
    for (const loss of [absolute, squared, cubed]) {
      expect(globalCoot(copy, x, loss)).toEqual({ value: 0, at: [{ samples, features }] });
      expect(globalCoot(swapped, x, loss).value).toBeGreaterThan(0);
    }
  });

  it("is zero on a pair of 0-1 matrices if and only if one is a permuted copy of the other", () => {
    const matrices = range(64).map((bits) => table(3, 2, (i, k) => (bits >> (2 * i + k)) & 1));
    const form = (x) =>
      [x, x.map((row) => row.toReversed())].map((m) => m.map(String).sort().join(";")).sort()[0];
    for (const x of matrices) {
      expect(matrices.filter((y) => globalCoot(x, y).value === 0)).toEqual(
        matrices.filter((y) => form(x) === form(y)),
      );
    }
  });

  it.each(seeds)("is symmetric, and is what the solver finds with restarts (seed %i)", (seed) => {
    const draw = sampler(seed);
    const [x, y] = [draw(4, 3), draw(4, 3)];
    for (const [name, loss] of Object.entries({ absolute, squared })) {
      const { value } = globalCoot(x, y, loss);
      expect(globalCoot(y, x, loss).value).toBeCloseTo(value, 12);
      expect(coot(x, y, { loss: name, restarts: 100 }).value).toBeCloseTo(value, 10);
      expect(coot(y, x, { loss: name, restarts: 100 }).value).toBeCloseTo(value, 10);
    }
  });

  it.each(seeds)(
    "obeys the triangle inequality for the absolute loss, across shapes too (seed %i)",
    (seed) => {
      const draw = sampler(seed);
      const distance = (x, y) => globalCoot(repeated(x, 4, 3), repeated(y, 4, 3), absolute).value;
      const [x, z] = [draw(4, 3), draw(2, 3)];
      // The midpoint of the best alignment makes the inequality tight.
      const [{ samples, features }] = globalCoot(x, repeated(z, 4, 3), absolute).at;
      const midpoint = table(4, 3, (i, k) => (x[i][k] + z[samples[i] % 2][features[k]]) / 2);
      for (const y of [draw(4, 3), draw(2, 1), draw(1, 3)]) {
        expect(distance(x, z)).toBeLessThanOrEqual(distance(x, y) + distance(y, z) + 1e-12);
      }
      expect(distance(x, midpoint) + distance(midpoint, z)).toBeCloseTo(distance(x, z), 12);
    },
  );

  it("does not obey it for the squared loss, which the paper does not claim", () => {
    const distance = (a, b) => coot([[a]], [[b]]).value;
    expect([distance(0, 2), distance(0, 1) + distance(1, 2)]).toEqual([4, 2]);
  });

  it("false as printed: matrices of different shapes can be at distance zero", () => {
    const x = table(2, 2, (i, k) => 1 + 2 * i + k);
    expect(coot(x, repeated(x, 4, 6), { loss: "absolute" }).value).toBeCloseTo(0, 12);
  });
});

it("false as printed: Algorithm 1, with both half-steps fed the old plans, is no descent", () => {
  const x = [
    [0, 1],
    [0, 0],
  ];
  const y = [
    [3, 4],
    [4, 2],
  ];
  let [p, q] = [productPlan(2, 2), productPlan(2, 2)];
  const values = range(4).map(() => {
    [p, q] = [bestPlan(contract(x, y, q)), bestPlan(contract(transposed(x), transposed(y), p))];
    return cootValue(x, y, p, q);
  });
  expect(values).toEqual([10, 10.5, 10, 10.5]);
  expect(globalCoot(x, y).value).toBe(9.5);
  expect(coot(x, y).value).toBeCloseTo(9.5, 12);
});

it.each(seeds)("n m COOT with the absolute loss is the election distance (seed %i)", (seed) => {
  const random = createRandom(seed);
  const [voters, candidates] = [5, 4];
  const elections = range(2).map(() => ({ orders: range(voters).map(() => random.permutation(candidates)) }));
  const [x, y] = elections.map(({ orders }) => table(voters, candidates, (i, k) => orders[i].indexOf(k)));
  const { distance } = electionDistance(...elections);
  expect(voters * candidates * globalCoot(x, y, absolute).value).toBeCloseTo(distance, 10);
  // Splitting voters over several partners gains nothing.
  const relaxed = minimise(permutations(candidates).map(planOf), (q) =>
    cootValue(x, y, bestPlan(contract(x, y, q, absolute)), q, absolute),
  );
  expect(voters * candidates * relaxed.value).toBeCloseTo(distance, 10);
});
