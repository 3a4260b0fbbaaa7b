import type { Grid } from "../grid/types.ts";
import { count, quote } from "../messages.ts";
import type { FileOptions } from "../types.ts";
import { DELIMITERS, detectDelimiter, type ListHint, NO_DELIMITER } from "./delimiter.ts";
import { endOfLine, splitRows } from "./split.ts";

export function gridOfText(text: string, options: FileOptions, notes: string[], list?: ListHint): Grid {
  const { skip = 0, delimiter: given } = options;
  let start = 0;
  for (let k = 0; k < skip && start < text.length; k++) start = endOfLine(text, start) + 1;
  if (skip > 0) notes.push(`skipped ${count(skip, "line")}`);
  // Excel's way for a file to state its delimiter.
  const [statement = "", stated] = /^"?sep=([^\n\w])"?[ ,;]*\n/i.exec(text.slice(start, start + 1000)) ?? [];
  const body = text.slice(start + statement.length);
  const delimiter =
    given === undefined ? (stated ?? detectDelimiter(body, list)) : (DELIMITERS[given] ?? given);
  const word = Object.keys(DELIMITERS).find((key) => DELIMITERS[key] === delimiter);
  notes.push(delimiter === NO_DELIMITER ? "one column" : `${word ?? quote(delimiter)}-separated`);
  return { rows: splitRows(body, delimiter, skip + (stated ? 2 : 1), notes), delimiter };
}
