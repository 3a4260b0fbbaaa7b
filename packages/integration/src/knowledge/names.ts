import type { DenseMatrix } from "@coot/core";
import { centre } from "@coot/geometry";
import { cosine, crossProduct } from "../algebra.ts";
import { both } from "../both.ts";
import { landmarkColumns, type View } from "../table/view.ts";
import type { Both, Pair } from "../types.ts";

/** Fewer pairs have too few correlations to test. */
const FEWEST_TESTED = 6;
const MOST_TESTED = 200;
/** How well the paired columns' correlations must agree between the tables, for real names and for mere numbering. */
const LEAST_AGREEMENT = { named: 0.1, numbered: 0.7 };

/**
 * The columns that have the same name in both tables, whatever its case, or none if the data contradict the names.
 * Columns that are the same features are correlated among themselves in the same way in both tables. Names that only
 * number the columns, such as V1 or PC2, must show this clearly.
 */
export function pairByName(views: Both<View>, names: Both<readonly string[]>): Pair[] {
  const columns = both((side) => columnsByName(names[side], views[side].variableColumns));
  const shared = [...columns.x.keys()].filter((name) => columns.y.has(name));
  const paired = both((side) => shared.map((name) => columns[side].get(name) as number));
  const pairs = shared.map((_, k): Pair => [paired.x[k], paired.y[k]]);
  const numbered = shared.every((name) => /\d/.test(name)) && new Set(shared.map(withoutDigits)).size === 1;
  if (pairs.length < FEWEST_TESTED) return numbered ? [] : pairs;
  const { x, y } = both((side) =>
    correlations(landmarkColumns(views[side], paired[side].slice(0, MOST_TESTED))),
  );
  return cosine(x, y) >= LEAST_AGREEMENT[numbered ? "numbered" : "named"] ? pairs : [];
}

/** The columns whose name is not empty and is theirs alone. */
function columnsByName(names: readonly string[], columns: readonly number[]): Map<string, number> {
  const byName = new Map<string, number>();
  const unusable = new Set([""]);
  for (const column of columns) {
    const name = names[column].trim().toLowerCase();
    if (byName.has(name)) unusable.add(name);
    byName.set(name, column);
  }
  for (const name of unusable) byName.delete(name);
  return byName;
}

function withoutDigits(name: string): string {
  return name.replaceAll(/\d/g, "");
}

/** The correlations between different columns, less their mean, up to a factor. */
function correlations(standardised: DenseMatrix): Float64Array {
  const data = crossProduct(standardised, standardised).data.filter(
    (_, k) => k % (standardised.columns + 1) !== 0,
  );
  return centre({ rows: data.length, columns: 1, data }).data;
}
