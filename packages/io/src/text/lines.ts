// Finds where each row of delimited text starts and ends, without decoding it.
import type { Rows } from "../grid/types.ts";
import { checkSize } from "../limits.ts";
import { places } from "../messages.ts";
import { FIELDS, TextRows } from "./rows.ts";
import { CR, LF, QUOTE, SPACE, TAB, type Text } from "./source.ts";
import { splitQuoted } from "./split.ts";

const HASH = "#".charCodeAt(0);

/** The rows from byte `from` on, but for those that are blank or hold only empty cells. */
export function findRows(
  text: Text,
  from: number,
  firstLine: number,
  delimiter: string,
  notes: string[],
): Rows {
  let index = new Int32Array(FIELDS * 64);
  let length = 0;
  const hollow: number[] = [];
  const folded: number[] = [];
  // Finds a character that is not white space, a quote or the delimiter.
  const content = new RegExp(`[^\\s"\\u{${delimiter.codePointAt(0)?.toString(16)}}]`, "u");
  const separator = delimiter.charCodeAt(0);
  let quote = -1;
  for (let start = from, line = firstLine, seen = 0; start < text.length; line++) {
    const firstOfRow = line;
    let lineEnd = text.find(LF, start);
    if (quote < start) quote = text.find(QUOTE, start);
    if (quote < lineEnd && mayEndInQuotes(text, start, lineEnd, delimiter)) {
      for (let folds = countFolds(text, start, lineEnd, delimiter); folds > 0; folds--, line++)
        lineEnd = text.find(LF, lineEnd + 1);
      if (line > firstOfRow) folded.push(firstOfRow);
    }
    const at = text.load(start, lineEnd);
    const { bytes } = text;
    const size = lineEnd - start - Number(lineEnd > start && bytes[at + lineEnd - start - 1] === CR);
    let first = at;
    while (first < at + size && (bytes[first] === SPACE || bytes[first] === TAB)) first++;
    let hashed = bytes[first] === HASH;
    while (first < at + size && (bytes[first] === QUOTE || bytes[first] === separator)) first++;
    // Nearly every row shows at once that it is not blank. The others are decoded.
    let filled = first < at + size && bytes[first] > SPACE && bytes[first] < 127;
    if (!filled && size > 0) {
      const row = text.string(start, start + size).trim();
      filled = content.test(row);
      hashed = row.startsWith("#");
      if (!filled && row !== "") hollow.push(firstOfRow);
    }
    if (size > 0) checkSize(++seen, 1);
    if (filled) {
      if (FIELDS * length === index.length) index = grown(index, (text.length - from) / (start - from));
      const k = FIELDS * length++;
      index[k] = start;
      index[k + 1] = size;
      index[k + 2] = hashed ? -firstOfRow : firstOfRow;
    }
    start = lineEnd + 1;
  }
  if (hollow.length > 0) notes.push(`passed over ${places("line", hollow)}, where every cell is empty`);
  if (folded.length > 0) notes.push(`a quoted cell runs over several lines, from ${places("line", folded)}`);
  return new TextRows(text, delimiter, index.subarray(0, FIELDS * length));
}

/** Room for the rows that the rest of the file seems to hold, if the whole is `ratio` times what has been seen. */
function grown(index: Int32Array, ratio: number): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(FIELDS * Math.ceil((index.length / FIELDS) * Math.min(16, 1.25 * ratio)));
  larger.set(index);
  return larger;
}

/** A line can end inside a quoted cell only if its last quote that is not doubled stands where a cell may start. */
function mayEndInQuotes(text: Text, start: number, end: number, delimiter: string): boolean {
  const first = text.load(start, end);
  const { bytes } = text;
  for (let k = first + end - start - 1; k >= first; k--) {
    if (bytes[k] !== QUOTE) continue;
    const last = k;
    while (k >= first && bytes[k] === QUOTE) k--;
    if ((last - k) % 2 === 0) continue;
    return k < first || bytes[k] <= SPACE || bytes[k] > 127 || bytes[k] === delimiter.charCodeAt(0);
  }
  return false;
}

/** How many line ends lie inside the quoted cells of the row at `start`. */
function countFolds(text: Text, start: number, lineEnd: number, delimiter: string): number {
  for (let end = lineEnd; ; ) {
    const some = text.string(start, end);
    const row = splitQuoted(some, delimiter);
    const quote = row.open ? text.find(QUOTE, end) : text.length;
    if (quote === text.length) return some.slice(0, row.end).split("\n").length - 1;
    // Doubling keeps a cell of many lines from being split again for each.
    end = text.find(LF, Math.max(quote, 2 * end - start));
  }
}
