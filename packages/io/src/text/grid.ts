import type { Grid, Rows } from "../grid/types.ts";
import { count, quote } from "../messages.ts";
import type { FileOptions } from "../types.ts";
import { DELIMITERS, detectDelimiter, type ListHint, NO_DELIMITER } from "./delimiter.ts";
import { findRows } from "./lines.ts";
import { GEO_END, readPreamble } from "./preamble.ts";
import { LF, type Text } from "./source.ts";

export function gridOfText(text: Text, options: FileOptions, notes: string[], list?: ListHint): Grid {
  const { skip = 0, delimiter: given } = options;
  let { start } = text;
  for (let k = 0; k < skip && start < text.length; k++) start = text.find(LF, start) + 1;
  if (skip > 0) notes.push(`skipped ${count(skip, "line")}`);
  // Excel's way for a file to state its delimiter.
  const first = text.line(start, 1000);
  const stated = /^"?sep=([^\n\w])"?[ ,;]*$/i.exec(first.line)?.[1];
  if (stated) start = first.next;
  const { lines, end } = readPreamble(text, start);
  if (lines > 0) notes.push(`passed over a preamble of ${count(lines, "line")}`);
  const delimiter =
    given === undefined ? (stated ?? detectDelimiter(text, end, list)) : (DELIMITERS[given] ?? given);
  const word = Object.keys(DELIMITERS).find((key) => DELIMITERS[key] === delimiter);
  notes.push(delimiter === NO_DELIMITER ? "one column" : `${word ?? quote(delimiter)}-separated`);
  const rows = findRows(text, end, skip + lines + (stated ? 2 : 1), delimiter, notes);
  return { rows: withoutEnding(rows), delimiter };
}

/** Without the line that closes GEO's table. */
function withoutEnding(rows: Rows): Rows {
  let end = rows.length;
  while (end > 0 && GEO_END.test(String(rows.at(end - 1)?.cells()[0]))) end--;
  return rows.slice(0, end);
}
