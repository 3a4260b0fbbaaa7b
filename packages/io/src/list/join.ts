// The one way in which the entries of a side file find the rows, or the columns, of their table.
import { InputError } from "@coot/core";
import { matchNames } from "@coot/core/internal/names";
import { countsFrom, nameOf } from "../grid/cells.ts";
import { isWhole } from "../grid/number.ts";
import { count, listSome, quote } from "../messages.ts";

export interface Join {
  /** For each of the table's names, its position in the file, or null if the file lacks it. */
  readonly positions: (number | null)[];
  /** The positions in the file of the names that the table lacks. */
  readonly passedOver: number[];
  /** Short phrases: how much of the table was matched, then what was respelt or passed over, if anything. */
  readonly notes: string[];
}

interface JoinOptions {
  /** Whether the entries at two positions of the file are the same, in which case they may share a name. */
  readonly agree?: (first: number, second: number) => boolean;
  /** The file's names are known to be names, even if they look like line numbers or few of them match. */
  readonly byName?: boolean;
}

/**
 * Finds a table's names among those of a file that goes with it. The file may have them in any order, respelt, and with
 * some missing or added. Returns undefined if the file must go by position, because either has no names or merely
 * numbers its lines. Names that disagree throw an InputError, and so does a name that the file repeats.
 */
export function joinNames(
  tableNames: readonly string[] | undefined,
  fileNames: readonly string[] | undefined,
  { agree = () => false, byName = false }: JoinOptions = {},
): Join | undefined {
  if (!tableNames || !fileNames) return undefined;
  const [wanted, found] = [tableNames, fileNames].map((names) => names.map(nameOf));
  if (wanted.length === found.length && wanted.every((name, k) => name === found[k]))
    return { positions: [...wanted.keys()], passedOver: [], notes: ["matched by name"] };

  const matches = matchNames(wanted, found);
  const used = new Set(matches.values());
  const passedOver = [...found.keys()].filter((k) => !used.has(found[k]));
  if (!byName && passedOver.length > 0 && wanted.some((name) => !matches.has(name))) {
    const numbered = isNumbering(found) || (isNumbering(wanted) && matches.size === 0);
    if (numbered && wanted.length === found.length) return undefined;
    if (matches.size === 0) throw disagreement("none of its names is one of the table's", wanted, found);
    // One may count from 0 and the other from 1, and then every match would be wrong.
    if ((isNumbering(wanted) && found.every(isWhole)) || isNumbering(found))
      throw disagreement("it numbers its entries differently from the table", wanted, found);
  }

  const positions = positionsOf(
    wanted.map((name) => matches.get(name)),
    found,
    agree,
  );
  const matched = positions.filter((position) => position !== null).length;
  const notes = [
    matched === wanted.length
      ? "matched by name"
      : `matched ${matched} of the table's ${wanted.length} names`,
  ];
  const respelt = [...matches].filter(([name, spelling]) => name !== spelling);
  if (respelt.length > 0) {
    const [name, spelling] = respelt[0].map(quote);
    notes.push(`matched ${count(respelt.length, "name")} across spellings (${spelling} is ${name})`);
  }
  if (passedOver.length > 0) {
    const absent = someOf(passedOver.map((k) => found[k]));
    notes.push(`passed over ${count(passedOver.length, "name")} that the table lacks (${absent})`);
  }
  return { positions, passedOver, notes };
}

export function disagreement(cause: string, wanted: readonly string[], found: readonly string[]): InputError {
  return new InputError(
    `${cause}: it has ${someOf(found)}, and the table has ${someOf(wanted)}. Check that it belongs to this table; ` +
      "use the table's names, or remove the names to go by position",
  );
}

/** R and pandas number the lines that have no names: from 1 and from 0. */
export function isNumbering(names: readonly string[]): boolean {
  return countsFrom(names, 0) || countsFrom(names, 1);
}

function someOf(names: readonly string[]): string {
  return listSome(names.map(quote), 3);
}

/** Where each wanted name stands. The copies of a name go to the table's copies in turn, if both keep the same order. */
function positionsOf(
  wanted: readonly (string | undefined)[],
  found: readonly string[],
  agree: (first: number, second: number) => boolean,
): (number | null)[] {
  const [present, shared] = [wanted.filter((name) => name !== undefined), new Set(wanted)];
  const lines = [...found.keys()].filter((k) => shared.has(found[k]));
  if (lines.length === present.length && lines.every((line, k) => found[line] === present[k])) {
    let next = 0;
    return wanted.map((name) => (name === undefined ? null : lines[next++]));
  }
  const firstLines = new Map<string | undefined, number>();
  for (const line of lines) {
    const first = firstLines.get(found[line]);
    if (first === undefined) firstLines.set(found[line], line);
    else if (!agree(first, line))
      throw new InputError(`its name ${quote(found[line])} is given twice; keep one of the two entries`);
  }
  return wanted.map((name) => firstLines.get(name) ?? null);
}
