import { tabulate } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { defineSearch, type Runner, type Search, sideBySide } from "@coot/core/internal/search";
import { range } from "@coot/geometry/internal";
import { both, combine } from "@coot/linked/internal";
import type { UnitPlan } from "../transport.ts";
import type { Both } from "../types.ts";
import { type Candidate, improve, type Objective, startFrom } from "./descent.ts";
import { byValue, distinct, rank, type Solution, solutionOf } from "./solution.ts";

/** An objective, and for each start a random cluster of each table. */
interface Task {
  readonly objective: Objective;
  readonly seeds: readonly Both<number>[];
}

/** Each start opens with some soft sweeps. The better half then get a few more, and the finalists enough to settle. */
const SWEEPS = { opening: 2, all: 1, better: 2, finalists: 4 };
const OPENING_EPSILON = 0.25;
/** The finalists are the best candidates, and the best distinct ones, so that the winner has rivals. */
const FINALISTS = 4;
/** How strongly a start follows a seed pair, and a prior. */
const PULL = { seed: 1.5, prior: 1.25 };
/** About the memory that a thread needs for one task. */
const TASK_BYTES = 2 ** 24;

/** A run reports the share of all the tasks that is done. */
function runner(tasks: readonly Task[]): Runner<number, Solution[]> {
  return (index, report) => multiStart(tasks[index], (share) => report((index + share) / tasks.length));
}

const SEARCH: Search<readonly Task[], number, Solution[]> = defineSearch(
  import.meta.url,
  "integrate",
  runner,
);

/** Each objective's distinct solutions, the best first. With threads, the objectives are searched side by side. */
export function multiStarts(
  objectives: readonly Objective[],
  starts: number,
  random: Random,
  onProgress?: (share: number) => void,
): Solution[][] {
  const tasks = objectives.map((objective) => ({
    objective,
    seeds: range(starts).map(() => both((side) => random.integer(objective.summaries[side].weights.length))),
  }));
  const outputs = sideBySide(SEARCH, {
    count: tasks.length,
    bytes: TASK_BYTES,
    input: () => tasks,
    run: runner(tasks),
    report: (share) => {
      onProgress?.(share);
      return true;
    },
  });
  return Array.from(outputs, (output) => output());
}

function multiStart({ objective, seeds }: Task, onStart: (share: number) => void): Solution[] {
  const { summaries } = objective;
  const advance = (couplings: readonly UnitPlan[], sweeps: number): Candidate[] =>
    couplings.map((coupling) => improve(objective, coupling, sweeps)).sort(byValue);
  const all = advance(
    seeds.map((seed, k) => {
      onStart(k / seeds.length);
      return opening(objective, k, seed);
    }),
    SWEEPS.all,
  );
  const better = advance(all.slice(0, Math.ceil(seeds.length / 2)), SWEEPS.better).map((candidate) =>
    solutionOf(summaries, candidate),
  );
  const finalists = new Set([...better.slice(0, FINALISTS), ...distinct(better).slice(0, FINALISTS)]);
  return rank(summaries, advance([...finalists], SWEEPS.finalists));
}

/**
 * Between well-separated populations the graph has no paths, so it says nothing of which goes with which, and would only
 * lock in the start. Two openings in three therefore do without it.
 */
function opening(objective: Objective, index: number, seed: Both<number>): UnitPlan {
  const summaries = both((side) => {
    const summary = objective.summaries[side];
    return index % 3 === 0 ? summary : { ...summary, similarities: summary.directSimilarities };
  });
  const opened = { ...objective, summaries };
  return improve(opened, seededStart(opened, index, seed), SWEEPS.opening, OPENING_EPSILON);
}

/** Pairs the two seed clusters, and the rest by their similarity to those. With a prior, start 0 follows that alone. */
function seededStart({ summaries, prior }: Objective, index: number, seed: Both<number>): UnitPlan {
  const { x, y } = both((side) => {
    const { similarities, weights } = summaries[side];
    return similarities.data.subarray(seed[side] * weights.length, (seed[side] + 1) * weights.length);
  });
  const seeded = tabulate(x.length, y.length, (i, j) => PULL.seed * x[i] * y[j]);
  return startFrom(summaries, prior ? combine([seeded, prior], [index === 0 ? 0 : 1, PULL.prior]) : seeded);
}
