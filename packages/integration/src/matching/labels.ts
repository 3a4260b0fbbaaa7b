import type { DenseMatrix } from "@coot/core";
import { argmax, selectRows, sum } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { nearestNeighbours } from "@coot/geometry";
import { range } from "@coot/geometry/internal";
import { both } from "@coot/linked/internal";
import type { Both, Label } from "../types.ts";

const VOTERS = 10;
/** A vote falls by a factor e over this much squared distance beyond the nearest voter. */
const REACH = 0.15;

/**
 * Labels Y by a vote of the nearest labelled, matched rows of X in the joint space. Y's own labels stand. A label's
 * confidence is its share of the vote, times the `chance` that the alignment is right.
 */
export function carryLabels<L extends Label>(
  embedding: Both<DenseMatrix>,
  xLabels: readonly (L | null)[],
  yLabels: readonly (L | null)[] | undefined,
  unmatched: Both<readonly number[]>,
  chance: number,
  random: Random,
): { labels: (L | null)[]; confidence: number[] } {
  const absent = both((side) => new Set(unmatched[side]));
  const labelled = range(xLabels.length).filter((row) => xLabels[row] !== null && !absent.x.has(row));
  if (labelled.length === 0) {
    const labels = range(embedding.y.rows).map((row) => yLabels?.[row] ?? null);
    return { labels, confidence: labels.map((label) => Number(label !== null)) };
  }
  const near = nearestNeighbours(selectRows(embedding.x, labelled), VOTERS, random, embedding.y);
  const votes = range(embedding.y.rows).map((row): [L | null, number] => {
    const own = yLabels?.[row] ?? null;
    if (own !== null) return [own, 1];
    if (absent.y.has(row)) return [null, 0];
    const totals = new Map<L | null, number>();
    const first = row * near.count;
    for (let k = first; k < first + near.count; k++) {
      const label = xLabels[labelled[near.indices[k]]];
      const weight = Math.exp((near.squaredDistances[first] - near.squaredDistances[k]) / REACH);
      totals.set(label, (totals.get(label) ?? 0) + weight);
    }
    const weights = [...totals.values()];
    const best = argmax(weights);
    return [[...totals.keys()][best], (chance * weights[best]) / sum(weights)];
  });
  return { labels: votes.map(([label]) => label), confidence: votes.map(([, share]) => share) };
}
