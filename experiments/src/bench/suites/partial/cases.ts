import { squaredDistances, tabulate } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import type { Case } from "../../case.ts";
import type { Problem } from "../../task.ts";

/** Two clouds in ten dimensions, at a mean squared distance of 1. A tenth of the first is moved away, as outliers. */
function clouds(seed: number, size: number): Problem {
  const random = createRandom(seed);
  const cloud = (shift: number): ReturnType<typeof tabulate> =>
    tabulate(size, 10, (i) => (random.normal() + (i % 10 === 0 ? shift : 0)) / Math.sqrt(20));
  return { cost: squaredDistances(cloud(3), cloud(0)) };
}

export const CASES: Readonly<Record<string, Case>> = {
  partial: {
    title: "Exact partial OT, 2000 x 2000, mass 0.8",
    target: 1,
    values: "equal",
    task: (seed) => ({ solver: "partial", settings: { mass: 0.8 }, problems: [clouds(seed, 2000)] }),
  },
  "partial-smooth": {
    title: "Entropic partial OT, 400 x 400, mass 0.8, epsilon 0.05",
    target: 1,
    task: (seed) => ({
      solver: "smooth",
      settings: { mass: 0.8, epsilon: 0.05 },
      problems: [clouds(seed, 400)],
    }),
  },
};
