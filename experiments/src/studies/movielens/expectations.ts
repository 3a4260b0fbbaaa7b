import type { Expectations } from "../../report/expectations.ts";

export const expectations: Expectations = {
  cell: () => "",
  baselines: [],
  unjudged: ["bestFilms", "worstFilms", "rounds"],
  floors: {
    firstCluster: { atLeast: { coot: 3.85 } },
    bestFive: { atLeast: { coot: 4.35 } },
    // No rating is below 1, and a COOT value far below the usual one is as wrong as one far above it.
    lastCluster: { atLeast: { coot: 1 }, atMost: { coot: 2 } },
    worstFive: { atLeast: { coot: 1 }, atMost: { coot: 1.1 } },
    value: { atLeast: { coot: 0.58 }, atMost: { coot: 0.615 } },
  },
};
