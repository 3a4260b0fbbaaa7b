// "Converged" must mean that a certificate holds. A solver may refuse a problem or report a limit, but only rarely.
import { describe, expect, test } from "vitest";
import { emd, InputError, sinkhorn } from "../../src/index.ts";
import { expectClose, range } from "../helpers.ts";
import { drawDescent, lowestNearby, objectiveOf, solveDescent } from "./descent.ts";
import { drawLinear, expectEntropicOptimum, expectExactOptimum } from "./linear.ts";

/** The refusals that these problems can deserve. */
const UNSOLVABLE = /no feasible plan|no mass is moved|too large/;

/** Runs `check`, which says whether its problem converged, on each seed. Returns the share that did, of those solved. */
function convergedShare(seeds, check) {
  const outcomes = range(seeds).flatMap((seed) => {
    try {
      return [check(seed)];
    } catch (cause) {
      if (cause instanceof InputError && UNSOLVABLE.test(cause.message)) return [];
      throw new Error(`seed ${seed}: ${cause.message}`, { cause });
    }
  });
  expect(outcomes.length).toBeGreaterThan(0.8 * seeds);
  return outcomes.filter(Boolean).length / outcomes.length;
}

describe.each(["balanced", "unbalanced", "partial"])("%s linear problems", (kind) => {
  test("sinkhorn meets the optimality conditions", () => {
    const share = convergedShare(400, (seed) => {
      const { cost, epsilon, options } = drawLinear(seed, kind);
      const result = sinkhorn(cost, { ...options, epsilon });
      if (result.status === "converged") expectEntropicOptimum(cost, options, result);
      return result.status === "converged";
    });
    // The others must pay a huge cost, beside which their epsilon cannot be resolved.
    expect(share).toBeGreaterThan(0.94);
  });

  test("emd meets the optimality conditions", () => {
    const share = convergedShare(300, (seed) => {
      const { cost, scale, options } = drawLinear(seed, kind);
      const result = emd(cost, options);
      if (result.status === "converged")
        expectExactOptimum(cost, options, result, options.rho ? 1e-6 * scale : 0);
      return result.status === "converged";
    });
    expect(share).toBeGreaterThan(0.99);
  });
});

describe.each(["coot", "gromovWasserstein"])("%s", (solver) => {
  test.each(["exact", "entropic", "unbalanced", "partial"])(
    "%s: the objective is as written, never rises, and ends at a minimum",
    (kind) => {
      const share = convergedShare(100, (seed) => {
        const problem = drawDescent(seed, solver, kind);
        const result = solveDescent(problem);
        const objective = objectiveOf(problem, result.epsilon, result.p, result.q);
        const size = problem.scale + Math.abs(objective);
        expectClose(result.objective, objective, 1e-7 * size);
        const rises = result.objectives.slice(1).map((next, k) => next - result.objectives[k]);
        expect(Math.max(...rises)).toBeLessThanOrEqual(1e-8 * size);
        if (result.status !== "converged") return false;
        expect(lowestNearby(problem, result, seed)).toBeGreaterThanOrEqual(objective - 1e-7 * size);
        return true;
      });
      expect(share).toBeGreaterThan(0.97);
    },
  );
});
