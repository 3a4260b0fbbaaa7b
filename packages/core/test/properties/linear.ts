// Seeded linear problems at every scale, and the optimality conditions that prove a solution right.
import { expect } from "vitest";
import {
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
} from "../helpers.ts";

/** Costs from 1e-290 to 1e290, with epsilon and rho over twelve orders of magnitude about them. */
export function drawLinear(seed, kind) {
  const random = draws(seed);
  const decades = (most) => 10 ** (most * (2 * random.uniform() - 1));
  const pick = (...choices) => choices[random.integer(choices.length)];
  const side = () => 1 + random.integer(seed % 16 === 0 ? 90 : 9);
  const n = side();
  const m = pick(n, side());
  const scale = pick(1, decades(290));
  const plain = pick(
    () => distances(random.normals(n, 2), random.normals(m, 2)),
    () => table(n, m, () => random.integer(4)),
    () => table(n, m, (i, j) => Math.abs(i - j)),
    () => random.normals(n, m),
  )();
  const huge = pick(Infinity, 1e300, Math.min(1e300, 1e30 * scale), Math.min(1e300, 1e15 * scale));
  const [row, column] = [random.integer(n), random.integer(m)];
  const isHuge = pick(
    () => false,
    () => false,
    () => random.uniform() < 0.2,
    (i, j) => kind !== "balanced" && (i === row || j === column),
  );
  const cost = mapped(plain, (entry, i, j) => (isHuge(i, j) ? huge : scale * entry));

  const heavy = scale === 1 ? pick(1, 100, decades(40)) : 1;
  const weights = (length, factor) =>
    pick(
      range(length).map(() => 1 / length),
      random.weights(length, 0.2),
    ).map((weight) => heavy * factor * weight);
  const [a, b] = [weights(n, 1), weights(m, kind === "balanced" ? 1 : pick(1, 1, 0.5, 30))];
  const rho = () => scale * decades(6);
  const relaxation = {
    balanced: {},
    unbalanced: {
      rho: pick(
        { rows: rho(), columns: rho() },
        { rows: Infinity, columns: rho() },
        { rows: rho(), columns: Infinity },
        rho(),
      ),
    },
    partial: { mass: Math.min(total(a), total(b)) * pick(0.5, 0.75, 1, 1e-9, random.uniform()) },
  }[kind];
  return {
    cost,
    scale,
    epsilon: scale * decades(6),
    options: { rowWeights: a, columnWeights: b, ...relaxation },
  };
}

/** The conditions on the marginals, given the potentials. `slack` is the potentials' own error. */
function expectMarginals(plan, { rows, columns }, { rowWeights, columnWeights, rho, mass }, slack) {
  const moved = total(plan.flat());
  const tolerance = 1e-8 * moved;
  if (mass !== undefined) expectClose(moved, mass, 1e-5 * mass);
  for (const [axis, sums, weights, potentials] of [
    ["rows", plan.map(total), rowWeights, rows],
    ["columns", flipped(plan).map(total), columnWeights, columns],
  ]) {
    const penalty = rho?.[axis] ?? rho ?? Infinity;
    const highest = Math.max(...potentials.filter((_, k) => weights[k] > 0));
    weights.forEach((weight, k) => {
      if (weight === 0) {
        expect(sums[k]).toBe(0);
      } else if (mass === undefined) {
        const target = Math.exp(Math.log(weight) - potentials[k] / penalty);
        expectClose(sums[k], target, tolerance + (target * slack) / penalty);
      } else {
        expect(sums[k]).toBeLessThanOrEqual(weight + tolerance);
        if (sums[k] < weight - tolerance) expectClose(potentials[k], highest, slack);
      }
    });
  }
}

/** The largest size of a potential or a cost on a pair that has a share of the mass. */
function sizeOf(cost, plan, { rows, columns }) {
  const least = 1e-9 * total(plan.flat());
  const sizes = mapped(plan, (mass, i, j) =>
    mass > least ? Math.abs(rows[i]) + Math.abs(columns[j]) + Math.abs(cost[i][j]) : 0,
  );
  return Math.max(...sizes.flat());
}

/** Only the optimum has both the Gibbs form and the marginals that its potentials call for. */
export function expectEntropicOptimum(cost, options, result) {
  const { rowWeights: a, columnWeights: b } = options;
  const { potentials, epsilon } = result;
  const plan = dense(result.plan);
  const moved = total(plan.flat());
  const rounding = 1e-15 * sizeOf(cost, plan, potentials);
  mapped(plan, (mass, i, j) => {
    const exponent =
      Math.log(a[i]) + Math.log(b[j]) + (potentials.rows[i] - cost[i][j] + potentials.columns[j]) / epsilon;
    const [low, high] = [-1, 1].map((sign) => Math.exp(exponent + (sign * rounding) / epsilon) || 0);
    if (!(mass >= low - 1e-8 * moved && mass <= high + 1e-8 * moved))
      expect.fail(`P[${i}][${j}] is ${mass}, not ${low}`);
  });
  expectMarginals(plan, potentials, options, rounding + 1e-9 * epsilon);
  expectClose(result.value, inner(cost, plan), 1e-12 * inner(mapped(cost, Math.abs), plan));
}

/** Complementary slackness: no pair is cheaper than its potentials, and the pairs in use cost just that. */
export function expectExactOptimum(cost, options, result, accuracy) {
  const { rowWeights: a, columnWeights: b } = options;
  const { rows, columns } = result.potentials;
  const plan = dense(result.plan);
  const moved = total(plan.flat());
  const slack = accuracy + 1e-11 * sizeOf(cost, plan, result.potentials);
  mapped(plan, (mass, i, j) => {
    const reduced = a[i] * b[j] > 0 ? cost[i][j] - rows[i] - columns[j] : 0;
    const rounding = slack + 1e-11 * (Math.abs(rows[i]) + Math.abs(columns[j]));
    if (!(reduced >= -rounding && (mass <= 1e-9 * moved || reduced <= rounding)))
      expect.fail(`pair ${i}, ${j} has the mass ${mass} and the reduced cost ${reduced}`);
  });
  expectMarginals(plan, result.potentials, options, slack);
  expectClose(result.value, inner(cost, plan), 1e-12 * inner(mapped(cost, Math.abs), plan));
}
