import { dot, multiply, multiplyTransposed } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { inverse } from "@coot/geometry";
import { both, scale } from "@coot/linked/internal";
import type { Alignment } from "../joint/canonical.ts";
import type { KnownPair } from "../known-rows.ts";
import type { View } from "../table/view.ts";
import type { UnitPlan } from "../transport.ts";
import type { Both } from "../types.ts";
import { improve, type Objective, startFrom } from "./descent.ts";
import { multiStarts } from "./multi-start.ts";
import { priorOf, strengthOf } from "./prior.ts";
import { average, distinct, rank, type Solution, solutionOf } from "./solution.ts";
import { type Summary, summarise } from "./summary.ts";

/** What every round of searches on two tables shares. */
export interface Setting {
  readonly views: Both<View>;
  /** One pair of clusterings for each search. */
  readonly summaries: readonly Both<Summary>[];
  readonly random: Random;
}

/** One search of a round. */
export interface Attempt {
  readonly objective: Objective;
  /** What it was not told at first. */
  readonly heldOut: readonly KnownPair[];
  /** Its best solution while it worked alone. */
  readonly independent: Solution;
  /** Its distinct solutions, the best first, once it had all the knowledge and the other searches' results. */
  readonly solutions: readonly Solution[];
}

export interface Round {
  readonly searches: readonly Attempt[];
  /** The mean of the searches' best solutions. Where they disagree it is weak, and so hedges between them. */
  readonly consensus: Alignment;
}

/** The price of mass at which populations may differ severalfold in their shares. The more is known, the less they must tell. */
const FREE_RHO = { unguided: 0.6, guided: 0.3 };

const SEARCHES = 6;
export const STARTS = { unguided: 36, guided: 4 };
/** The sweeps that a solution gets once all the knowledge is in. */
const SWEEPS_AGAIN = 3;
/** How strongly a start follows another search's solution. */
const SOLUTION_PULL = 3;

export function createSetting(views: Both<View>, random: Random): Setting {
  const { x, y } = both((side) => summarise(views[side], SEARCHES, random));
  return { views, summaries: x.map((summary, k) => ({ x: summary, y: y[k] })), random };
}

export function freeRho(known: readonly KnownPair[]): number {
  return FREE_RHO.unguided + strengthOf(known) * (FREE_RHO.guided - FREE_RHO.unguided);
}

/**
 * Runs independent searches, each on its own clusterings and without one fold of the knowledge. Then each tries the best
 * solutions of the others, so that the consensus does not suffer from a search that was merely unlucky.
 */
export function searchRound(
  { views, summaries, random }: Setting,
  known: readonly KnownPair[],
  terms: Pick<Objective, "rho" | "matchesColumns">,
  onSearch: (share: number) => void,
): Round {
  // Few clusters have few alignments to try.
  const most = Math.min(
    STARTS.unguided,
    Math.max(summaries[0].x.weights.length, summaries[0].y.weights.length),
  );
  const starts = Math.round(most + strengthOf(known) * (STARTS.guided - most));
  const folds = summaries.map((_, fold) => ({
    heldOut: known.filter((_, k) => k % summaries.length === fold),
    kept: known.filter((_, k) => k % summaries.length !== fold),
  }));
  const alone = multiStarts(
    summaries.map((pair, fold) => ({
      summaries: pair,
      prior: priorOf(views, pair, folds[fold].kept),
      ...terms,
    })),
    starts,
    random,
    onSearch,
  );
  const shared = distinct([0, 1].flatMap((rank) => alone.flatMap((solutions) => solutions[rank] ?? [])));
  const searches = alone.map((solutions, k): Attempt => {
    const pair = summaries[k];
    const objective = { summaries: pair, prior: priorOf(views, pair, known), ...terms };
    const candidates = [
      ...solutions.slice(0, 2),
      ...shared.map((other) => startFromSolution(pair, other)),
    ].map((start) => improve(objective, start, SWEEPS_AGAIN));
    return {
      objective,
      heldOut: folds[k].heldOut,
      independent: solutions[0],
      solutions: rank(pair, candidates),
    };
  });
  return { searches, consensus: average(searches.map(({ solutions }) => solutions[0])) };
}

/** The nearest alignment that suits the tables' shapes and all their columns. */
export function polish({ summaries }: Setting, start: Alignment): Alignment {
  return average(
    summaries.map((pair) => {
      const objective = { summaries: pair, prior: undefined, rho: freeRho([]), matchesColumns: true };
      return solutionOf(pair, improve(objective, startFromSolution(pair, start), 2 * SWEEPS_AGAIN));
    }),
  );
}

function startFromSolution(summaries: Both<Summary>, { covariance }: Alignment): UnitPlan {
  const affinity = multiplyTransposed(multiply(summaries.x.coordinates, covariance), summaries.y.coordinates);
  const size = Math.sqrt(dot(affinity.data, affinity.data) / affinity.data.length);
  return startFrom(summaries, scale(affinity, SOLUTION_PULL * inverse(size)));
}
