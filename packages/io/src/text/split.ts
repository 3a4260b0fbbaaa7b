// The cells of a row of delimited text, quoted as in RFC 4180. A quote that does not close its field is plain text.
import { checkCellLength, checkSize, LIMITS } from "../limits.ts";

export function splitCells(row: string, delimiter: string): string[] {
  if (row.includes('"')) return splitQuoted(row, delimiter).cells;
  const most = LIMITS.side + 1;
  const cells = delimiter === " " ? row.trim().split(/[ \t]+/, most) : row.split(delimiter, most);
  checkSize(1, cells.length);
  return cells.map((cell) => cell.trim());
}

/** The cells of the text's first row, where the row ends, and whether a quote in it is still open when the text ends. */
export function splitQuoted(
  text: string,
  delimiter: string,
): { cells: string[]; end: number; open: boolean } {
  const endsRow = (k: number): boolean => k >= text.length || text[k] === "\n";
  const endsCell = (k: number): boolean =>
    endsRow(k) || text.startsWith(delimiter, k) || (delimiter === " " && text[k] === "\t");
  const skipPadding = (from: number): number => {
    let k = from;
    while (text[k] === " " || text[k] === "\xa0" || (text[k] === "\t" && delimiter !== "\t")) k++;
    return k;
  };
  const cells: string[] = [];
  let open = false;
  for (let at = skipPadding(0); ; ) {
    const close = text[at] === '"' ? closingQuote(text, at) : -1;
    open ||= text[at] === '"' && close < 0;
    let end = delimiter === " " ? close + 1 : skipPadding(Math.max(close + 1, at));
    if (close >= 0 && endsCell(end)) {
      checkCellLength(close - at);
      cells.push(
        text
          .slice(at + 1, close)
          .replaceAll('""', '"')
          .trim(),
      );
    } else {
      for (end = at; !endsCell(end); ) end++;
      cells.push(text.slice(at, end).trim());
    }
    checkSize(1, cells.length);
    if (endsRow(end)) return { cells, end, open };
    at = skipPadding(end + delimiter.length);
    if (delimiter === " " && endsRow(at)) return { cells, end: at, open };
  }
}

/** The next quote that is not doubled, or -1. */
function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}
