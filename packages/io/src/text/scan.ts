// The fast way through a row: from its bytes straight to the matrix. Whatever is unusual is left to `splitCells`.
import { AS_TEXT, MARGIN, type Scan, UNUSED } from "../grid/types.ts";
import { POWERS, storeDecimal } from "./float.ts";
import { decodeUtf8 } from "./source.ts";

const TAB = 9;
const SPACE = 32;
const QUOTE = 34;
const PLUS = 43;
const COMMA = 44;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const NINE = 57;
const LETTER_E = 101;
const LONGEST_CELL = 1_000_000;

/**
 * Reads the row from `start` up to `end`, where a line end must follow. Returns false if it has the wrong number of
 * cells, or quotes other than one pair around a cell.
 */
export function scanRow(
  bytes: Uint8Array,
  start: number,
  end: number,
  delimiter: string,
  scan: Scan,
): boolean {
  const separator = delimiter.charCodeAt(0);
  if (separator > 127) return false;
  const { slots, values, offset } = scan;
  const spaced = separator === SPACE;
  const padding = separator === TAB ? SPACE : TAB;
  const given = scan.decimal === "point" ? POINT : scan.decimal === "comma" ? COMMA : -1;
  const mark = given === separator ? -1 : given;
  let plain = delimiter.length === 1;
  // The column and the text of each cell for `scan.take`, which must see nothing of a row that proves irregular.
  let others: (number | string)[] | undefined;
  let column = 0;
  cells: for (let at = start; ; ) {
    // Most cells are a short number with the delimiter right after it. This loop takes a run of them.
    while (plain && column < slots.length && slots[column] >= 0) {
      const negative = bytes[at] === MINUS;
      const first = negative ? at + 1 : at;
      let k = first;
      let digits = 0;
      let byte = bytes[k];
      for (; byte >= ZERO && byte <= NINE; byte = bytes[++k]) digits = (10 * digits + byte - ZERO) | 0;
      const point = k;
      if (byte === mark)
        for (byte = bytes[++k]; byte >= ZERO && byte <= NINE; byte = bytes[++k])
          digits = (10 * digits + byte - ZERO) | 0;
      if ((byte !== separator && k !== end) || point === first || k - first > 9) break;
      const value = k === point ? digits : digits / POWERS[k - point - 1];
      values[offset + slots[column++]] = negative ? -value : value;
      at = k + 1;
      if (k === end) break cells;
    }
    while (bytes[at] === SPACE || bytes[at] === padding) at++;
    if (spaced && at >= end) break;
    const slot = column < slots.length ? slots[column] : MARGIN;
    const quoted = bytes[at] === QUOTE;
    const from = quoted ? at + 1 : at;
    const stop = slot < 0 ? -1 : scanNumber(bytes, from, quoted ? given : mark, values, offset + slot);
    if (stop >= 0 && !quoted && bytes[stop] === separator && delimiter.length === 1) {
      // After one long number, more are likely.
      plain &&= stop - from < 12;
      at = stop + 1;
      column++;
      continue;
    }

    let to = Math.max(from, stop);
    if (quoted) while (to < end && bytes[to] !== QUOTE) to++;
    else while (to < end && bytes[to] !== separator && !(spaced && bytes[to] === TAB)) to++;
    if ((quoted && to === end) || to - from > LONGEST_CELL) return false;
    at = quoted ? to + 1 : to;
    if (!spaced) while (bytes[at] === SPACE || bytes[at] === padding) at++;
    if (at < end && bytes[at] !== separator && !(spaced && bytes[at] === TAB)) return false;
    if (at < end && delimiter.length > 1 && bytes[++at] !== separator) return false;
    // `splitCells` takes a no-break space for padding, and trims other white space off the ends of a row.
    if (
      !quoted &&
      (bytes[from] === 0xc2 || (spaced && to > from && (bytes[from] > 127 || bytes[from] < SPACE)))
    )
      return false;
    while (to > from && bytes[to - 1] === SPACE) to--;

    if (slot === MARGIN && to > from) return false;
    if (slot >= 0 && isPlainlyMissing(bytes, from, to)) values[offset + slot] = Number.NaN;
    else if (slot === AS_TEXT || (slot !== UNUSED && slot !== MARGIN && to !== stop)) {
      others ??= [];
      const cell = decodeUtf8(bytes, from, to).trim();
      others.push(column, quoted && cell.includes("\r") ? cell.replaceAll("\r\n", "\n") : cell);
    }
    column++;
    if (at++ >= end) break;
  }
  if (column < slots.length) return false;
  if (others) for (let k = 0; k < others.length; k += 2) scan.take(others[k] as number, others[k + 1]);
  return true;
}

/** Writes a number such as -12.5 or 1.25e-03 to `values[index]`, and returns where it stops. -1 if there is none. */
function scanNumber(
  bytes: Uint8Array,
  start: number,
  mark: number,
  values: Float64Array,
  index: number,
): number {
  const negative = bytes[start] === MINUS;
  const first = negative ? start + 1 : start;
  let at = first;
  // The digits, as `high` followed by `lowDigits` more in `low`. `high` takes nine, which fit an integer register.
  let high = 0;
  let low = 0;
  let point = -1;
  let byte = bytes[at];
  for (; high < 1e8; byte = bytes[++at]) {
    if (byte >= ZERO && byte <= NINE) high = (10 * high + byte - ZERO) | 0;
    else if (byte === mark && point < 0) point = at;
    else break;
  }
  const rest = at;
  for (; ; byte = bytes[++at]) {
    if (byte >= ZERO && byte <= NINE) low = 10 * low + (byte - ZERO);
    else if (byte === mark && point < 0) point = at;
    else break;
  }
  const lowDigits = at - rest - (point >= rest ? 1 : 0);
  if (at - first === (point < 0 ? 0 : 1) || lowDigits > 15 || at - first > 400) return -1;
  let exponent = point < 0 ? 0 : point + 1 - at;
  if ((bytes[at] | 32) === LETTER_E) {
    const sign = bytes[++at] === MINUS ? -1 : 1;
    if (sign < 0 || bytes[at] === PLUS) at++;
    const digits = at;
    let power = 0;
    for (; bytes[at] >= ZERO && bytes[at] <= NINE; at++) power = 10 * power + (bytes[at] - ZERO);
    if (at === digits || at - digits > 3) return -1;
    exponent += sign * power;
  }
  if (!storeDecimal(values, index, high, low, lowDigits, exponent)) return -1;
  if (negative) values[index] = -values[index];
  return at;
}

/** Empty, NA or NaN, in any case. */
function isPlainlyMissing(bytes: Uint8Array, start: number, end: number): boolean {
  const size = end - start;
  if (size !== 2 && size !== 3) return size === 0;
  return (
    (bytes[start] | 32) === 110 &&
    (bytes[start + 1] | 32) === 97 &&
    (size === 2 || (bytes[start + 2] | 32) === 110)
  );
}
