import type { SparseMatrix } from "@coot/core";
import { sum } from "@coot/core/internal/matrix";
import { columnTotals, rowTotals } from "../sparse.ts";
import type { CoclusterLoss, CoclusterSearch, Weighting } from "../types.ts";

/** Counts have a long tail: their largest is at least this many times the mean non-zero entry. A rating scale has none. */
const LONG_TAIL = 3;
/** Totals are uneven if their coefficient of variation, beyond Poisson noise, is above this. */
const UNEVEN = 0.15;
/** The most distinct levels of totals that are taken for clusters. */
const MOST_LEVELS = 8;
/** Under the KL loss, the restarts together read about this many non-zero entries. */
const RESTART_ENTRIES = 3e6;

/**
 * `"kl"` where the squared loss would group the rows by their totals: in a non-negative table of more than 90 % zeros,
 * and in counts whose totals are uneven.
 */
export function defaultLoss(x: SparseMatrix): CoclusterLoss {
  if (x.values.some((value) => value < 0)) return "squared";
  return zeroShare(x) > 0.9 || areUnevenCounts(x) ? "kl" : "squared";
}

/** `"spectral"` for tables like text, whose columns are mostly too rare to place the rows by. */
export function defaultSearch(x: SparseMatrix, loss: CoclusterLoss, weighting: Weighting): CoclusterSearch {
  return loss === "kl" && weighting === "tf-idf" && zeroShare(x) > 0.8 ? "spectral" : "descent";
}

/** The spectral search makes one run. The descent makes 30, and under the KL loss down to 4 as the table grows. */
export function defaultRestarts(x: SparseMatrix, loss: CoclusterLoss, search: CoclusterSearch): number {
  if (search === "spectral") return 0;
  return loss === "kl" ? Math.min(29, Math.max(3, Math.floor(RESTART_ENTRIES / x.values.length))) : 29;
}

/** On a small table, runs cost too little to be worth saving, and often agree on a poor optimum. */
export function isSmall({ rows, columns }: { rows: number; columns: number }): boolean {
  return rows * columns <= 10_000;
}

function zeroShare({ rows, columns, values }: SparseMatrix): number {
  return (rows * columns - values.length) / (rows * columns);
}

function areUnevenCounts(x: SparseMatrix): boolean {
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
