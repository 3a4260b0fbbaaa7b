import { cocluster } from "@coot/coclustering";
import { coot, emd, gromovWasserstein, sinkhorn } from "@coot/core";
import type { Solve } from "../../task.ts";

export const SOLVERS: Readonly<Record<string, Solve>> = {
  emd: ({ cost }) => emd(cost),
  sinkhorn: ({ cost }, settings) => sinkhorn(cost, settings),
  coot: ({ x, y, prior, xFeatures, yFeatures }, { epsilon, ...stop }) =>
    coot(x, y, {
      ...stop,
      epsilon: { samples: epsilon },
      prior: { samples: prior },
      weights: { xFeatures: xFeatures?.data, yFeatures: yFeatures?.data },
    }),
  unbalanced: ({ x, y }, settings) => coot(x, y, settings),
  gromov: ({ a, b }, settings) => gromovWasserstein(a, b, settings),
  cocluster: ({ x, start }, settings) =>
    cocluster(x, { ...settings, method: "coot", rows: start.rows, columns: start.columns, start }),
};
