import { coot, emd, InputError } from "@coot/core";
import { checkOptions, inputError, named, readInteger } from "@coot/core/internal/checks";
import { tabulate } from "@coot/core/internal/matrix";
import { type Matching, searchMatchings } from "./exact.ts";
import { type Election, positionCosts, readElection, type Votes } from "./votes.ts";

export interface ElectionOptions {
  /** The most candidates for which the distance is exact, from 0 to 12. Time grows as its factorial. Default 8. */
  readonly exactUpTo?: number;
  /** Further COOT runs from random starts, for the upper bound. Default 100. */
  readonly restarts?: number;
  /** Seeds those starts. Default 0. */
  readonly seed?: number;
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
 * COOT with the absolute loss.
 *
 * Up to 8 candidates it is exact, by branch and bound. Beyond, it is an upper bound: the best of several COOT descents.
 */
export function electionDistance(
  first: Election,
  second: Election,
  options: ElectionOptions = {},
): ElectionResult {
  checkOptions("options", options, ["exactUpTo", "restarts", "seed"]);
  const exactUpTo = readInteger("exactUpTo", options.exactUpTo ?? 8, 0);
  if (exactUpTo > MOST_EXACT)
    throw inputError`${named("exactUpTo")} must be at most ${MOST_EXACT}; got ${exactUpTo}`;
  const restarts = readInteger("restarts", options.restarts ?? 100, 0);
  const seed = readInteger("seed", options.seed ?? 0, 0);
  const [a, b] = [readElection("first", first), readElection("second", second)];
  checkEqual("candidates", a.ranks.columns, b.ranks.columns);
  checkEqual("voters", a.voters, b.voters);
  const exact = a.ranks.columns <= exactUpTo;
  const bound = descendWithCoot(a, b, exact ? 0 : restarts, seed);
  return { ...(exact ? searchMatchings(a, b, bound) : bound), exact };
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
function descendWithCoot(a: Votes, b: Votes, restarts: number, seed: number): Matching {
  const [xSamples, ySamples] = [a, b].map(({ counts, voters }) => counts.map((count) => count / voters));
  const { features } = coot(a.ranks, b.ranks, {
    loss: "absolute",
    weights: { xSamples, ySamples },
    start: { features: emd(positionCosts(a, b)).plan },
    restarts,
    seed,
  });
  // An exact plan between equally many uniform weights is a permutation.
  const candidateMatches = features.matches().map(Number);
  const { columns } = a.ranks;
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
