import type { Expectations } from "../../report/expectations.ts";

export const expectations: Expectations = {
  cell: ({ perClass }) => String(perClass),
  baselines: ["gw"],
  unjudged: ["sweeps"],
  floors: {
    equalDigits: {
      atLeast: {
        "300/coot,coot-entropic": 62,
        "30/coot,coot-entropic": 16,
        "300/coot-uniform": 20,
        "30/coot-uniform": 16,
      },
    },
    // A value far below the usual one is as wrong as one far above it.
    value: {
      atLeast: { "300/coot,coot-entropic": 0.135, "30/coot,coot-entropic": 0.17, "*/coot-uniform": 0.125 },
      atMost: { "300/coot,coot-entropic": 0.152, "30/coot,coot-entropic": 0.21, "*/coot-uniform": 0.18 },
    },
  },
};
