import type { Listing, Outcome } from "@coot/report/outcome";
import { type Cell, formatCell, shorten } from "@coot/report/text";

const LISTED_ROWS = 10;
const WIDEST_CELL = 64;

/** The readable summary: the facts, then the top of each listing. */
export function summarise(outcome: Outcome): string {
  const blocks = [
    [printable(outcome.title), ...alignColumns(outcome.facts)],
    ...outcome.listings().map(listingLines),
  ];
  return `${blocks.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

/** Keeps a name from a file from acting on the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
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
