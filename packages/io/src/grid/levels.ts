// A header of several rows, as pandas writes the levels of a MultiIndex, and as people head groups of columns.
import { countsFrom, isDistinct, sampleOf } from "./cells.ts";
import { isMissing, isNumber, isText } from "./number.ts";
import { isYear } from "./numeric-header.ts";
import type { Cell, Region } from "./types.ts";

const MOST_LEVELS = 4;
/** What people call a level whose values are numbers. */
const LEVEL =
  /^(rep(licate)?|year|month|week|day|hour|time([ _]?point)?|dose|batch|run|trial|visit|wave|level[ _]?\d)s?$/i;

export interface Levels {
  /** One name for each column of the file. */
  readonly header: Cell[];
  /** How many rows it takes. */
  readonly height: number;
}

/** A row of the file: the cells above or beside the row names, and those above or among the numbers. */
interface Split {
  readonly corner: Cell[];
  readonly across: Cell[];
}

/**
 * The header, if it plainly takes several rows. The columns are named by a level that tells them all apart,
 * or else by all their headings, from the top down.
 */
export function findLevels({ rows, start, end }: Region): Levels | undefined {
  const sample = sampleOf(rows).map((cells) =>
    Array.from({ length: end - start }, (_, j) => cells[start + j] ?? ""),
  );
  const first = sample.length < 3 ? -1 : firstOfNumbers(sample);
  if (first < 0 || end - start - first < 2) return undefined;
  const split = sample.map((cells) => ({ corner: cells.slice(0, first), across: cells.slice(first) }));
  let depth = 1;
  while (depth < Math.min(MOST_LEVELS, split.length - 1) && isLevel(split, depth)) depth++;
  if (depth === 1) return undefined;

  const levels = split.slice(0, depth);
  const alone = levels.findLast(({ across }) => isDistinct(across) && !across.includes(""));
  const indexNamed = namesIndex(split[depth]) && depth + 1 < split.length;
  const corner = indexNamed ? [...split[depth].corner] : cornerOf(levels);
  // Only an empty heading marks numbers as row names.
  if (indexNamed && isNumber(split[depth + 1].corner[0])) corner[0] = "";
  return {
    header: [...new Array<Cell>(start).fill(""), ...corner, ...(alone?.across ?? joinLevels(levels))],
    height: depth + (indexNamed ? 1 : 0),
  };
}

/** The first column with a heading above and numbers below, not counting one whose numbers name the rows. */
function firstOfNumbers(sample: Cell[][]): number {
  const [top, second, ...rest] = sample;
  const first = top.findIndex((heading, j) => heading !== "" && rest.some((cells) => isNumber(cells[j])));
  if (first !== 0 || top[0] === top[1] || isNumber(second[0])) return first;
  const numbers = rest.map(([cell]) => cell).filter(isNumber);
  const indexed = rest.slice(0, MOST_LEVELS).some((cells) => cells.slice(1).every((cell) => cell === ""));
  return second[0] === "" || second.slice(1).every(isNumber) || indexed || countsFrom(numbers, 0) ? 1 : 0;
}

/** Whether row `i` goes on with the header above it. A row of numbers must tell columns apart, and show some sign. */
function isLevel(rows: readonly Split[], i: number): boolean {
  const { corner, across } = rows[i];
  const filled = across.filter((cell) => cell !== "");
  const below = rows.slice(i + 1).flatMap((row) => row.across);
  const [before, after] = [i, i + 1].map((depth) => new Set(joinLevels(rows.slice(0, depth))).size);
  const last = rows[rows.length - 1];
  const unnamed = corner[0] === "" && last.corner[0] !== "";
  if (2 * filled.length < across.length || filled.some(isMissing)) return false;
  // Words count only above numbers: a row of data may have text columns, and no numbers but missing ones.
  const worded = across.every((cell, j) => !isNumber(cell) && !isText(last.across[j]));
  if (worded && !filled.some((cell) => /\d%$|^[$<>€£]/.test(String(cell)))) return after > before || unnamed;
  if (after === before || !(rows[0].across.some(isText) || rows[0].corner[0] === "")) return false;
  const years = filled.every(isYear) && 4 * below.filter(isYear).length < below.length;
  const crossed =
    corner.some(isText) &&
    rows.slice(i).filter((row) => crosses(row, before)).length === 1 &&
    crosses(rows[i], before);
  return (
    unnamed ||
    years ||
    crossed ||
    LEVEL.test(String(corner[0])) ||
    (namesIndex(rows[i + 1]) && !isDistinct(filled))
  );
}

/** Whether a row gives each of several groups the same distinct values, as in 5, 10, 5, 10. */
function crosses({ across }: Split, groups: number): boolean {
  const size = across.length / groups;
  return (
    groups > 1 && isDistinct(across.slice(0, size)) && across.every((cell, j) => cell === across[j % size])
  );
}

/** Below the levels, pandas gives the names of the index a row of their own. */
function namesIndex({ corner, across }: Split): boolean {
  return corner.some(isText) && across.every((cell) => cell === "");
}

/** The headings of the columns before the numbers. A first column that is filled all the way names the levels instead. */
function cornerOf(levels: readonly Split[]): Cell[] {
  return levels[0].corner.map((_, j) => {
    const headings = levels.map(({ corner }) => corner[j]).filter((cell) => cell !== "");
    return j === 0 && headings.length === levels.length ? "" : (headings.at(-1) ?? "");
  });
}

/** A merged cell has its text in its first column alone, so a gap in an upper level repeats the heading before it. */
function joinLevels(levels: readonly Split[]): string[] {
  const latest = levels.map((): Cell => "");
  return levels[0].across.map((_, j) => {
    for (const [k, { across }] of levels.entries()) if (across[j] !== "") latest.fill("", k)[k] = across[j];
    return latest.join(" ").trim();
  });
}
