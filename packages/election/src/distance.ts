import { coot, emd, InputError } from "@coot/core";
import { checkOptions, inputError, named, readCallback, readInteger } from "@coot/core/internal/checks";
import { tabulate } from "@coot/core/internal/matrix";
import { type GoOn, type Matching, searchMatchings } from "./exact.ts";
import { type Election, positionCosts, readElection, type Votes } from "./votes.ts";

export interface ElectionOptions {
  /** The most candidates for which the distance is exact, from 0 to 12. Time grows as its factorial. Default 8. */
  readonly exactUpTo?: number;
  /** Further COOT runs from random starts, for the upper bound. Default 100. */
  readonly restarts?: number;
  /** Seeds those starts. Default 0. */
  readonly seed?: number;
  /** Called after each step. Return `false` to stop, and get the best matching so far, which is then not `exact`. */
  readonly onProgress?: (progress: ElectionProgress) => unknown;
}

export interface ElectionProgress {
  /** The least distance found so far. */
  readonly distance: number;
  /** The share of the work that is done, from 0 to 1: of the COOT runs, or of the matchings in the exact search. */
  readonly done: number;
}

export interface ElectionResult extends Matching {
  /** Whether `distance` is proved least. If not, it is an upper bound. */
  readonly exact: boolean;
}

const MOST_EXACT = 12;

/**
 * The isomorphic Spearman distance (Faliszewski et al. 2019) between two elections of n voters and m candidates:
 * the least Σ_ik |X_ik − Y_ν(i)σ(k)| over the permutations ν of the voters and σ of the candidates, where X_ik is the
 * rank that voter i gives candidate k. It is a whole number, 0 exactly for isomorphic elections, and equal to n m times
 * COOT with the absolute loss (the paper's supplement, "Relation with election isomorphism problem").
 *
 * Up to 8 candidates it is exact, by branch and bound. Beyond, it is an upper bound: the best of several COOT descents.
 */
export function electionDistance(
  first: Election,
  second: Election,
  options: ElectionOptions = {},
): ElectionResult {
  checkOptions("options", options, ["exactUpTo", "restarts", "seed", "onProgress"]);
  const exactUpTo = readInteger("exactUpTo", options.exactUpTo ?? 8, 0);
  if (exactUpTo > MOST_EXACT)
    throw inputError`${named("exactUpTo")} must be at most ${MOST_EXACT}; got ${exactUpTo}`;
  const restarts = readInteger("restarts", options.restarts ?? 100, 0);
  const seed = readInteger("seed", options.seed ?? 0, 0);
  const onProgress = readCallback("onProgress", options.onProgress);
  const [a, b] = [readElection("first", first), readElection("second", second)];
  checkEqual("candidates", a.ranks.columns, b.ranks.columns);
  checkEqual("voters", a.voters, b.voters);
  let stopped = false;
  const goOn: GoOn = (distance, done) => {
    stopped ||= onProgress?.({ distance, done }) === false;
    return !stopped;
  };
  if (a.ranks.columns > exactUpTo) return { ...descendWithCoot(a, b, restarts, seed, goOn), exact: false };
  const bound = descendWithCoot(a, b, 0, seed, (distance) => goOn(distance, 0));
  const best = stopped ? bound : searchMatchings(a, b, bound, goOn);
  return { ...best, exact: !stopped };
}

function checkEqual(what: string, first: number, second: number): void {
  if (first !== second) {
    throw new InputError(`the elections must have the same number of ${what}; got ${first} and ${second}`);
  }
}

/**
 * Every vote holds the same ranks, so the product of the weights tells no two voters apart. The first run starts instead
 * from the candidates whose ranks are most alike.
 */
function descendWithCoot(a: Votes, b: Votes, restarts: number, seed: number, goOn: GoOn): Matching {
  const { columns } = a.ranks;
  let least = Infinity;
  const [xSamples, ySamples] = [a, b].map(({ counts, voters }) => counts.map((count) => count / voters));
  const { features } = coot(a.ranks, b.ranks, {
    loss: "absolute",
    weights: { xSamples, ySamples },
    start: { features: emd(positionCosts(a, b)).plan },
    restarts,
    seed,
    onIteration: ({ value, restart }) => {
      least = Math.min(least, Math.round(value * a.voters * columns));
      return goOn(least, restart / (restarts + 1));
    },
  });
  // An exact plan between equally many uniform weights is a permutation.
  const candidateMatches = features.matches().map(Number);
  const costs = tabulate(a.ranks.rows, b.ranks.rows, (i, j) => {
    let cost = 0;
    for (let k = 0; k < columns; k++) {
      cost += Math.abs(a.ranks.data[i * columns + k] - b.ranks.data[j * columns + candidateMatches[k]]);
    }
    return cost;
  });
  const { value } = emd(costs, { rowWeights: a.counts, columnWeights: b.counts });
  return { distance: Math.round(value), candidateMatches };
}
