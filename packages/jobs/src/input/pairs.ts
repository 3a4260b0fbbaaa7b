// Files that pair rows of two tables, or columns: two names or numbers on each line.
import { InputError } from "@coot/core";
import { readCells } from "@coot/io";
import { type Axis, indicesInTable, wholeAxis } from "@coot/report/axis";
import { counted } from "@coot/report/text";
import type { Session } from "../session.ts";
import type { Reading } from "./reading.ts";

/** The rows, or the columns, of one table. */
export interface Named {
  readonly table: string;
  readonly axis: Axis;
}

interface Line {
  /** "anchors.csv, line 3" */
  readonly place: string;
  readonly cells: readonly string[];
}

/** A spreadsheet's error, such as #N/A or #REF!, is no comment. */
const COMMENT = /^#(?!N\/A$|[A-Z/0]+[!?]$)/;

/** Those of each table. */
type Names = readonly ReadonlySet<string>[];

/** The pairs, as the solver numbers them. One that names something dropped for missing values is skipped. */
export function loadPairs(
  session: Session,
  file: string,
  sides: readonly [Named, Named],
  noun: "row" | "column",
  { encoding }: Reading,
): [number, number][] {
  const { path, variable, bytes } = session.read(file);
  const { rows, notes } = readCells(bytes, { name: path, variable, encoding });
  const names = sides.map(({ axis }) => new Set(wholeAxis(axis).names));
  const found = rows.map(({ place, cells }) => ({ place: `${file}, ${place}`, cells }));
  const lines = inOrder(withoutIndex(bodyOf(found, names, notes), notes), names, notes);
  const malformed = lines.find(({ cells }) => cells.length !== 2);
  if (malformed || lines.length === 0) {
    throw new InputError(
      `${malformed ? `${malformed.place} has ${counted(malformed.cells.length, "field")}` : `${file} has no pairs`}; ` +
        `each line needs a ${noun} of ${sides[0].table} and a ${noun} of ${sides[1].table}: names, or numbers from 1`,
    );
  }
  const [first, second] = sides.map((side, k) => resolve(session, lines, k, side, noun));
  const pairs = first.flatMap((x, k): [number, number][] => {
    const y = second[k];
    return x === null || y === null ? [] : [[x, y]];
  });
  if (pairs.length < lines.length)
    session.warn(
      `${file}: skipped ${counted(lines.length - pairs.length, "pair")} with a ${noun} that was dropped`,
    );
  session.note([`${file}: ${counted(pairs.length, "pair")} of ${noun}s`, ...notes].join("; "));
  return pairs;
}

/** The lines without comments, empty cells, what stands above the first that names anything, and notes below the last. */
function bodyOf(all: readonly Line[], names: Names, notes: string[]): Line[] {
  const isName = (cell: string): boolean => names.some((some) => some.has(cell));
  const lines = all
    .filter(({ cells }) => cells.some(Boolean) && (!COMMENT.test(cells[0]) || isName(cells[0])))
    // pandas heads columns that have no names by their numbers.
    .filter(({ cells }, k) => k > 0 || cells.join() !== ",0,1")
    .map(({ place, cells }) => ({ place, cells: cells.filter(Boolean) }));
  const mentions = ({ cells }: Line): boolean => cells.some((cell) => isNumber(cell) || isName(cell));
  const start = lines.findIndex(mentions);
  // If no line names anything, the second will be refused by name.
  if (start < 0) return lines.slice(1);
  const end = lines.findLastIndex((line) => mentions(line) || line.cells.length > 1) + 1;
  for (const { cells } of [...lines.slice(0, start), ...lines.slice(end)])
    notes.push(`passed over "${cells.join(", ")}"`);
  return lines.slice(start, end);
}

/** R and pandas number the lines that they write. */
function withoutIndex(lines: Line[], notes: string[]): Line[] {
  const first = Number(lines[0]?.cells[0]);
  const numbered = lines.every(({ cells }, k) => cells.length === 3 && Number(cells[0]) === first + k);
  if (lines.length < 2 || !numbered) return lines;
  notes.push("the first column numbers the lines");
  return lines.map(({ place, cells }) => ({ place, cells: cells.slice(1) }));
}

/** Names show it if the second table's column comes first. */
function inOrder(lines: Line[], names: Names, notes: string[]): Line[] {
  const fits = (some: Line[]): boolean =>
    some.every(({ cells }) => cells.every((cell, k) => !isNumber(cell) && names[k]?.has(cell)));
  const turned = lines.map(({ place, cells }) => ({ place, cells: cells.toReversed() }));
  if (fits(lines) || !fits(turned)) return lines;
  notes.push("the second table's names come first");
  return turned;
}

/** Field `k` of every line. Either all are names or all are numbers, and names come first. */
function resolve(
  session: Session,
  lines: readonly Line[],
  k: number,
  { table, axis }: Named,
  noun: string,
): (number | null)[] {
  const { length, names = [] } = wholeAxis(axis);
  const cells = lines.map((line) => line.cells[k]);
  const positions = new Map<string, number>();
  for (const [position, name] of names.entries()) positions.set(name, positions.has(name) ? -1 : position);
  const numbers = cells.every(isNumber);
  const byName = !numbers || cells.every((cell) => positions.has(cell));
  if (numbers && byName && cells.some((cell) => positions.get(cell) !== Number(cell) - 1))
    session.warn(
      `the ${noun}s of ${table} are named by numbers, so the pairs are read as those names, not as positions`,
    );

  const indices = indicesInTable(axis);
  return cells.map((cell, line) => {
    const position = byName ? positions.get(cell) : Number(cell) - 1;
    if (position !== undefined && position >= 0 && position < length) return indices[position];
    const fault = !byName
      ? `has no ${noun} ${cell}; they are numbered from 1 to ${length}`
      : position === -1
        ? `has several ${noun}s named "${cell}"; use numbers, from 1`
        : `has no ${noun} named "${cell}"; write ${names.length > 0 ? "its names throughout, or " : ""}numbers from 1, with the first table's ${noun} first`;
    throw new InputError(`${lines[line].place}: ${table} ${fault}`);
  });
}

/** Whole numbers, also as NumPy writes them: 1.200000e+01. */
function isNumber(cell: string): boolean {
  return /^-?\d/.test(cell) && Number.isInteger(Number(cell));
}
