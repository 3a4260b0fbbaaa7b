// The layout of a file of pairs: which of its lines are pairs, and which two of its columns hold them.
import { InputError } from "@coot/core";
import { matchNames } from "@coot/core/internal/names";
import { counted } from "@coot/report/text";

export interface Line {
  /** "anchors.csv, line 3" */
  readonly place: string;
  readonly cells: readonly string[];
}

/** The names of each of the two tables. */
type Names = readonly (readonly string[])[];

/** A spreadsheet's error, such as #N/A or #REF!, is no comment. */
const COMMENT = /^#(?!N\/A$|[A-Z/0]+[!?]$)/;

/** The lines that hold pairs, and their heading if any, each cut down to the first table's cell and the second's. */
export function pairLines(
  file: string,
  all: readonly Line[],
  names: Names,
  remedy: string,
  notes: string[],
): { lines: Line[]; heading?: string[] } {
  const lines = bodyOf(all, names, notes);
  if (lines.length === 0) throw new InputError(`${file} has no pairs; ${remedy}`);
  const width = lines.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const columns = Array.from({ length: width }, (_, j) => lines.map(({ cells }) => cells[j] ?? ""));
  const filled = [...columns.keys()].filter((j) => columns[j].some(Boolean));
  const chosen = choosePair(columns, filled, names);
  if (!chosen) throw new InputError(`${lines[0].place} has ${counted(filled.length, "field")}; ${remedy}`);
  if (filled.length > 2) notes.push(`pairs in columns ${chosen[0] + 1} and ${chosen[1] + 1}`);
  if (chosen[0] > chosen[1]) notes.push("the second table's names come first");
  const above = all[all.indexOf(lines[0]) - 1]?.cells;
  return {
    lines: lines.map(({ place }, i) => ({ place, cells: chosen.map((j) => columns[j][i]) })),
    heading:
      above?.length === width && chosen.every((j) => /\p{L}/u.test(above[j]))
        ? chosen.map((j) => above[j])
        : undefined,
  };
}

/** Whole numbers, also as NumPy writes them: 1.200000e+01. */
export function isWhole(cell: string): boolean {
  return /^-?\d/.test(cell) && Number.isInteger(Number(cell));
}

/** The lines without comments, what stands above the first that names anything, and notes below the last. */
function bodyOf(all: readonly Line[], names: Names, notes: string[]): Line[] {
  const width = all.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const columns = Array.from({ length: width }, (_, j) => all.map(({ cells }) => cells[j] ?? ""));
  const known = new Set(
    names.flatMap((some) => columns.flatMap((cells) => [...matchNames(cells, some).keys()])),
  );
  const lines = all
    .filter(({ cells }) => cells.some(Boolean) && (!COMMENT.test(cells[0]) || known.has(cells[0])))
    // pandas heads columns that have no names by their numbers.
    .filter(({ cells }, k) => k > 0 || !/^,0,1(,2)?$/.test(cells.join()));
  const mentions = ({ cells }: Line): boolean => cells.some((cell) => isWhole(cell) || known.has(cell));
  const start = lines.findIndex(mentions);
  // If no line names anything, those below the heading will be refused by name.
  if (start < 0) return lines.slice(1);
  const end = lines.findLastIndex((line) => mentions(line) || line.cells.filter(Boolean).length > 1) + 1;
  const outside = [...lines.slice(0, start), ...lines.slice(end)];
  for (const { cells } of outside.slice(0, 3))
    notes.push(`passed over "${cells.filter(Boolean).join(", ")}"`);
  if (outside.length > 3) notes.push(`passed over ${counted(outside.length - 3, "more such line")}`);
  return lines.slice(start, end);
}

/** The two columns that hold most of the tables' names. Numbers fit any table, so only their place can choose them. */
function choosePair(
  columns: readonly string[][],
  filled: readonly number[],
  names: Names,
): number[] | undefined {
  const numeric = columns.map((cells) => cells.every((cell) => cell === "" || isWhole(cell)));
  const isScore = (j: number): boolean =>
    !numeric[j] && columns[j].every((cell) => Number.isFinite(Number(cell.replace(",", "."))));
  const found = names.map((some) => columns.map((cells) => matchNames(cells, some).size));
  let candidates = filled.filter(
    (j) => filled.length === 2 || !isScore(j) || found.some((counts) => counts[j] > 0),
  );
  // R and pandas number the lines that they write.
  const lead = columns[candidates[0]] ?? [];
  if (
    candidates.length > 2 &&
    lead.length > 1 &&
    lead.every((cell, k) => Number(cell) === Number(lead[0]) + k)
  ) {
    if (candidates.length > 3 || numeric[candidates[2]] || found.some((counts) => counts[candidates[2]] > 0))
      candidates = candidates.slice(1);
  }
  if (candidates.length < 2) return undefined;
  const leading = candidates.slice(0, 2);
  const fits = (j: number, side: number): boolean =>
    found[side][j] > 0 || (numeric[j] && leading.includes(j));
  const worth = ([x, y]: number[]): number => (numeric[x] ? 0 : found[0][x]) + (numeric[y] ? 0 : found[1][y]);
  const pairs = candidates.flatMap((x) =>
    candidates.flatMap((y) => (x !== y && fits(x, 0) && fits(y, 1) ? [[x, y]] : [])),
  );
  const byNumericNames = ([x, y]: number[]): number =>
    found[0][x] > 0 &&
    found[1][y] > 0 &&
    !isPositions(columns[x], names[0]) &&
    !isPositions(columns[y], names[1])
      ? found[0][x] + found[1][y]
      : 0;
  const [best = leading] = pairs.sort((a, b) => worth(b) - worth(a) || byNumericNames(b) - byNumericNames(a));
  const ambiguous =
    candidates.filter((j) => numeric[j]).length > 2 && worth(best) + byNumericNames(best) === 0;
  return ambiguous ? undefined : best;
}

/** Whether these cells could count the entries of a table with these names. */
function isPositions(cells: readonly string[], { length }: readonly string[]): boolean {
  return cells.every((cell) => isWhole(cell) && Number(cell) <= length + 1);
}
