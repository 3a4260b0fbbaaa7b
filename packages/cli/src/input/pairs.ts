// Files that pair rows of two tables, or columns: two names or numbers on each line.
import { InputError } from "@coot/core";
import { readText } from "@coot/io";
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

/** The pairs, as the solver numbers them. One that names something dropped for missing values is skipped. */
export function loadPairs(
  session: Session,
  file: string,
  sides: readonly [Named, Named],
  noun: "row" | "column",
  { encoding }: Reading,
): [number, number][] {
  const { path, bytes } = session.read(file);
  const { text, notes } = readText(bytes, { name: path, encoding });
  const lines = splitLines(text, file);
  if (
    lines[0]?.cells.every(
      (cell, k) => !isNumber(cell) && !wholeAxis(sides[k]?.axis ?? sides[0].axis).names?.includes(cell),
    )
  )
    notes.push(`took "${lines.shift()?.cells.join(", ")}" for a header`);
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

function splitLines(text: string, file: string): Line[] {
  const lines = text
    .split("\n")
    .map((line, k) => ({ line: line.trim(), place: `${file}, line ${k + 1}` }))
    .filter(({ line }) => !/^(#|[,;\s]*$)/.test(line));
  const unquoted = lines.at(-1)?.line.replaceAll(/"[^"]*"/g, "") ?? "";
  const delimiter = ["\t", ";", ","].find((mark) => unquoted.includes(mark)) ?? " ";
  const field = new RegExp(`(?:"[^"]*"|[^${delimiter}])+`, "g");
  return lines.map(({ line, place }) => ({
    place,
    cells: (line.match(field) ?? []).map((cell) =>
      cell
        .trim()
        .replace(/^"(.*)"$/, "$1")
        .replaceAll('""', '"'),
    ),
  }));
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
