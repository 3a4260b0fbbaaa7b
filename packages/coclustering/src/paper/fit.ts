import { type CootOptions, coot, type DenseMatrix, type Plan, sinkhorn } from "@coot/core";
import { multiply, type Random, tabulate, transpose } from "@coot/core/internal";
import { bestRun, type Search, verdict } from "../restarts.ts";
import type { CoclusterOptions, Fit } from "../types.ts";
import { readSettings, type Settings } from "./settings.ts";

/** COOT clustering as in the paper: all four weights are uniform. */
export function fitPaper(x: DenseMatrix, search: Search, options: CoclusterOptions): Fit {
  const settings = readSettings(x, search, options);
  return bestRun(search.restarts, (restart) => descend(x, settings, restart));
}

/** Each round solves COOT(x, summary) from product plans, and then refits the summary to the plans. */
function descend(x: DenseMatrix, settings: Settings, restart: number): Fit {
  const { epsilon, maxSweeps, absoluteTolerance } = settings;
  let summary = firstSummary(settings, restart);
  let previous = Infinity;
  let sweeps = 0;
  for (let iteration = 1; ; iteration++) {
    const start = iteration === 1 ? firstPlans(x, settings) : undefined;
    const round = coot(x, summary, { epsilon, start, maxIterations: maxSweeps, absoluteTolerance });
    const refitted = weightedBlockMeans(x, round.samples, round.features);
    // Moving each entry of the summary to its block's mean lowers the value by the mean square of the moves.
    const gain = Math.min(round.value, meanSquaredDifference(summary, refitted));
    const [value, objective] = [round.value - gain, round.objective - gain];
    const residual = Math.abs(round.value - previous);
    summary = refitted;
    previous = round.value;
    sweeps += round.iterations;

    const status = verdict({ iteration, residual, restart, value, objective }, absoluteTolerance, settings);
    if (!status) continue;
    return {
      rowLabels: heaviestClusters(round.samples),
      columnLabels: heaviestClusters(round.features),
      summary,
      value,
      objective,
      status: status === "converged" ? round.status : status,
      iterations: iteration,
      sweeps,
      loss: "squared",
      weighting: "none",
    };
  }
}

function firstSummary(
  { start, rows, columns, random, mean, variance }: Settings,
  restart: number,
): DenseMatrix {
  if (typeof start !== "string" && restart === 0) return start;
  const standard = start === "standard-normal" || start === "random-plans";
  return tabulate(rows, columns, () =>
    standard ? random.normal() : mean + Math.sqrt(variance) * random.normal(),
  );
}

function firstPlans(x: DenseMatrix, { start, rows, columns, random }: Settings): CootOptions["start"] {
  if (start !== "random-plans") return undefined;
  return { samples: randomPlan(x.rows, rows, random), features: randomPlan(x.columns, columns, random) };
}

/** Uniform draws, scaled to uniform margins. */
function randomPlan(rows: number, columns: number, random: Random): Plan {
  const cost = tabulate(rows, columns, () => -Math.log(1 - random.uniform()));
  return sinkhorn(cost, { epsilon: 1 }).plan;
}

/** g m P' X Q. Dividing by the plans' measured margins, not by 1/g and 1/m, keeps a large offset in x out of the error. */
function weightedBlockMeans(x: DenseMatrix, samples: Plan, features: Plan): DenseMatrix {
  const { rows, columns, data } = multiply(multiply(transpose(samples.toMatrix()), x), features.toMatrix());
  const [heights, widths] = [samples.columnSums(), features.columnSums()];
  return tabulate(rows, columns, (k, l) => data[k * columns + l] / (heights[k] * widths[l]));
}

function meanSquaredDifference(a: DenseMatrix, b: DenseMatrix): number {
  return a.data.reduce((total, entry, k) => total + (entry - b.data[k]) ** 2, 0) / a.data.length;
}

/** The weights are uniform, so every row has mass and a match. */
function heaviestClusters(plan: Plan): number[] {
  return plan.matches() as number[];
}
