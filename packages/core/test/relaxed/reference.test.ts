import { expect, test } from "vitest";
import { coot, emd, gromovWasserstein, sinkhorn } from "../../src/index.ts";
import cases from "../fixtures/relaxed-cases.json";
import { dense, expectClose } from "../helpers.ts";

function solve({ solver, cost, x, y, a, b, v, w, rho: penalties, mass, epsilon }) {
  const [first, second] = penalties?.map(Number) ?? [];
  if (solver === "coot") {
    const weights = { xSamples: a, ySamples: b, xFeatures: v, yFeatures: w };
    const result = coot(x, y, { weights, epsilon, mass, rho: penalties && { x: first, y: second } });
    return { ...result, plans: [result.samples, result.features] };
  }
  const options = {
    rowWeights: a,
    columnWeights: b,
    mass,
    rho: penalties && { rows: first, columns: second },
  };
  const linear = () => (epsilon ? sinkhorn(cost, { ...options, epsilon }) : emd(cost, options));
  const result = solver === "gromov" ? gromovWasserstein(x, y, { ...options, epsilon }) : linear();
  return { ...result, plans: [result.plan] };
}

// Made by fixtures/relaxed-cases.py.
test.each(cases)("$solver, $name", ({ plans, objective, ...problem }) => {
  const result = solve(problem);
  expect(result.status).toBe("converged");
  expectClose(result.plans.flatMap(dense), plans.flat(), 1e-6);
  expectClose(result.objective, objective, 1e-8);
});
