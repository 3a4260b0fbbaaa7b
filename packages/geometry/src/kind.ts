// What a table holds, judged from its entries alone: how it is stored makes no difference.

import type { DenseMatrix, SparseMatrix } from "@coot/core";
import type { Matrix } from "@coot/core/internal/matrix";
import { isSparse, multiply, sum, transpose } from "@coot/core/internal/matrix";
import { quantile, range } from "./numbers.ts";
import { unitColumns } from "./points.ts";
import { columnTotals, deviations, rowTotals, submatrix, toDense } from "./table.ts";

/** `"counts"` are non-negative and mostly zeros, and `"sparse"` tables are mostly zeros but have both signs. */
export type TableKind = "narrow" | "counts" | "sparse" | "dense";

export const CONTENTS = ["counts", "measurements", "mixed units", "principal components"] as const;

/** What the entries of a table stand for, which decides how it is scaled. */
export type Contents = (typeof CONTENTS)[number];

const MOST_NARROW_COLUMNS = 12;
const LEAST_ZERO_SHARE = 0.7;
/** Row totals that differ this much, between the first and last deciles, are a sequencing depth or a text's length. */
const LEAST_DEPTH_RATIO = 2.5;
const FEWEST_COUNTED_COLUMNS = 8;
/** Columns whose deviations differ this much are in different units. */
const LEAST_UNIT_RATIO = 8;
/** Principal components stay nearly uncorrelated in a subset of the rows: this bounds the root mean square. */
const MOST_COMPONENT_CORRELATION = 0.15;
const MOST_COMPONENTS_TESTED = 100;
/** Counts have a long tail: their largest is at least this many times the mean non-zero entry. A rating scale has none. */
const LONG_TAIL = 3;
/** Totals are uneven if their coefficient of variation, beyond Poisson noise, is above this. */
const UNEVEN = 0.15;
/** The most distinct levels of totals that are taken for clusters. */
const MOST_LEVELS = 8;

/** The kind of a table, by its width, its zeros and its signs. */
export function tableKind(table: Matrix): TableKind {
  if (table.columns <= MOST_NARROW_COLUMNS) return "narrow";
  if (zeroShare(table) < LEAST_ZERO_SHARE) return "dense";
  return (isSparse(table) ? table.values : table.data).some((entry) => entry < 0) ? "sparse" : "counts";
}

/** Refines `tableKind`: a table without many zeros is judged by its row totals and its columns' scales. */
export function contentsOf(table: Matrix): Contents {
  const kind = tableKind(table);
  if (kind === "counts") return "counts";
  if (kind === "sparse") return "measurements";
  const dense = toDense(table);
  if (variesInDepth(dense)) return "counts";
  if (isUncorrelated(dense)) return "principal components";
  const spreads = deviations(dense).filter((deviation) => deviation > 0);
  const ratio = Math.max(
    quantile(spreads, 0.9) / quantile(spreads, 0.1),
    quantile(spreads, 1) / quantile(spreads, 0.5),
  );
  return ratio > LEAST_UNIT_RATIO ? "mixed units" : "measurements";
}

/** The share of the entries that are 0. */
export function zeroShare(table: Matrix): number {
  const entries = isSparse(table) ? table.values : table.data;
  let filled = 0;
  for (let k = 0; k < entries.length; k++) if (entries[k] !== 0) filled++;
  return (table.rows * table.columns - filled) / (table.rows * table.columns);
}

/** Whether the entries are amounts whose row totals vary widely, and not because of one large column. */
function variesInDepth(table: DenseMatrix): boolean {
  if (table.columns < FEWEST_COUNTED_COLUMNS || table.data.some((entry) => entry < 0)) return false;
  const [rows, columns] = [rowTotals(table), columnTotals(table)];
  return (
    quantile(rows, 0.9) > LEAST_DEPTH_RATIO * quantile(rows, 0.1) && quantile(columns, 1) < sum(columns) / 2
  );
}

/** Whether the columns are orthogonal as they stand, which they are only if both centred and uncorrelated. */
function isUncorrelated(table: DenseMatrix): boolean {
  const count = Math.min(table.columns, MOST_COMPONENTS_TESTED);
  const columns = unitColumns(submatrix(table, range(table.rows), range(count)));
  const cosines = multiply(transpose(columns), columns).data.filter((_, k) => k % (count + 1) !== 0);
  return sum(cosines.map((value) => value ** 2)) < MOST_COMPONENT_CORRELATION ** 2 * cosines.length;
}

/** Whether a non-negative table that stores no zeros holds whole counts, with totals that a Poisson model must allow for. */
export function areUnevenCounts(x: SparseMatrix): boolean {
  const mean = sum(x.values) / x.values.length;
  if (!x.values.every(Number.isInteger) || !x.values.some((value) => value >= LONG_TAIL * mean)) return false;
  if (zeroShare(x) > 0.25) return areUneven(rowTotals(x)) || areUneven(columnTotals(x));
  // Without many zeros these may be measurements in different units. Those have uneven columns, and in a narrow table
  // the largest column makes the rows uneven too.
  return x.columns >= 10 && areUneven(rowTotals(x));
}

/**
 * Whether totals vary more than Poisson noise explains. Totals that fall into a few well-separated levels do not count,
 * since those levels are clusters. On the scale of square roots, the noise has a variance of 1/4 at any level.
 */
function areUneven(totals: Float64Array): boolean {
  const roots = totals.map(Math.sqrt).sort();
  const gap = (i: number): number => roots[i] - roots[i - 1];
  const cuts = Array.from(roots.keys())
    .filter((i) => i > 0 && gap(i) > 1)
    .sort((a, b) => gap(b) - gap(a))
    .slice(0, Math.min(MOST_LEVELS - 1, roots.length >> 2))
    .sort((a, b) => a - b);
  const levels = [0, ...cuts].map((from, level) => roots.subarray(from, cuts[level]));
  const squares = levels.map((level) => {
    const mean = sum(level) / level.length;
    return sum(level.map((root) => (root - mean) ** 2));
  });
  const freedom = roots.length - levels.length;
  // The noise's variance, with three standard errors to spare, plus that of uneven sizes: total × CV² / 4.
  const bound = (1 + 3 * Math.sqrt(2 / freedom) + (UNEVEN ** 2 * sum(totals)) / totals.length) / 4;
  return sum(squares) / freedom > bound;
}
