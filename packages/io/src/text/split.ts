import type { Row } from "../grid/types.ts";
import { checkCellLength, checkSize, LIMITS } from "../limits.ts";
import { places } from "../messages.ts";

/** The rows of delimited text, quoted as in RFC 4180. A quote that does not close its field is plain text. */
export function splitRows(text: string, delimiter: string, firstLine: number, notes: string[]): Row[] {
  const rows: Row[] = [];
  const hollow: number[] = [];
  const folded: number[] = [];
  // Finds a character that is not white space, a quote or the delimiter.
  const content = new RegExp(`[^\\s"\\u{${delimiter.codePointAt(0)?.toString(16)}}]`, "u");
  for (let at = 0, line = firstLine, seen = 0; at < text.length; line++) {
    if (text[at] === "\n") {
      at++;
      continue;
    }
    const start = line;
    let source = text.slice(at, endOfLine(text, at));
    const end = source.includes('"') ? scanRow(text, at, delimiter).end : at + source.length;
    if (end > at + source.length) {
      source = text.slice(at, end);
      for (let k = source.indexOf("\n"); k >= 0; k = source.indexOf("\n", k + 1)) line++;
      folded.push(start);
    }
    if (content.test(source)) rows.push(new TextRow(start, source, delimiter));
    else if (source.trim() !== "") hollow.push(start);
    checkSize(++seen, 1);
    at = end + 1;
  }
  if (hollow.length > 0) notes.push(`passed over ${places("line", hollow)}, where every cell is empty`);
  if (folded.length > 0) notes.push(`a quoted cell runs over several lines, from ${places("line", folded)}`);
  return rows;
}

class TextRow implements Row {
  readonly line: number;
  private readonly source: string;
  private readonly delimiter: string;

  constructor(line: number, source: string, delimiter: string) {
    this.line = line;
    this.source = source;
    this.delimiter = delimiter;
  }

  get lead(): string {
    return this.source.trimStart().slice(0, 2);
  }

  cells(): string[] {
    const { source, delimiter } = this;
    if (source.includes('"')) return scanRow(source, 0, delimiter).cells;
    const most = LIMITS.side + 1;
    const cells = delimiter === " " ? source.trim().split(/[ \t]+/, most) : source.split(delimiter, most);
    checkSize(1, cells.length);
    return cells.map((cell) => cell.trim());
  }

  marks(): { first: boolean; last: boolean } {
    return { first: this.lead.startsWith('"'), last: this.source.trimEnd().endsWith('"') };
  }
}

export function endOfLine(text: string, at: number): number {
  const end = text.indexOf("\n", at);
  return end < 0 ? text.length : end;
}

/** The cells of the row that starts at `start`, and where it ends. */
function scanRow(text: string, start: number, delimiter: string): { cells: string[]; end: number } {
  const endsRow = (k: number): boolean => k >= text.length || text[k] === "\n";
  const endsCell = (k: number): boolean =>
    endsRow(k) || text[k] === delimiter || (delimiter === " " && text[k] === "\t");
  const skipPadding = (from: number): number => {
    let k = from;
    while (text[k] === " " || text[k] === "\xa0" || (text[k] === "\t" && delimiter !== "\t")) k++;
    return k;
  };
  const cells: string[] = [];
  for (let at = skipPadding(start); ; ) {
    const close = text[at] === '"' ? closingQuote(text, at) : -1;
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
    if (endsRow(end)) return { cells, end };
    at = skipPadding(end + 1);
    if (delimiter === " " && endsRow(at)) return { cells, end: at };
  }
}

/** The next quote that is not doubled, or -1. */
function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}
