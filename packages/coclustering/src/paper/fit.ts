import { type CootOptions, coot, type DenseMatrix, type Plan, sinkhorn } from "@coot/core";
import { multiply, tabulate, transpose } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { bestRun, type RunSettings, statusAfterRound, wasStopped } from "../restarts.ts";
import type { CoclusterOptions, Fit } from "../types.ts";
import { readSettings, type Settings } from "./settings.ts";

const RELATIVE_EPSILON = 0.01;

/** The method `"coot"`: the best run of the paper's COOT-clustering, in which all four weights are uniform. */
export function fitPaper(x: DenseMatrix, runs: RunSettings, options: CoclusterOptions): Fit {
  const settings = readSettings(x, runs, options);
  const fitAt = (epsilon: CoclusterOptions["epsilon"]): Fit =>
    bestRun(runs, (restart) => cootClustering(x, { ...settings, epsilon }, restart));
  if (options.epsilon !== undefined) return fitAt(options.epsilon);

  // Try a little entropy first, since it lets the clusters differ in size. It also merges clusters whose means are close:
  // if one is left empty, fit again with exact plans.
  const fit = fitAt(RELATIVE_EPSILON * settings.variance);
  const merged = new Set(fit.rowLabels).size < runs.rows || new Set(fit.columnLabels).size < runs.columns;
  return merged && !wasStopped(fit.status) ? fitAt(0) : fit;
}

/**
 * One run of COOT-clustering (Section 4.2 of the paper): block coordinate descent over both plans and the summary.
 * Each round solves COOT(x, summary) by Algorithm 1, and then sets the summary to g m P' X Q.
 *
 * The first run begins every round at the product plans, as the paper does. Those are stationary if all rows and all
 * columns have equal means, so a restart begins at random plans and carries its plans from round to round.
 */
function cootClustering(x: DenseMatrix, settings: Settings, restart: number): Fit {
  const { epsilon, maxSweeps, absoluteTolerance } = settings;
  let summary = firstSummary(settings, restart);
  let start = restart > 0 || settings.start === "random-plans" ? randomPlans(x, settings) : undefined;
  let previous = Infinity;
  let sweeps = 0;
  const history: number[] = [];
  for (let iteration = 1; ; iteration++) {
    const round = coot(x, summary, {
      epsilon,
      start,
      maxIterations: maxSweeps,
      absoluteTolerance,
      perturb: false,
    });
    const refitted = weightedBlockMeans(x, round.samples, round.features);
    // Moving each entry of the summary to its block's mean lowers the value by the mean square of the moves.
    const gain = Math.min(round.value, meanSquaredDifference(summary, refitted));
    const [value, objective] = [round.value - gain, round.objective - gain];
    const residual = Math.abs(round.value - previous);
    summary = refitted;
    start = restart > 0 ? { samples: round.samples, features: round.features } : undefined;
    previous = round.value;
    sweeps += round.iterations;
    history.push(value);

    const status = statusAfterRound(
      { iteration, residual, restart, value, objective },
      absoluteTolerance,
      settings,
    );
    if (!status) continue;
    return {
      rowLabels: heaviestClusters(round.samples),
      columnLabels: heaviestClusters(round.features),
      summary,
      value,
      objective,
      status: status === "converged" ? round.status : status,
      iterations: iteration,
      history,
      sweeps,
      loss: "squared",
      weighting: "none",
      search: "descent",
      epsilon: round.epsilon,
    };
  }
}

function firstSummary(
  { start, rows, columns, random, mean, variance }: Settings,
  restart: number,
): DenseMatrix {
  if (typeof start !== "string" && restart === 0) return start;
  const standard = restart === 0 && start !== "scaled";
  return tabulate(rows, columns, () =>
    standard ? random.normal() : mean + Math.sqrt(variance) * random.normal(),
  );
}

function randomPlans(x: DenseMatrix, { rows, columns, random }: Settings): CootOptions["start"] {
  return { samples: randomPlan(x.rows, rows, random), features: randomPlan(x.columns, columns, random) };
}

/** Uniform draws, scaled to uniform marginals. */
function randomPlan(rows: number, columns: number, random: Random): Plan {
  const cost = tabulate(rows, columns, () => -Math.log(1 - random.uniform()));
  return sinkhorn(cost, { epsilon: 1 }).plan;
}

/** g m P' X Q. Dividing by the plans' measured marginals, not by 1/g and 1/m, keeps a large offset in x out of the error. */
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
