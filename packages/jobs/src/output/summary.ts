import type { Listing, Outcome } from "@coot/report/outcome";
import { type Cell, formatCell, shorten } from "@coot/report/text";

const LISTED_ROWS = 10;
const WIDEST_CELL = 64;
/** A long fact is broken at spaces into lines of about this many characters. */
const FACT_LINE = /\S.{0,87}(?= |$)|\S+/gu;

/** The readable summary: the facts, then the top of each listing. */
export function summarise(outcome: Outcome): string {
  const blocks = [
    [printable(outcome.title), ...factLines(outcome.facts)],
    ...outcome.listings().map(listingLines),
  ];
  return `${blocks.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

/** Keeps a name from a file from acting on the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

function factLines(facts: Outcome["facts"]): string[] {
  const names = facts.map(([name]) => shorten(printable(name), WIDEST_CELL));
  const width = Math.max(...names.map((name) => name.length));
  return facts.flatMap(([, value], k) => {
    const lines = printable(formatCell(value)).match(FACT_LINE) ?? [""];
    return lines.map((line, n) => `  ${(n === 0 ? names[k] : "").padEnd(width)}  ${line}`.trimEnd());
  });
}

function listingLines({ title, header, rows }: Listing): string[] {
  const hidden = rows.length - LISTED_ROWS;
  return [
    printable(title),
    ...alignColumns([header, ...rows.slice(0, LISTED_ROWS)]),
    ...(hidden > 0 ? [`  … and ${hidden} more (--out DIR writes the full result)`] : []),
  ];
}

function alignColumns(rows: readonly (readonly Cell[])[]): string[] {
  const cells = rows.map((row) => row.map((cell) => shorten(printable(formatCell(cell)), WIDEST_CELL)));
  const widths = cells[0].map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  return cells.map((row) =>
    `  ${row.map((cell, column) => cell.padEnd(widths[column])).join("  ")}`.trimEnd(),
  );
}
