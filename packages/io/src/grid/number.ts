import type { Cell } from "./types.ts";

export type Decimal = "point" | "comma";

const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** Thousands are set apart by the other mark, a space or an apostrophe; in India, 12,34,567. */
const GROUPED: Readonly<Record<Decimal, RegExp>> = {
  point: /^[+-]?[1-9](\d{0,2}([,\s'’])\d{3}(\2\d{3})*|\d?(,\d\d)+,\d{3})(\.\d*)?$/,
  comma: /^[+-]?[1-9]\d{0,2}([.\s'’])\d{3}(\1\d{3})*(,\d*)?$/,
};
const MISSING =
  /^(|[-–—.?]|--|\.\.|\\N|na|n\.a\.|n\/a|<na>|[+-]?nan|null|none|missing|#[a-z/0]+[!?]|#n\/a)$/i;
/** Longer than the 309 digits of the largest double, written out with decimals. */
const LONGEST = 1100;
const [COMMA, MINUS, POINT, ZERO] = [...",-.0"].map((character) => character.charCodeAt(0));

/** The value of a trimmed cell, or NaN. */
export function parseNumber(text: string, decimal: Decimal): number {
  const short = parseShort(text, decimal === "point" ? POINT : COMMA);
  if (short !== undefined) return short;
  if (text.length > LONGEST) return Number.NaN;
  if (decimal === "point" && PLAIN.test(text)) return Number(text);
  // Word processors write a true minus or a dash, and Fortran writes 1.5D+03.
  let plain = text.replace(/[−–]/g, "-").replace(/(?<=\d)d(?=[+-]\d+$)/i, "e");
  if (/^[+-]?(inf|infinity|∞)$/i.test(plain)) return plain.startsWith("-") ? -Infinity : Infinity;
  if (GROUPED[decimal].test(plain)) plain = plain.replace(decimal === "point" ? /[,\s'’]/g : /[.\s'’]/g, "");
  if (decimal === "comma") plain = plain.includes(".") ? "" : plain.replace(",", ".");
  return PLAIN.test(plain) ? Number(plain) : Number.NaN;
}

/** The common case, like -12.5. Up to 15 digits and their power of ten are exact, so one division rounds rightly. */
function parseShort(text: string, mark: number): number | undefined {
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  if (text.length === start || text.length > start + 15) return undefined;
  let digits = 0;
  let scale = 0;
  for (let k = start; k < text.length; k++) {
    const code = text.charCodeAt(k);
    if (code >= ZERO && code <= ZERO + 9) {
      digits = 10 * digits + (code - ZERO);
      scale *= 10;
    } else if (code === mark && scale === 0 && k > start) scale = 1;
    else return undefined;
  }
  return (start === 0 ? digits : -digits) / (scale || 1);
}

/** The value under either decimal mark: enough to tell a table's layout. */
export function looseValue(cell: Cell = ""): number {
  if (typeof cell === "number") return cell;
  const value = parseNumber(cell, "point");
  return Number.isNaN(value) ? parseNumber(cell, "comma") : value;
}

export function isNumber(cell: Cell | undefined): boolean {
  return !Number.isNaN(looseValue(cell));
}

/** Empty, or one of the usual marks for a missing value. */
export function isMissing(cell: Cell = ""): boolean {
  return typeof cell === "string" && MISSING.test(cell);
}

/** 1 for True and 0 for False, in any case. */
export function booleanOf(cell: Cell | undefined): number | undefined {
  const word = typeof cell === "string" && cell.length < 6 ? cell.toLowerCase() : "";
  return word === "true" ? 1 : word === "false" ? 0 : undefined;
}

export function isText(cell: Cell | undefined): boolean {
  return !isMissing(cell) && !isNumber(cell);
}

/** A whole number, written with no decimals. */
export function isWhole(cell: Cell = ""): boolean {
  return /^[+-]?\d+$/.test(String(cell));
}
