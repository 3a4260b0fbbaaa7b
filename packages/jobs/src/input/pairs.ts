// What the user knows to correspond in two tables: pairs of rows, and pairs of columns.
import { InputError } from "@coot/core";
import { matchNames } from "@coot/core/internal/names";
import { type Join, joinNames, readCells } from "@coot/io";
import { type Axis, indicesInTable, wholeAxis } from "@coot/report/axis";
import { basename, counted } from "@coot/report/text";
import type { Session } from "../session.ts";
import { isWhole, type Line, pairLines } from "./pair-columns.ts";
import type { Reading } from "./reading.ts";
import type { AnyTable } from "./tables.ts";

export interface PairFlags extends Reading {
  readonly anchors?: string;
  readonly featurePairs?: string;
  readonly ignoreNames?: boolean;
}

const SIDE_WORDS = [
  ["x", "first", "source", "from", "left", "reference", "a", "i", "1"],
  ["y", "second", "target", "to", "right", "query", "b", "j", "2"],
];

type Pair = [number, number];

export interface Pairings {
  readonly anchors?: Pair[];
  readonly featurePairs?: Pair[];
  /** Given if both tables name their columns, unless the names are to be ignored. */
  readonly columnNames?: { readonly x: readonly string[]; readonly y: readonly string[] };
}

/** The rows, or the columns, of one table. */
interface Members {
  readonly table: string;
  readonly axis: Axis;
  readonly noun: "row" | "column";
}

/** Pairs are numbered as the solver numbers the rows and columns, and sorted, so that a file's order changes nothing. */
export function loadPairings(session: Session, x: AnyTable, y: AnyTable, flags: PairFlags): Pairings {
  const load = (file: string | undefined, noun: Members["noun"]): Pair[] | undefined => {
    const sides = [x, y].map((table) => ({ table: table.name, axis: table[`${noun}s`], noun }));
    return file === undefined ? undefined : loadPairs(session, file, sides, flags);
  };
  const [xNames, yNames] = [x.columns.names, y.columns.names];
  return {
    anchors: load(flags.anchors, "row"),
    featurePairs: load(flags.featurePairs, "column"),
    columnNames: xNames && yNames && !flags.ignoreNames ? { x: xNames, y: yNames } : undefined,
  };
}

function loadPairs(session: Session, file: string, sides: readonly Members[], { encoding }: Reading): Pair[] {
  const { path, variable, bytes } = session.read(file);
  const { rows, header, notes } = readCells(bytes, { name: path, variable, encoding });
  const [{ noun }] = sides;
  const layout = pairLines(
    file,
    // A header is passed over unless it names something, as the first pair of a JSON list does.
    [...(header?.some(isWhole) === false ? [{ place: "the header", cells: header }] : []), ...rows].map(
      ({ place, cells }) => ({ place: `${file}, ${place}`, cells }),
    ),
    sides.map(({ axis }) => wholeAxis(axis).names ?? []),
    `each line needs a ${noun} of ${sides[0].table} and a ${noun} of ${sides[1].table}: names, or numbers from 1`,
    notes,
  );
  const lines = inTablesOrder(session, file, layout, sides);
  const [first, second] = sides.map((side, k) => locate(session, lines, k, side, notes));
  const found = first.flatMap((x, line): Pair[] =>
    x === null || second[line] === null ? [] : [[x, second[line]]],
  );
  if (found.length === 0)
    throw new InputError(`${file}: no line has a ${noun} of both tables; check that it belongs to them`);

  const [xIndices, yIndices] = sides.map(({ axis }) => indicesInTable(axis));
  const kept = found.flatMap(([i, j]): Pair[] => {
    const [x, y] = [xIndices[i], yIndices[j]];
    return x === null || y === null ? [] : [[x, y]];
  });
  if (kept.length < found.length)
    session.warn(
      `${file}: skipped ${counted(found.length - kept.length, "pair")} with a ${noun} that was dropped`,
    );
  const pairs = [...new Map(kept.map((pair) => [pair.join(), pair])).values()];
  if (pairs.length < kept.length)
    notes.push(`passed over ${counted(kept.length - pairs.length, "repeated pair")}`);
  const share = found.length < lines.length ? ` from ${lines.length} lines` : "";
  session.note([`${file}: ${counted(pairs.length, "pair")} of ${noun}s${share}`, ...notes].join("; "));
  return pairs.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}

/** Numbers do not show which table they belong to, so their headings must: by a table's name, or as x and y do. */
function inTablesOrder(
  session: Session,
  file: string,
  { lines, heading }: { readonly lines: Line[]; readonly heading?: readonly string[] },
  sides: readonly Members[],
): Line[] {
  if (!heading || !lines.every(({ cells }) => cells.every((cell) => cell === "" || isWhole(cell))))
    return lines;
  const [x, y] = sides.map(({ table }) => wordsOf(basename(table)));
  // Words that only one of the two file names has come before the usual words for the two sides.
  const evidence = [
    [x.filter((word) => !y.includes(word)), y.filter((word) => !x.includes(word))],
    SIDE_WORDS,
  ].map((words) => {
    const calls = (column: number, side: number): number =>
      Number(wordsOf(heading[column]).some((word) => words[side].includes(word)));
    return calls(0, 0) + calls(1, 1) - calls(0, 1) - calls(1, 0);
  });
  const order = evidence.find((lead) => lead !== 0) ?? 0;
  const [own, other] = order < 0 ? heading.toReversed() : heading;
  const reading = `${file}: "${own}" is read as the ${sides[0].noun}s of ${sides[0].table}, and "${other}" as those of ${sides[1].table}`;
  const turned = lines.map(({ place, cells }) => ({ place, cells: cells.toReversed() }));
  const fits = turned.every(({ cells }) =>
    cells.every((cell, k) => Number(cell) <= wholeAxis(sides[k].axis).length),
  );
  if (order === 0 && fits) session.warn(`${reading}; head the two columns x and y to settle which is which`);
  else session.note(reading);
  return order < 0 ? turned : lines;
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/\p{L}+|\d+/gu) ?? [];
}

/** For field `k` of each line, its position among the user's own rows or columns, or null if the table lacks it. */
function locate(
  session: Session,
  lines: readonly Line[],
  k: number,
  side: Members,
  notes: string[],
): (number | null)[] {
  const { table, axis, noun } = side;
  const { length, names = [] } = wholeAxis(axis);
  const cells = lines.map((line) => line.cells[k]);
  const distinct = [...new Set(cells)].filter(Boolean);
  const matches = matchNames(distinct, names);
  const refuse = (cell: string, fault: string): InputError =>
    new InputError(`${lines[cells.indexOf(cell)].place}: ${table} ${fault}`);

  if (distinct.every(isWhole) && !areNames(session, distinct, matches, side)) {
    const stray = distinct.find((cell) => Number(cell) < 1 || Number(cell) > length);
    if (stray !== undefined)
      throw refuse(stray, `has no ${noun} ${stray}; they are numbered from 1 to ${length}`);
    return cells.map((cell) => (cell === "" ? null : Number(cell) - 1));
  }
  if (matches.size === 0) {
    const cell = distinct.find((cell) => !isWhole(cell)) ?? distinct[0];
    const remedy = `write ${names.length > 0 ? "its names throughout, or " : ""}numbers from 1`;
    throw refuse(cell, `has no ${noun} named "${cell}"; ${remedy}`);
  }
  const join = joinNames(names, distinct, { byName: true }) as Join;
  // A list of pairs is not expected to cover the table, so how much of it was matched is no news.
  notes.push(...join.notes.slice(1).map((note) => `for ${table}, ${note}`));
  const positions = new Map<string, number>();
  for (const [position, index] of join.positions.entries()) {
    if (index === null) continue;
    const cell = distinct[index];
    if (positions.has(cell)) throw refuse(cell, `has several ${noun}s named "${cell}"; use numbers, from 1`);
    positions.set(cell, position);
  }
  return cells.map((cell) => positions.get(cell) ?? null);
}

/** Whether whole numbers are names, given that the table has these of them among its own. A doubt is told. */
function areNames(
  session: Session,
  cells: readonly string[],
  matches: ReadonlyMap<string, string>,
  { table, axis, noun }: Members,
): boolean {
  const { length, names = [] } = wholeAxis(axis);
  const found = [...matches].filter(([, name]) => isWhole(name));
  if (found.length === 0 || found.every(([cell, name]) => names[Number(cell) - 1] === name)) return false;
  const arePositions = cells.every((cell) => Number(cell) >= 1 && Number(cell) <= length);
  if (!arePositions) return true;
  const numbering = names.every((name, k) => name === `${k}`);
  const byName = numbering ? found.length === cells.length : 2 * found.length > cells.length;
  session.warn(
    `the ${noun}s of ${table} are named by numbers, ${
      byName
        ? "so the pairs are read as those names, not as positions"
        : "but it lacks some that the pairs have, so they are read as positions from 1"
    }`,
  );
  return byName;
}
