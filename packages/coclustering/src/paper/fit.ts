import { type CootOptions, type DenseMatrix, type Plan, sinkhorn } from "@coot/core";
import { alignTable, refit } from "@coot/core/internal/barycenter";
import { tabulate } from "@coot/core/internal/matrix";
import { createRandom, type Random } from "@coot/core/internal/random";
import {
  bestRun,
  defineRestarts,
  type Restart,
  type RunSettings,
  statusAfterRound,
  wasStopped,
} from "../restarts.ts";
import type { CoclusterOptions, Fit } from "../types.ts";
import { readSettings, type Settings } from "./settings.ts";

const RELATIVE_EPSILON = 0.01;

/** The method `"coot"`: the best run of the paper's COOT-clustering, in which all four weights are uniform. */
export function fitPaper(x: DenseMatrix, runs: RunSettings, options: CoclusterOptions): Fit {
  const settings = readSettings(x, runs, options);
  const fitAt = (epsilon: CoclusterOptions["epsilon"], earlier: number = 0): Fit =>
    bestRun(RESTARTS, { ...settings, x, epsilon, earlier }, runs);
  if (options.epsilon !== undefined) return fitAt(options.epsilon);

  // Try a little entropy first, since it lets the clusters differ in size. It also merges clusters whose means are close:
  // if one is left empty, fit again with exact plans.
  const fit = fitAt(RELATIVE_EPSILON * settings.variance);
  const merged = new Set(fit.rowLabels).size < runs.rows || new Set(fit.columnLabels).size < runs.columns;
  return merged && !wasStopped(fit.status) ? fitAt(0, runs.restarts + 1) : fit;
}

interface Problem extends Settings {
  readonly x: DenseMatrix;
  /** The number of runs of an earlier fit. */
  readonly earlier: number;
}

/** What a run draws: its first summary and, if it begins at random plans, the costs that give those. */
interface Start {
  readonly summary: DenseMatrix;
  readonly costs: readonly DenseMatrix[] | undefined;
}

const RESTARTS = /* @__PURE__ */ defineRestarts(import.meta.url, "cocluster coot", prepare);

/** The runs of both fits use one random stream in turn, so a thread draws the starts of those that it does not make. */
function prepare(problem: Problem, { seed }: RunSettings): Restart<Fit> {
  let [random, drawn] = [createRandom(seed), 0];
  return (restart: number, runs: RunSettings): Fit => {
    const turn = problem.earlier + restart;
    if (turn < drawn) [random, drawn] = [createRandom(seed), 0];
    const draw = (): Start => drawStart(problem, runs, random, drawn++ % (runs.restarts + 1));
    while (drawn < turn) draw();
    return cootClustering(problem, runs, draw(), restart);
  };
}

/**
 * One run of COOT-clustering (Section 4.2 of the paper): block coordinate descent over both plans and the summary.
 * Each round solves COOT(x, summary) by Algorithm 1, and then sets the summary to g m P' X Q. That is a round
 * of the COOT barycenter of one table.
 *
 * The first run begins every round at the product plans, as the paper does. Those are stationary if all rows and all
 * columns have equal means, so a restart begins at random plans and carries its plans from round to round.
 */
function cootClustering(problem: Problem, runs: RunSettings, first: Start, restart: number): Fit {
  const { x, epsilon, maxSweeps, absoluteTolerance } = problem;
  const plans = first.costs?.map((cost) => sinkhorn(cost, { epsilon: 1 }).plan);
  let { summary } = first;
  let start: CootOptions["start"] = plans && { samples: plans[0], features: plans[1] };
  let previous = Infinity;
  let sweeps = 0;
  const history: number[] = [];
  for (let iteration = 1; ; iteration++) {
    const round = alignTable(x, summary, {
      epsilon,
      start,
      maxIterations: maxSweeps,
      absoluteTolerance,
      perturb: false,
    });
    const { barycenter, value, objective } = refit(summary, [round], [1]);
    const residual = Math.abs(round.value - previous);
    summary = barycenter;
    start = restart > 0 ? round.plans : undefined;
    previous = round.value;
    sweeps += round.iterations;
    history.push(value);

    const status = statusAfterRound(
      { iteration, residual, restart, value, objective },
      absoluteTolerance,
      runs,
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

/** A random plan is a table of uniform draws, scaled to uniform marginals. Its cost is their negated logarithms. */
function drawStart(
  { x, start, mean, variance }: Problem,
  { rows, columns }: RunSettings,
  random: Random,
  restart: number,
): Start {
  const standard = restart === 0 && start !== "scaled";
  const entry = (): number => (standard ? random.normal() : mean + Math.sqrt(variance) * random.normal());
  const summary = typeof start !== "string" && restart === 0 ? start : tabulate(rows, columns, entry);
  if (restart === 0 && start !== "random-plans") return { summary, costs: undefined };
  const cost = (): number => -Math.log(1 - random.uniform());
  return { summary, costs: [tabulate(x.rows, rows, cost), tabulate(x.columns, columns, cost)] };
}

/** The weights are uniform, so every row has mass and a match. */
function heaviestClusters(plan: Plan): number[] {
  return plan.matches() as number[];
}
