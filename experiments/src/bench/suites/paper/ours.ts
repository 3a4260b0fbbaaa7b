import { cocluster } from "@coot/coclustering";
import { coot, emd, gromovWasserstein, sinkhorn } from "@coot/core";
import type { Solve, Task } from "../../task.ts";

/** The peer has the paper's stop rule: an absolute bound, and no check for a saddle. A case without a peer has ours. */
function stopRule(settings: Task["settings"]): { perturb: boolean } {
  return { ...settings, perturb: settings.absoluteTolerance === undefined };
}

export const SOLVERS: Readonly<Record<string, Solve>> = {
  emd: ({ cost }) => emd(cost),
  sinkhorn: ({ cost }, settings) => sinkhorn(cost, settings),
  coot: ({ x, y, prior, xFeatures, yFeatures }, { epsilon, ...stop }) =>
    coot(x, y, {
      ...stopRule(stop),
      epsilon: { samples: epsilon },
      prior: { samples: prior },
      weights: { xFeatures: xFeatures?.data, yFeatures: yFeatures?.data },
    }),
  unbalanced: ({ x, y }, settings) => coot(x, y, stopRule(settings)),
  gromov: ({ a, b }, settings) => gromovWasserstein(a, b, stopRule(settings)),
  cocluster: ({ x, start }, settings) =>
    cocluster(x, { ...settings, method: "coot", rows: start.rows, columns: start.columns, start }),
};
