import { clusterColumns } from "../free/columns.ts";
import type { Run } from "../free/descent.ts";
import { findBlocks } from "../free/fit.ts";
import { asDistribution } from "../free/kl.ts";
import type { Model } from "../free/model.ts";
import { spectralRows } from "../free/spectral.ts";
import { applyWeighting } from "../free/weighting.ts";
import { type RunSettings, restartRandom, wasStopped } from "../restarts.ts";
import { type Choice, chooseByIcl, type Shape, type Wanted } from "./by-icl.ts";
import { chooseByModularity } from "./by-modularity.ts";
import { normalIcl, poissonIcl } from "./icl.ts";

/** A trial by descent makes three runs, one from each kind of start. Later rounds would mostly fit noise. */
const TRIAL = { restarts: 2, maxIterations: 10 };

/** Replaces each `"auto"` by a number of clusters. A stop by the callback ends the trials, and the best so far is chosen. */
export function chooseClusters(model: Model, wanted: Wanted, runs: Omit<RunSettings, keyof Shape>): Choice {
  const { x, loss, weighting, search } = model;
  const byIcl = (sides: Wanted, fit: (clusters: Shape) => Run): Choice => {
    const terms = loss === "kl" ? poissonIcl(x) : normalIcl(applyWeighting(x, weighting, loss), model.absent);
    let stopped = false;
    return chooseByIcl(x, sides, (clusters) => {
      if (stopped) return undefined;
      const run = fit(clusters);
      stopped = wasStopped(run.status);
      return terms(run);
    });
  };
  if (search === "descent") {
    return byIcl(wanted, (clusters) => findBlocks(model, { ...runs, ...clusters, ...TRIAL }));
  }

  // The spectral search clusters the rows without regard to the columns, so their number is chosen first.
  const { rows, evidence } =
    wanted.rows === "auto"
      ? chooseByModularity(model, runs.seed)
      : { rows: wanted.rows, evidence: undefined };
  const onRows = evidence && { rows: evidence };
  if (wanted.columns !== "auto") return { rows, columns: wanted.columns, evidence: { ...onRows } };
  const random = restartRandom(runs.seed, 0);
  const [p, partition] = [asDistribution(applyWeighting(x, weighting, loss)), spectralRows(x, rows, random)];
  const choice = byIcl({ rows, columns: "auto" }, (clusters) =>
    clusterColumns(p, partition, { ...runs, ...clusters }, random, 0),
  );
  return { ...choice, evidence: { ...onRows, ...choice.evidence } };
}
