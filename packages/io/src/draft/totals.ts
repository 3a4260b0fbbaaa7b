import { quote } from "../messages.ts";
import { valuesOf } from "./missing.ts";
import type { Draft } from "./types.ts";

/** The rows of a matrix, or its columns, as lines that a total may add up. */
interface Lines {
  readonly noun: "row" | "column";
  readonly names: readonly string[];
  readonly length: number;
  /** The number of entries in each. */
  readonly breadth: number;
  entry(line: number, position: number): number;
}

const TOTAL = /^((grand |row |column )?totals?|sum|all|summe|gesamt|somme|totale|totaal):?$/i;
/** "Total trips", "row_sum", "All regions", "totalCount". */
const MENTIONS_TOTAL =
  /total|totaal|gesamt|(?<![a-z])(tot|(row|col)?sums?|summe|somme|suma|all|overall|both|combined|world)(?![a-z])/i;
/** The counts of unassigned reads that HTSeq and STAR write as if they were genes. */
const UNASSIGNED =
  /^(__(no_feature|ambiguous|too_low_aQual|not_aligned|alignment_not_unique)|N_(unmapped|multimapping|noFeature|ambiguous))$/;
/** A saved sheet shows rounded values. */
const TOLERANCE = 0.005;
/** Bounds on the search: how many lines may be totals, and how many a subtotal may cover. */
const MOST_CANDIDATES = 100;
const LONGEST_RUN = 60;
/** In a very long table, totals are looked for among so many lines at each end. */
const EDGE = 10_000;

export function mentionsTotal(name: string): boolean {
  return MENTIONS_TOTAL.test(name);
}

/** The rows and columns of a dense draft that are both called a total and equal to a sum. `kept` columns are spared. */
export function findTotals(
  { matrix, rows: { names: rowNames }, columns: { names: columnNames } }: Draft,
  kept: ReadonlySet<number>,
  notes: string[],
): [rows: Set<number>, columns: Set<number>] {
  const { rows, columns } = matrix;
  const data = valuesOf(matrix);
  const entry = (i: number, j: number): number => data[i * columns + j];
  const across: Lines = { noun: "row", names: rowNames ?? [], length: rows, breadth: columns, entry };
  const down: Lines = {
    noun: "column",
    names: columnNames ?? [],
    length: columns,
    breadth: rows,
    entry: (j, i) => entry(i, j),
  };
  return [totalsAmong(across, new Set(), notes), totalsAmong(down, kept, notes)];
}

function totalsAmong(lines: Lines, kept: ReadonlySet<number>, notes: string[]): Set<number> {
  const { noun, names, length } = lines;
  const describe = (k: number): string =>
    `${k === length - 1 ? "the last" : k === 0 ? "the first" : "a"} ${noun}, ${quote(names[k])},`;
  const totals = new Set<number>();
  const candidates = new Set<number>();
  for (let k = 0; k < names.length; k = k === EDGE ? Math.max(k + 1, length - EDGE) : k + 1) {
    if (kept.size > 0 && kept.has(k)) continue;
    if (mentionsTotal(names[k]) && (candidates.size < MOST_CANDIDATES || k === length - 1)) candidates.add(k);
    if ((k < 5 || k >= length - 5) && UNASSIGNED.test(names[k]) && totals.size < length - 1) {
      totals.add(k);
      notes.push(`left out ${describe(k)} which counts unassigned reads`);
    }
  }
  for (const k of candidates) {
    const plain = TOTAL.test(names[k]);
    // A row called Total may hold an average or a rate in some columns.
    const misses = plain && noun === "row" && lines.breadth > 2 ? Math.floor((lines.breadth - 1) / 2) : 0;
    const ofAll = [candidates, new Set([k, ...totals]), new Set([k])].some((others) =>
      isSumOfRest(lines, k, others, misses),
    );
    if (ofAll || (/tot|sum/i.test(names[k]) && isSubtotal(lines, k, totals))) {
      totals.add(k);
      const parts = ofAll ? "the others" : "its neighbours";
      notes.push(`left out ${describe(k)} which is the sum of ${parts} (rename it to keep it)`);
    } else if (plain) notes.push(`${describe(k)} is not the sum of the others, and is read as data`);
  }
  // A total under any other name may as well be a measurement.
  for (const k of names.length > 3 && length < EDGE && lines.breadth > 3 ? [0, length - 1] : []) {
    if (!candidates.has(k) && !kept.has(k) && isSumOfRest(lines, k, new Set([k, ...totals]), 0, 1e-9))
      notes.push(`${describe(k)} is the sum of the others, but is not called a total, and is read as data`);
  }
  return totals;
}

/** Whether line `k` is the sum of all lines but `others`, at all but `misses` positions. */
function isSumOfRest(
  lines: Lines,
  k: number,
  others: ReadonlySet<number>,
  misses: number,
  tolerance: number = TOLERANCE,
): boolean {
  if (lines.length - others.size < 2) return false;
  const isPart = new Uint8Array(lines.length).fill(1);
  for (const other of others) isPart[other] = 0;
  const matches = countMatches(lines, k, [0, lines.length], (line) => isPart[line] === 1, misses, tolerance);
  return matches >= (TOTAL.test(lines.names[k]) ? 1 + misses : 2);
}

/** Whether line `k` is the sum of two or more lines right before it, or right after it. */
function isSubtotal(lines: Lines, k: number, totals: ReadonlySet<number>): boolean {
  const matchesRun = (from: number, to: number): boolean =>
    from >= 0 &&
    to <= lines.length &&
    countMatches(lines, k, [from, to], (line) => !totals.has(line), 0, TOLERANCE) >= 3;
  return [-1, 1].some((direction) => {
    for (let run = 1; run <= LONGEST_RUN; run++) {
      // A line that nearly repeats its neighbour adds nothing up.
      if (direction < 0 ? matchesRun(k - run, k) : matchesRun(k + 1, k + 1 + run)) return run > 1;
    }
    return false;
  });
}

/**
 * The number of positions at which line `k` equals the sum of the parts, zeros aside; 0 if it differs at more than
 * `misses`. Missing values count as 0.
 */
function countMatches(
  { breadth, entry }: Lines,
  k: number,
  [from, to]: readonly [number, number],
  isPart: (line: number) => boolean,
  misses: number,
  tolerance: number,
): number {
  let matches = 0;
  for (let position = 0, missed = 0; position < breadth; position++) {
    const total = entry(k, position);
    if (Number.isNaN(total)) continue;
    let sum = 0;
    let size = 0;
    let complete = true;
    for (let line = from; line < to; line++) {
      const value = isPart(line) ? entry(line, position) : 0;
      complete &&= !Number.isNaN(value);
      sum += value || 0;
      size += Math.abs(value || 0);
    }
    if (Math.abs(sum - total) <= tolerance * size) matches += Number(size > 0);
    // The total may include a value that is missing here.
    else if (complete && ++missed > misses) return 0;
  }
  return matches;
}
