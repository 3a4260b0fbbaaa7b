import type { DenseMatrix } from "@coot/core";
import { checkOptions, describe, inputError, named, readInteger } from "@coot/core/internal/checks";
import { tabulate, zeros } from "@coot/core/internal/matrix";

/** An election with strict, complete votes. */
export interface Election {
  /** Each order lists all the candidates, numbered from 0, best first. */
  readonly orders: readonly ArrayLike<number>[];
  /** The number of voters who cast each order. Default: one each. */
  readonly counts?: ArrayLike<number>;
}

/** An election with its repeated votes merged. */
export interface Votes {
  /** Entry (i, k) is the position, from 0, that vote i gives candidate k. */
  readonly ranks: DenseMatrix;
  readonly counts: Float64Array;
  readonly voters: number;
}

export function readElection(name: string, election: Election): Votes {
  checkOptions(name, election, ["orders", "counts"]);
  const { orders, counts } = election;
  if (!Array.isArray(orders) || !(orders[0]?.length > 0)) {
    throw inputError`${named(`${name}.orders`)} must be an array of one or more orders, each an array of candidates`;
  }
  if (counts !== undefined && counts?.length !== orders.length) {
    throw inputError`${named(`${name}.counts`)} must hold ${orders.length} numbers, one per order; got ${counts?.length ?? describe(counts)}`;
  }
  const candidates = orders[0].length;
  const merged = new Map<string, { ranks: number[]; count: number }>();
  let voters = 0;
  for (let i = 0; i < orders.length; i++) {
    const ranks = readRanks(`${name}.orders[${i}]`, orders[i], candidates);
    const count = readInteger(`${name}.counts[${i}]`, counts === undefined ? 1 : counts[i], 0);
    const key = ranks.join();
    if (count > 0) merged.set(key, { ranks, count: count + (merged.get(key)?.count ?? 0) });
    voters += count;
  }
  if (voters === 0) throw inputError`${named(name)} has no voters: every count is 0`;
  const votes = [...merged.values()];
  return {
    ranks: tabulate(votes.length, candidates, (i, k) => votes[i].ranks[k]),
    counts: Float64Array.from(votes, ({ count }) => count),
    voters,
  };
}

/** Inverts an order, which must be a permutation of the candidates. */
function readRanks(name: string, order: ArrayLike<number>, candidates: number): number[] {
  if (order?.length !== candidates) {
    throw inputError`${named(name)} must list all ${candidates} candidates; got ${order?.length ?? describe(order)}`;
  }
  const ranks = new Array<number>(candidates).fill(-1);
  for (let position = 0; position < candidates; position++) {
    const candidate = order[position];
    if (!Number.isInteger(candidate) || candidate < 0 || candidate >= candidates) {
      throw inputError`${named(name)} has ${describe(candidate)}; candidates are numbered from 0 to ${candidates - 1}`;
    }
    if (ranks[candidate] >= 0) throw inputError`${named(name)} lists candidate ${candidate} twice`;
    ranks[candidate] = position;
  }
  return ranks;
}

/**
 * Entry (k, l) is the least Σ |rank of k − rank of l| over all matchings of the voters: a lower bound on what pairing
 * those candidates costs. On a line, that is the area between the two cumulative counts.
 */
export function positionCosts(a: Votes, b: Votes): DenseMatrix {
  const candidates = a.ranks.columns;
  const [left, right] = [a, b].map(({ ranks, counts }) => {
    const { data } = zeros(candidates, candidates);
    ranks.data.forEach((rank, p) => {
      data[(p % candidates) * candidates + rank] += counts[Math.floor(p / candidates)];
    });
    return data;
  });
  return tabulate(candidates, candidates, (k, l) => {
    let area = 0;
    for (let rank = 0, lead = 0; rank < candidates; rank++) {
      lead += left[k * candidates + rank] - right[l * candidates + rank];
      area += Math.abs(lead);
    }
    return area;
  });
}
