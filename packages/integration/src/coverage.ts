import { multiplyTransposed, rowOf, selectRows, squaredDistances } from "@coot/core/internal/matrix";
import { mean, range } from "./algebra.ts";
import { both } from "./both.ts";
import type { Link } from "./knowledge/knowledge.ts";
import { placesOf, type View } from "./table/view.ts";
import type { Both } from "./types.ts";

/** Two rows count as one population if the cosine between their places reaches this. */
const LEAST_NEAR_COSINE = 0.6;

/** The share of the rows that the links speak for. It is low if populations have no link, or if the links huddle. */
export function coverageOf(
  views: Both<View>,
  links: readonly Link[],
  unmatched: Both<readonly number[]> = { x: [], y: [] },
): number | null {
  if (links.length === 0) return null;
  const { x, y } = both((side) => {
    const excluded = new Set(unmatched[side]);
    const linked = [...new Set(links.map((link) => link[side]))];
    const rows = [...new Set([...views[side].landmarkRows.filter((row) => !excluded.has(row)), ...linked])];
    return { near: shareNear(views[side], rows, linked), spread: spreadOf(views[side], rows, linked) };
  });
  // Links that happen to lie far apart do so in both tables, and must not hide that one table has more beyond them.
  const spread = Math.min(x.spread, y.spread) / Math.max(1, x.spread, y.spread);
  return Math.min((x.near + y.near) / 2, spread);
}

/** The share of the rows that are in the population of some linked row. */
function shareNear(view: View, rows: readonly number[], linked: readonly number[]): number {
  const cosines = multiplyTransposed(placesOf(view, rows), placesOf(view, linked));
  return mean(
    range(rows.length).map((i) => Number(rowOf(cosines, i).some((value) => value >= LEAST_NEAR_COSINE))),
  );
}

/**
 * Twice the chance that a row is as near to a linked row as a linked row is to another. That is about 1 if the links were
 * drawn from all the rows, and about s if they were drawn from a share s that lies apart.
 */
function spreadOf({ all }: View, rows: readonly number[], linked: readonly number[]): number {
  const points = selectRows(all.coordinates, linked);
  const gaps = (some: readonly number[]): number[] => {
    const distances = squaredDistances(selectRows(all.coordinates, some), points);
    return some.map((row, i) =>
      rowOf(distances, i).reduce(
        (least, value, k) => (linked[k] === row ? least : Math.min(least, value)),
        Infinity,
      ),
    );
  };
  const usual = gaps(linked);
  return 2 * mean(gaps(rows).map((gap) => mean(usual.map((other) => Number(gap <= other)))));
}
