import { multiplyTransposed, rowOf, selectRows, squaredDistances } from "@coot/core/internal/matrix";
import { range } from "@coot/geometry/internal";
import { both, mean } from "@coot/linked/internal";
import type { KnownPair } from "../known-rows.ts";
import { placesOf, type View } from "../table/view.ts";
import type { Both } from "../types.ts";

/** Two rows count as one population if the cosine between their places reaches this. */
const LEAST_NEAR_COSINE = 0.6;
/** Pairs count as outliers if their mean rank in isolation lies this many deviations above that of random rows. */
const OUTLIER_DEVIATIONS = 3;

/** The share of the rows that the pairs speak for. It is low if populations have no pair, or the pairs huddle or are outliers. */
export function coverageOf(
  views: Both<View>,
  pairs: readonly KnownPair[],
  unmatched: Both<readonly number[]> = { x: [], y: [] },
): number | null {
  if (pairs.length === 0) return null;
  const { x, y } = both((side) => {
    const excluded = new Set(unmatched[side]);
    const known = [...new Set(pairs.map((pair) => pair[side]))];
    const rows = [...new Set([...views[side].landmarkRows.filter((row) => !excluded.has(row)), ...known])];
    const view = views[side];
    return {
      near: shareNear(view, rows, known),
      spread: spreadOf(view, rows, known),
      typical: typicalityOf(view, rows, known),
    };
  });
  // Pairs that happen to lie far apart do so in both tables, and must not hide that one table has more beyond them.
  const spread = Math.min(x.spread, y.spread) / Math.max(1, x.spread, y.spread);
  return Math.min((x.near + y.near) / 2, spread, x.typical, y.typical);
}

/** The share of the rows that are in the population of some known row. */
function shareNear(view: View, rows: readonly number[], known: readonly number[]): number {
  const cosines = multiplyTransposed(placesOf(view, rows), placesOf(view, known));
  return mean(
    range(rows.length).map((i) => Number(rowOf(cosines, i).some((value) => value >= LEAST_NEAR_COSINE))),
  );
}

/**
 * Twice the chance that a row is as near to a known row as a known row is to another. That is about 1 if the pairs were
 * drawn from all the rows, and about s if they were drawn from a share s that lies apart.
 */
function spreadOf({ all }: View, rows: readonly number[], known: readonly number[]): number {
  const points = selectRows(all.coordinates, known);
  const gaps = (some: readonly number[]): number[] => {
    const distances = squaredDistances(selectRows(all.coordinates, some), points);
    return some.map((row, i) =>
      rowOf(distances, i).reduce(
        (least, value, k) => (known[k] === row ? least : Math.min(least, value)),
        Infinity,
      ),
    );
  };
  const usual = gaps(known);
  return 2 * mean(gaps(rows).map((gap) => mean(usual.map((other) => Number(gap <= other)))));
}

/**
 * 1, unless the known rows are clearly more isolated than the others, and so belong to no population of this table. Then
 * it is twice the chance that a row is more isolated than a known row. A random row's rank has the variance 1/12.
 */
function typicalityOf(view: View, rows: readonly number[], known: readonly number[]): number {
  const { count, squaredDistances: squares } = view.nearestLandmarks;
  const landmarks = new Set(view.landmarkRows);
  // A landmark is its own nearest, and so looks one neighbour further.
  const isolation = (row: number): number => squares[(row + 1) * count - (landmarks.has(row) ? 1 : 2)];
  const all = rows.map(isolation);
  const rank = mean(known.map(isolation).map((own) => mean(all.map((other) => Number(other < own)))));
  return rank > 1 / 2 + OUTLIER_DEVIATIONS / Math.sqrt(12 * known.length) ? 2 * (1 - rank) : 1;
}
