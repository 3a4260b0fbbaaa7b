// What programs write above a table, in forms other than # comments.
import type { Text } from "./source.ts";

/** GEO's series matrix and SOFT files: !Series_title, ^DATASET = GDS507. */
const GEO = /^"?(![a-z]+_\w|\^[a-z]+ ?=)/i;
export const GEO_END = /^!\w+_table_end$/i;
/** KONECT's comments. "% fat,% water" is a header. */
const PERCENT = /^%([ %\t]|$)/;

export interface Preamble {
  readonly lines: number;
  /** Where the table starts. */
  readonly end: number;
}

export function readPreamble(text: Text, start: number): Preamble {
  let preamble: Preamble = { lines: 0, end: start };
  let kind: RegExp | undefined;
  for (let at = start, lines = 1; at < text.length; lines++) {
    const { line, next } = text.line(at, 1000);
    at = next;
    const found = [GEO, PERCENT].find((pattern) => pattern.test(line));
    if (found === PERCENT && kind === undefined && isAsWide(line, text.line(at, 1000).line)) break;
    if (found) {
      kind = found === PERCENT ? (kind ?? found) : found;
      preamble = { lines, end: at };
    } else if (!/^[\s,;]*$/.test(line) && !(kind === GEO && line.startsWith("#")) && !line.startsWith("%"))
      break;
  }
  return preamble;
}

/** Whether a line has a comma, a semicolon or a tab, and the next is a row with as many. */
function isAsWide(line: string, next: string): boolean {
  const fits = (mark: string): boolean =>
    line.includes(mark) && line.split(mark).length === next.split(mark).length;
  return !/^%/.test(next) && [",", ";", "\t"].some(fits);
}
