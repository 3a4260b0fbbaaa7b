import type { Expectations } from "../../report/expectations.ts";
import { estimateOf, frameOf, split, where } from "../../report/frame.ts";
import type { Target } from "../../report/targets.ts";
import type { Row } from "../../runner/types.ts";

export const expectations: Expectations = {
  cell: ({ noise, dataset }) => `${noise}/${dataset}`,
  baselines: ["kmeans", "nmf", "dkm", "trinmf", "glbm", "itcc", "rbc", "ccot", "ccot-gw"],
  floors: {
    cce: {
      atMost: {
        "*/D1,D2/coot": 0.01,
        "paper/D3,D4/coot": 0.09,
        "documented/D3,D4/coot": 0.125,
        "*/*/coot-free": 0.005,
      },
    },
    purityCce: {
      atMost: { "*/D1,D2/coot": 0.01, "*/D3/coot": 0.06, "*/D4/coot": 0.1, "*/*/coot-free": 0.005 },
    },
    found: { atLeast: { "*/D1,D2/coot": 0.95, "*/D3/coot": 0.5, "*/D4/coot": 0.35, "*/*/coot-free": 0.95 } },
  },
  knownDifferences: [
    {
      sizes: { "cocluster/documented/D3/coot/cce": 0.07 },
      cause:
        "The paper's value is on data with a tenth of this noise, and is measured by purity, which forgives a split cluster.",
    },
    {
      sizes: { "cocluster/documented/D4/ccot/cce": 0.5 },
      cause:
        "CCOT is a reconstruction, without the original jump detection or settings. It reads clusters off " +
        "one number for each row, and at this noise on D4 those numbers probably overlap.",
    },
  ],
  targets,
};

function targets(rows: readonly Row[]): Target[] {
  const cells = split(where(frameOf(rows), { variant: "coot-free" }), "noise", "dataset");
  const errors = cells.map((runs) => estimateOf(runs, "cce").mean);
  return [
    {
      name: `coot-free on D1–D4: the largest mean CCE of ${cells.length} data sets and noise levels`,
      bound: "at most",
      required: 0.005,
      decimals: 4,
      measured: errors.length > 0 ? Math.max(...errors) : undefined,
    },
  ];
}
