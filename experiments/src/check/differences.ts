import type { Arrays, Cell, Row } from "../runner/types.ts";

/** Rows keep six significant digits. This allows the last to round the other way on another machine, and no more. */
const RELATIVE = 1.5e-5;
const ABSOLUTE = 1e-12;

function agree(committed: Cell, fresh: Cell): boolean {
  if (typeof committed !== "number" || typeof fresh !== "number") return committed === fresh;
  if (Number.isInteger(committed) && Number.isInteger(fresh)) return committed === fresh;
  return Math.abs(committed - fresh) <= ABSOLUTE + RELATIVE * Math.max(Math.abs(committed), Math.abs(fresh));
}

function keysOf(...records: object[]): string[] {
  return [...new Set(records.flatMap((record) => Object.keys(record)))];
}

/** One sentence for each column that differs, `seconds` apart. */
export function rowDifferences(committed: Row, fresh: Row): string[] {
  return keysOf(committed, fresh)
    .filter((column) => column !== "seconds" && !agree(committed[column] ?? null, fresh[column] ?? null))
    .map((column) => `${column} is now ${fresh[column]}, committed as ${committed[column]}`);
}

/** One sentence for each array that differs. */
export function arrayDifferences(committed: Arrays, fresh: Arrays): string[] {
  return keysOf(committed, fresh)
    .filter((name) => {
      const [before, now] = [committed[name] ?? [], fresh[name] ?? []];
      return before.length !== now.length || before.some((entry, k) => !agree(entry, now[k]));
    })
    .map((name) => `the array ${name} differs`);
}
