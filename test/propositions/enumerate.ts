/** Oracles that share no code with the solvers: four-index sums, and global optima by enumeration. */
import { emd } from "../../packages/core/src/index.ts";
import { toRows } from "../../packages/core/src/internal/matrix.ts";
import { createRandom } from "../../packages/core/src/internal/random.ts";
import { permutations, range, table, total } from "../support.ts";

export const squared = (a, b) => (a - b) ** 2;
export const absolute = (a, b) => Math.abs(a - b);
export const seeds = range(12);
export const rowsOf = (plan) => toRows(plan.toMatrix());
export const productPlan = (rows, columns) => table(rows, columns, () => 1 / (rows * columns));
export const planOf = (order) =>
  table(order.length, order.length, (i, j) => (order[i] === j ? 1 / order.length : 0));
export const mix = (p, q, step) =>
  table(p.length, p[0].length, (i, j) => (1 - step) * p[i][j] + step * q[i][j]);
export const pairing = (a, b) => total(a.flatMap((row, i) => row.map((value, j) => value * b[i][j])));
export const bestPlan = (cost) => rowsOf(emd(cost).plan);

/** Returns a function that draws matrices of standard normal entries. */
export function sampler(seed) {
  const random = createRandom(seed);
  return (rows, columns) => table(rows, columns, random.normal);
}

/** L(X, Y) ⊗ Q: entry (i, j) is Σ_kl L(X_ik, Y_jl) Q_kl. */
export function contract(x, y, q, loss = squared) {
  return table(x.length, y.length, (i, j) =>
    total(q.flatMap((row, k) => row.map((mass, l) => mass * loss(x[i][k], y[j][l])))),
  );
}

export const cootValue = (x, y, p, q, loss = squared) => pairing(contract(x, y, q, loss), p);
export const gromovValue = (a, b, plan) => cootValue(a, b, plan, plan);

/** The least score among the items, and the items that reach it. */
export function minimise(items, score) {
  const scores = items.map(score);
  const value = Math.min(...scores);
  return { value, at: items.filter((_, k) => scores[k] <= value + 1e-10) };
}

/** COOT between matrices of one shape. It is linear in each plan, so some pair of permutations is optimal. */
export function globalCoot(x, y, loss = squared) {
  const pairs = permutations(x.length).flatMap((samples) =>
    permutations(x[0].length).map((features) => ({ samples, features })),
  );
  return minimise(
    pairs,
    ({ samples, features }) =>
      total(x.map((row, i) => total(row.map((value, k) => loss(value, y[samples[i]][features[k]]))))) /
      (x.length * x[0].length),
  );
}

/** The least GW value over the permutations: the global optimum wherever the problem is concave. */
export const bestPermutations = (a, b) =>
  minimise(permutations(a.length), (order) => gromovValue(a, b, planOf(order)));

/** The paper's DC iteration: T ← OT(L(A, B) ⊗ T), from the product plan. */
export function dcIteration(a, b, steps) {
  return range(steps).reduce((plan) => bestPlan(contract(a, b, plan)), productPlan(a.length, b.length));
}
