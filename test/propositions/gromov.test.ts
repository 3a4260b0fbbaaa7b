import { describe, expect, it } from "vitest";
import { coot, gromovWasserstein } from "../../packages/core/src/index.ts";
import {
  distances,
  gram,
  inner,
  largestGap,
  mapTable,
  permutations,
  range,
  table,
  total,
  transposed,
} from "../support.ts";
import {
  bestPermutations,
  bestPlan,
  contract,
  dcIteration,
  globalCoot,
  gromovValue,
  minimise,
  mix,
  pairing,
  planOf,
  productPlan,
  rowsOf,
  sampler,
  seeds,
} from "./enumerate.ts";

/** Two clouds in spaces of different dimension. */
function clouds(seed, rows, columns) {
  const draw = sampler(seed);
  return { x: draw(rows, 2), y: draw(columns, 3), draw };
}

/** A plan inside the polytope: a mixture of three of its vertices. */
const interiorPlan = (draw, rows, columns) =>
  mix(
    mix(bestPlan(draw(rows, columns)), bestPlan(draw(rows, columns)), 0.3),
    bestPlan(draw(rows, columns)),
    0.4,
  );

/** vec(T)' (XX' ⊗ YY') vec(T) = ‖X'TY‖². */
const quadraticForm = (x, y, plan) =>
  total(
    transposed(x).flatMap((u) =>
      transposed(y).map(
        (v) =>
          inner(
            u,
            plan.map((row) => inner(row, v)),
          ) ** 2,
      ),
    ),
  );

describe("Proposition 3: COOT and Gromov-Wasserstein", () => {
  it.each(seeds)("COOT ≤ GW on any symmetric matrices (seed %i)", (seed) => {
    const draw = sampler(seed);
    const [a, b] = [draw(4, 4), draw(4, 4)].map((m) => table(4, 4, (i, k) => m[i][k] + m[k][i]));
    const { value } = globalCoot(a, b);
    const plans = [...permutations(4).map(planOf), ...range(20).map(() => interiorPlan(draw, 4, 4))];
    expect(value).toBeLessThanOrEqual(minimise(plans, (plan) => gromovValue(a, b, plan)).value + 1e-12);
    expect(value).toBeLessThanOrEqual(gromovWasserstein(a, b, { restarts: 20 }).value + 1e-12);
  });

  it("the inequality can be strict", () => {
    const [a, b] = [planOf([1, 0]), planOf([0, 1])].map((plan) => mapTable(plan, (mass) => 2 * mass));
    // Every 2 x 2 plan lies between the two permutations, where the value is 1/2 + 2 (t − 1/2)².
    for (const t of [0, 0.3, 0.5, 1]) {
      expect(gromovValue(a, b, mix(planOf([0, 1]), planOf([1, 0]), t))).toBeCloseTo(
        0.5 + 2 * (t - 0.5) ** 2,
        12,
      );
    }
    expect(globalCoot(a, b).value).toBe(0);
  });

  it.each(seeds)("they are equal on squared Euclidean distances, with the same optima (seed %i)", (seed) => {
    const { x, y } = clouds(seed, 4, 4);
    const [a, b] = [x, y].map(distances);
    const [pairs, single] = [globalCoot(a, b), bestPermutations(a, b)];
    expect(pairs.value).toBeCloseTo(single.value, 10);
    expect(pairs.at).toEqual(single.at.map((order) => ({ samples: order, features: order })));
    expect(gromovWasserstein(a, b, { restarts: 100 }).value).toBeCloseTo(single.value, 9);
    expect(coot(a, b, { restarts: 100 }).value).toBeCloseTo(single.value, 9);
  });
});

describe("Propositions 2 and 3: Gromov-Wasserstein on squared Euclidean distances", () => {
  it.each(seeds)("is concave, with the Hessian −16 XX' ⊗ YY'; the printed −4 is false (seed %i)", (seed) => {
    const { x, y, draw } = clouds(seed, 5, 4);
    const [p, q] = [interiorPlan(draw, 5, 4), interiorPlan(draw, 5, 4)];
    const along = (step) => gromovValue(distances(x), distances(y), mix(p, q, step));
    const secondDerivative = 4 * (along(0) - 2 * along(0.5) + along(1));
    const direction = table(5, 4, (i, j) => q[i][j] - p[i][j]);
    expect(secondDerivative).toBeLessThan(0);
    expect(secondDerivative / quadraticForm(x, y, direction)).toBeCloseTo(-16, 6);
  });

  it.each(seeds)("has a Frank-Wolfe step of 1, so the solver follows the DC iteration (seed %i)", (seed) => {
    const { x, y } = clouds(seed, 7, 5);
    const [a, b] = [x, y].map(distances);
    for (const steps of [1, 2, 3, 4]) {
      const [before, after] = [dcIteration(a, b, steps - 1), dcIteration(a, b, steps)];
      expect(
        minimise([0, 0.1, 0.5, 0.9, 0.99, 1], (step) => gromovValue(a, b, mix(before, after, step))).at,
      ).toContain(1);
      expect(largestGap(rowsOf(gromovWasserstein(a, b, { maxIterations: steps }).plan), after)).toBeLessThan(
        1e-12,
      );
    }
  });

  it("false as printed: the DC iteration can stop at a plan that is not optimal", () => {
    const a = distances([
      [3, 2],
      [3, 3],
      [0, 2],
      [2, 0],
    ]);
    const b = distances([
      [1, 3],
      [0, 3],
      [2, 0],
      [3, 1],
    ]);
    expect(dcIteration(a, b, 5)).toEqual(dcIteration(a, b, 4));
    expect(gromovValue(a, b, dcIteration(a, b, 5))).toBe(22.5);
    expect(bestPermutations(a, b).value).toBe(8);
    expect(gromovWasserstein(a, b, { restarts: 20 }).value).toBeCloseTo(8, 10);
  });

  it.each(seeds)("at 2ε has the iterates of entropic COOT at ε with its plans tied (seed %i)", (seed) => {
    const { x, y } = clouds(seed, 6, 5);
    const [a, b] = [x, y].map(distances);
    const epsilon = 8;
    let tied = productPlan(6, 5);
    for (const steps of [1, 2, 3]) {
      tied = rowsOf(coot(a, b, { epsilon, start: { features: tied }, maxIterations: 1 }).samples);
      const plan = (weight) =>
        rowsOf(gromovWasserstein(a, b, { epsilon: weight, maxIterations: steps }).plan);
      expect(largestGap(plan(2 * epsilon), tied)).toBeLessThan(1e-6);
      expect(largestGap(plan(epsilon), tied)).toBeGreaterThan(1e-3);
    }
  });
});

it.each(seeds)(
  "false as printed: the linear term of GW's quadratic form needs C and C' squared (seed %i)",
  (seed) => {
    const { x, y, draw } = clouds(seed, 5, 4);
    const [a, b] = [x, y].map(gram);
    const plan = interiorPlan(draw, 5, 4);
    const mean = (row) => total(row) / row.length;
    const form = (power) => {
      const [left, right] = [a, b].map((c) => mapTable(c, (value) => value ** power).map(mean));
      return (
        pairing(
          table(5, 4, (i, j) => left[i] + right[j]),
          plan,
        ) -
        2 * quadraticForm(x, y, plan)
      );
    };
    const value = pairing(contract(a, b, plan), plan);
    expect(form(2)).toBeCloseTo(value, 10);
    expect(form(1)).not.toBeCloseTo(value, 2);
  },
);
