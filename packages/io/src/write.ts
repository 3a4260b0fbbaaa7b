import { parseNumber } from "./grid/number.ts";

/**
 * CSV text, one line for each row. Numbers keep every digit, and null is written `?`.
 * Text that a spreadsheet would run as a formula gets a leading apostrophe, which the readers take off again.
 */
export function writeCsv(rows: Iterable<readonly (string | number | null)[]>): string {
  let text = "";
  for (const row of rows) text += `${row.map(writeCell).join(",")}\n`;
  return text;
}

function writeCell(cell: string | number | null): string {
  if (typeof cell !== "string") return String(cell ?? "?");
  const risky = /^'*\s*[=+\-@]/.test(cell) && !Number.isFinite(parseNumber(cell, "point"));
  const text = risky ? `'${cell}` : cell;
  // Semicolons and tabs are quoted too: a spreadsheet may split on them, and start a cell at what follows.
  return /[",;\t\r\n]|^[\s#]|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Takes off the apostrophe that `writeCsv` puts before a formula. */
export function unguard(text: string): string {
  return /^'+\s*[=+\-@]/.test(text) ? text.slice(1) : text;
}
