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
      sizes: { "cocluster/documented/D4/ccot/cce": 0.5 },
      cause:
        "CCOT depends on the order of the rows and columns, which is random here. In [a control](../ccot-order/README.md), " +
        "the same matrices sorted by cluster give an error close to the paper's.",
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
