import { expect, test } from "vitest";
import { coot } from "../../src/index.ts";
import {
  dense,
  divergence,
  draws,
  expectClose,
  flipped,
  fourIndexSum,
  inner,
  outer,
  squared,
  table,
  total,
  uniform,
} from "../helpers.ts";

const random = draws(1);
const [x, y] = [random.positives(11, 5), random.positives(8, 7)];

test.each([
  ["squared", squared],
  ["absolute", (a, b) => Math.abs(a - b)],
  ["kl", (a, b) => a * Math.log(a / b) - a + b],
])("%s loss: the objective is as defined, and no nudge to a plan lowers it", (loss, formula) => {
  const [wx, wy, vx, vy] = [
    random.weights(11).map((w) => 2 * w),
    random.weights(8),
    random.weights(5),
    random.weights(7),
  ];
  const prior = random.positives(11, 8);
  const objective = (p, q) =>
    fourIndexSum(x, y, p, q, formula) +
    inner(prior, p) +
    0.05 * divergence(p, outer(wx, wy)) +
    0.02 * divergence(q, outer(vx, vy)) +
    0.7 * divergence(outer(p.map(total), q.map(total)), outer(wx, vx)) +
    2 * divergence(outer(flipped(p).map(total), flipped(q).map(total)), outer(wy, vy));
  const result = coot(x, y, {
    loss,
    rho: { x: 0.7, y: 2 },
    epsilon: { samples: 0.05, features: 0.02 },
    weights: { xSamples: wx, ySamples: wy, xFeatures: vx, yFeatures: vy },
    prior: { samples: prior },
  });
  const [p, q] = [dense(result.samples), dense(result.features)];
  expect(result.status).toBe("converged");
  expectClose(result.value, fourIndexSum(x, y, p, q, formula), 1e-10);
  expectClose(result.objective, objective(p, q), 1e-9);
  // The masses are tied to each other, so a nudge keeps them.
  const nudge = (plan) => {
    const moved = plan.map((row) => row.map((mass) => mass * Math.exp(0.05 * random.normal())));
    return moved.map((row) => row.map((mass) => (mass * total(plan.flat())) / total(moved.flat())));
  };
  expect(objective(nudge(p), q)).toBeGreaterThan(result.objective);
  expect(objective(p, nudge(q))).toBeGreaterThan(result.objective);
});

test("it tends to COOT as the penalty grows", () => {
  // A start on the samples makes the balanced descent update the features first too.
  const balanced = coot(x, y, { epsilon: 0.01, start: { samples: outer(uniform(11), uniform(8)) } });
  for (const rho of [1e2, 1e4, 1e6])
    expectClose(dense(coot(x, y, { epsilon: 0.01, rho }).samples), dense(balanced.samples), 1 / rho);
});

test("planted outlier rows get almost no mass, where COOT must give them their share", () => {
  const clean = random.positives(27, 6);
  const spoilt = [...clean, ...table(3, 6, () => 15 + random.normal())];
  const share = ({ samples }) => total(samples.rowSums().slice(27)) / total(samples.rowSums());
  const robust = coot(spoilt, clean, { rho: 1 });
  expect(share(coot(spoilt, clean))).toBeCloseTo(0.1, 12);
  expect(share(robust)).toBeLessThan(1e-9);
  expect(robust.status).toBe("converged");
  expect(robust.samples.matches().slice(0, 27)).toEqual([...clean.keys()]);
  expect(robust.epsilon.samples).toBeGreaterThan(0);
});
