import { columnTotals, rowTotals } from "@coot/geometry/internal";
import { blockMeans } from "../blocks.ts";
import { bestRun, defineRestarts, type Restart, type RunSettings } from "../restarts.ts";
import type { Fit } from "../types.ts";
import { isSmall } from "./defaults.ts";
import { type RowStart, type Run, searchByDescent, wholeRowStart } from "./descent.ts";
import { asDistribution, klLoss } from "./kl.ts";
import { gatherZeroRows, inOrderOfAppearance } from "./labels.ts";
import type { Model } from "./model.ts";
import { maskOf, observedBlocks, observedLoss } from "./observed.ts";
import { searchSpectrally, spectralRows } from "./spectral.ts";
import { squaredLoss } from "./squared.ts";
import { applyWeighting } from "./weighting.ts";

/** The method `"coot-free"`: the paper's COOT-clustering (Section 4.2), with the clusters' weights optimised too. */
export function fitFree(model: Model, runs: RunSettings): Fit {
  const { x, absent, loss, weighting, search } = model;
  const run = findBlocks(model, runs);
  // Rows with nothing to be placed by, being all missing or under the KL loss all zero, are put together.
  const evidence = absent === "missing" ? maskOf(x) : loss === "kl" ? x : undefined;
  const found = evidence
    ? [gatherZeroRows(run.rows, rowTotals(evidence)), gatherZeroRows(run.columns, columnTotals(evidence))]
    : [run.rows, run.columns];
  const [rows, columns] = found.map(inOrderOfAppearance);
  return {
    rowLabels: Array.from(rows.groups),
    columnLabels: Array.from(columns.groups),
    summary: absent === "missing" ? observedBlocks(x, rows, columns).means : blockMeans(x, rows, columns),
    value: run.objective,
    objective: run.objective,
    status: run.status,
    iterations: run.history.length,
    history: run.history,
    sweeps: run.history.length,
    loss,
    weighting,
    search,
    epsilon: { samples: 0, features: 0 },
  };
}

/** The best run of the model's search. */
export function findBlocks(model: Model, runs: RunSettings): Run {
  return bestRun(RESTARTS, model, runs);
}

const RESTARTS = /* @__PURE__ */ defineRestarts(import.meta.url, "cocluster coot-free", prepare);

function prepare({ x, absent, loss, weighting, search }: Model, runs: RunSettings): Restart<Run> {
  const weighted = applyWeighting(x, weighting, loss);
  if (search === "spectral") return searchSpectrally(x, asDistribution(weighted));
  const blockLoss = (loss === "kl" ? klLoss : absent === "missing" ? observedLoss : squaredLoss)(weighted);
  // On whole rows, Hartigan's method under the KL loss takes a logarithm for every entry, cluster and pass.
  const start: RowStart =
    loss === "kl" && !isSmall(x)
      ? (random) => spectralRows(x, runs.rows, random)
      : wholeRowStart(blockLoss, runs.rows);
  return searchByDescent(blockLoss, start);
}
