import type { Expectations } from "../../report/expectations.ts";

export const expectations: Expectations = {
  cell: () => "",
  baselines: [],
  unjudged: ["rounds", "sweeps"],
  // A value far below the usual one is as wrong as one far above it.
  floors: { value: { atLeast: { coot: 0.012 }, atMost: { coot: 0.0133 } } },
};
