import { expect } from "vitest";
import { toRows } from "../src/internal/matrix.ts";
import { createRandom } from "../src/internal/random.ts";

export const range = (length) => Array.from({ length }, (_, i) => i);
export const total = (values) => Array.from(values).reduce((a, b) => a + b, 0);
export const uniform = (length) => range(length).map(() => 1 / length);
export const table = (rows, columns, entry) => range(rows).map((i) => range(columns).map((j) => entry(i, j)));
export const mapped = (matrix, f) => matrix.map((row, i) => row.map((value, j) => f(value, i, j)));
export const flipped = (matrix) => table(matrix[0].length, matrix.length, (i, j) => matrix[j][i]);
export const dense = (plan) => toRows(plan.toMatrix());
export const squared = (a, b) => (a - b) ** 2;
export const distances = (a, b = a) =>
  table(a.length, b.length, (i, j) => total(a[i].map((x, k) => (x - b[j][k]) ** 2)));

/** Seeded test data. */
export function draws(seed) {
  const random = createRandom(seed);
  return {
    ...random,
    normals: (rows, columns) => table(rows, columns, random.normal),
    positives: (rows, columns) => table(rows, columns, () => 0.05 + random.uniform()),
    weights(length, zeroShare = 0) {
      const raw = range(length).map((i) =>
        i > 0 && random.uniform() < zeroShare ? 0 : 0.05 + random.uniform(),
      );
      return raw.map((weight) => weight / total(raw));
    },
  };
}

export function expectClose(actual, expected, tolerance) {
  const [found, wanted] = [actual, expected].map((values) =>
    [values].flat(2).flatMap((x) => (x.length ? [...x] : x)),
  );
  expect(found.length).toBe(wanted.length);
  const worst = found.reduce((most, value, k) => Math.max(most, Math.abs(value - wanted[k])), 0);
  expect(worst).toBeLessThanOrEqual(tolerance);
}

export function expectCoupling(plan, a = uniform(plan.rows), b = uniform(plan.columns), tolerance = 1e-13) {
  const matrix = dense(plan);
  expect(matrix.flat().every((mass) => mass >= 0)).toBe(true);
  expectClose(matrix.map(total), [...a], tolerance);
  expectClose(flipped(matrix).map(total), [...b], tolerance);
}

/** The certificate of linear programming: a feasible plan, feasible potentials, and equal values. */
export function expectOptimal(cost, result, a = uniform(cost.length), b = uniform(cost[0].length)) {
  const { rows, columns } = result.potentials;
  const used = [...result.plan.entries()];
  const tolerance =
    1e-9 * used.reduce((most, { row, column }) => Math.max(most, Math.abs(cost[row][column])), 1e-300);
  expect(result.status).toBe("converged");
  expectCoupling(result.plan, a, b);
  expect(used.length).toBeLessThan(a.length + b.length);
  expectClose(result.value, total(used.map(({ row, column, mass }) => mass * cost[row][column])), tolerance);
  const slack = mapped(cost, (entry, i, j) => entry - rows[i] - columns[j]).flat();
  const rounding =
    tolerance + 1e-12 * [...rows, ...columns].reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  expect(slack.reduce((least, x) => Math.min(least, x))).toBeGreaterThanOrEqual(-rounding);
  expectClose(
    total(a.map((w, i) => w * rows[i])) + total(b.map((w, j) => w * columns[j])),
    result.value,
    rounding,
  );
}

/** (L ⊗ Q)_ij = Σ_kl L(X_ik, Y_jl) Q_kl, as written. */
export function contract(x, y, q, loss = squared) {
  const entries = mapped(q, (mass, k, l) => ({ mass, k, l }))
    .flat()
    .filter(({ mass }) => mass > 0);
  return table(x.length, y.length, (i, j) =>
    entries.reduce((sum, { mass, k, l }) => sum + mass * loss(x[i][k], y[j][l]), 0),
  );
}

export const inner = (cost, plan) =>
  total(mapped(plan, (mass, i, j) => (mass > 0 ? mass * cost[i][j] : 0)).flat());
export const fourIndexSum = (x, y, p, q, loss = squared) => inner(contract(x, y, q, loss), p);

/** KL(p | q) = Σ p log(p/q) − p + q. */
export function divergence(p, q) {
  const reference = q.flat();
  return total(
    p.flat().map((mass, k) => (mass > 0 ? mass * Math.log(mass / reference[k]) : 0) - mass + reference[k]),
  );
}

export const outer = (a, b) => table(a.length, b.length, (i, j) => a[i] * b[j]);
