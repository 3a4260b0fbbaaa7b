import type { Expectations } from "../../report/expectations.ts";

export const expectations: Expectations = {
  cell: ({ noise, dataset }) => `${noise}/${dataset}`,
  baselines: [],
  unjudged: ["lastSweeps"],
  floors: {
    cce: { atMost: { "paper/D1,D2/coot": 0.01, "paper/D3,D4/coot": 0.09 } },
    purityCce: { atMost: { "paper/D1,D2/coot": 0.01, "paper/D3/coot": 0.06, "paper/D4/coot": 0.09 } },
    found: { atLeast: { "paper/D1,D2/coot": 0.95, "paper/D3/coot": 0.5, "paper/D4/coot": 0.3 } },
    // A value far below the usual one is as wrong as one far above it.
    value: {
      atLeast: { "paper/D1/coot": 0.3, "paper/D2/coot": 1.25, "paper/D3/coot": 2.3, "paper/D4/coot": 0.05 },
      atMost: { "paper/D1/coot": 0.48, "paper/D2/coot": 1.45, "paper/D3/coot": 2.6, "paper/D4/coot": 0.062 },
    },
    rounds: { atMost: { "paper/D1/coot": 6, "paper/D2/coot": 16, "paper/D3/coot": 11, "paper/D4/coot": 36 } },
    sweeps: {
      atMost: { "paper/D1/coot": 20, "paper/D2/coot": 70, "paper/D3/coot": 35, "paper/D4/coot": 160 },
    },
  },
};
