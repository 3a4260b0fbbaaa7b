import { dot } from "@coot/core/internal/matrix";
import { createRandom, type Random } from "@coot/core/internal/random";
import { assignRows, centre, drawCentres, groupMeans, inertia, partitionOf } from "@coot/geometry";
import { countLabels } from "../arrays.ts";
import { type Descent, iterateUntilStable, worstStatus } from "../iterate.ts";
import { type Mode, type Problem, UNTIL_STABLE } from "./problem.ts";
import type { ClusteringResult } from "./types.ts";

export interface Labelling {
  readonly rowLabels: number[];
  readonly columnLabels: number[];
}

/** A clustering of one mode. */
export interface ModeRun extends Descent {
  readonly labels: number[];
}

export type JointRun = Labelling & Descent;

/** The best run of a method that clusters both modes at once. Run k pairs the k-th best start of each mode. */
export function fitJointly(problem: Problem, fit: (start: Labelling) => JointRun): ClusteringResult {
  const [rows, columns] = forBothModes(problem, (mode, random) => drawStarts(problem, mode, random));
  const runs = Array.from({ length: Math.max(rows.length, columns.length) }, (_, k) =>
    fit({ rowLabels: rows[k] ?? rows[0], columnLabels: columns[k] ?? columns[0] }),
  );
  const results = runs.map((run) => toResult(problem, run));
  return bestOf(results, ({ rowSizes, columnSizes }) => [...rowSizes, ...columnSizes]);
}

/** The best run on the rows, and the best on the columns, of a method that clusters one mode. Objectives add up. */
export function fitEachMode(
  problem: Problem,
  fitAll: (mode: Mode, random: Random) => ModeRun[],
): ClusteringResult {
  const [rows, columns] = forBothModes(problem, (mode, random) =>
    bestOf(fitAll(mode, random), ({ labels }) => countLabels(labels, mode.clusters)),
  );
  const history = Array.from(
    { length: Math.max(rows.history.length, columns.history.length) },
    (_, k) => (rows.history[k] ?? rows.objective) + (columns.history[k] ?? columns.objective),
  );
  return toResult(problem, {
    rowLabels: rows.labels,
    columnLabels: columns.labels,
    history,
    objective: rows.objective + columns.objective,
    status: worstStatus([rows.status, columns.status]),
  });
}

/** Lloyd's iteration from each distinct start, best first. An empty cluster is reported, not refilled. */
export function kmeansRuns(problem: Problem, mode: Mode, random: Random): ModeRun[] {
  const points = centre(mode.x);
  const total = dot(points.data, points.data);
  const starts = repeat(problem, () =>
    problem.start === "random"
      ? randomLabels(mode, random)
      : Array.from(assignRows(points, drawCentres(points, mode.clusters, random)).groups),
  );
  return distinct(starts)
    .map((start) => {
      let partition = partitionOf(start, mode.clusters);
      const descent = iterateUntilStable(problem, total, () => {
        partition = assignRows(points, groupMeans(points, partition));
        return inertia(points, partition);
      });
      return { ...descent, labels: Array.from(partition.groups) };
    })
    .sort((a, b) => a.objective - b.objective);
}

/** The first labellings of one mode. The k-means behind them has its own stop rule, not the method's. */
export function drawStarts(problem: Problem, mode: Mode, random: Random): number[][] {
  if (problem.start === "random") return repeat(problem, () => randomLabels(mode, random));
  const runs = kmeansRuns({ ...problem, ...UNTIL_STABLE }, mode, random);
  return distinct(runs.map(({ labels }) => labels));
}

/** Each mode has its own random stream, so that further restarts leave the earlier starts as they were. */
function forBothModes<T>(problem: Problem, run: (mode: Mode, random: Random) => T): T[] {
  const seeds = createRandom(problem.seed);
  return [problem.rows, problem.columns].map((mode) => run(mode, createRandom(seeds.integer(2 ** 32))));
}

function repeat({ restarts }: Problem, draw: () => number[]): number[][] {
  return Array.from({ length: restarts + 1 }, draw);
}

/** Uniform labels, but with every cluster used. */
function randomLabels({ x, clusters }: Mode, random: Random): number[] {
  return random
    .permutation(x.rows)
    .map((position) => (position < clusters ? position : random.integer(clusters)));
}

/** Drops a labelling that only renumbers an earlier one, since it would lead to the same result. */
function distinct(labellings: number[][]): number[][] {
  const keys = labellings.map((labels) => {
    const names = [...new Set(labels)];
    return labels.map((label) => names.indexOf(label)).join();
  });
  return labellings.filter((_, k) => keys.indexOf(keys[k]) === k);
}

function bestOf<T extends { readonly objective: number }>(runs: T[], sizes: (run: T) => number[]): T {
  const complete = runs.filter((run) => !sizes(run).includes(0));
  return (complete.length > 0 ? complete : runs).reduce((a, b) => (b.objective < a.objective ? b : a));
}

function toResult({ rows, columns }: Problem, run: JointRun): ClusteringResult {
  return {
    ...run,
    rowSizes: countLabels(run.rowLabels, rows.clusters),
    columnSizes: countLabels(run.columnLabels, columns.clusters),
    iterations: run.history.length,
  };
}
