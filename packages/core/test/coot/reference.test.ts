import { expect, test } from "vitest";
import { coot } from "../../src/index.ts";
import cases from "../fixtures/pot-cases.json";
import { dense, expectClose } from "../helpers.ts";

// Problems solved to convergence by POT 0.9.7.dev0.
test.each(cases)("$problem, $name: the plans match POT's to 1e-6", ({ x, y, expected, ...given }) => {
  const result = coot(x, y, {
    weights: {
      xSamples: given.xSampleWeights,
      ySamples: given.ySampleWeights,
      xFeatures: given.xFeatureWeights,
      yFeatures: given.yFeatureWeights,
    },
    epsilon: { samples: given.epsilonSamples, features: given.epsilonFeatures },
    prior: { samples: given.samplePrior },
    rho: given.rhoX && { x: given.rhoX, y: given.rhoY },
  });
  expect(result.status).toBe("converged");
  expectClose(dense(result.samples), expected.samplePlan, 1e-6);
  expectClose(dense(result.features), expected.featurePlan, 1e-6);
  expectClose(result.value, expected.transportCost, 1e-6);
  if ("objective" in expected) expectClose(result.objective, expected.objective, 1e-6);
});
