// Printing every digit of every mass takes longer than the solve. This writes a large dense plan in short numbers.
import type { Plan } from "@coot/core";
import { rowOf } from "@coot/core/internal/matrix";
import { writeCsv } from "@coot/io";
import { type Axis, indicesInTable, nameOf, wholeAxis } from "../axis.ts";

/** Rounding moves no row's total, and no column's, by more than this share of it. */
const ERROR = 1e-4;
/** The digits of a whole number up to this are found by integer arithmetic. */
const MOST_UNITS = 2 ** 31 - 1;
const [COMMA, ZERO] = [44, 48];

export function matrixHeader(columns: Axis): string[] {
  const all = wholeAxis(columns);
  return ["", ...Array.from({ length: all.length }, (_, j) => nameOf(all, j))];
}

/** The plan as CSV lines, header first. Each mass is a whole number of one small unit, as in `24070e-10`, and may round to 0. */
export function* roundedRows(plan: Plan, rows: Axis, columns: Axis): Iterable<string> {
  yield writeCsv([matrixHeader(columns)]);
  const matrix = plan.toMatrix();
  const least = Math.min(leastMean(plan.rowSums(), plan.columns), leastMean(plan.columnSums(), plan.rows));
  const exponent = Math.max(-300, Math.min(0, Math.floor(Math.log10(2 * ERROR * least))));
  const suffix = new TextEncoder().encode(`e${exponent}`);
  const order = Int32Array.from(indicesInTable(columns), (j) => j ?? -1);
  const line = new Uint8Array(32 * order.length);
  const [decoder, allRows] = [new TextDecoder(), wholeAxis(rows)];
  for (const [position, i] of indicesInTable(rows).entries()) {
    const masses = i === null ? new Float64Array(matrix.columns) : rowOf(matrix, i);
    const length = writeMasses(line, masses, order, 10 ** -exponent, suffix);
    const name = writeCsv([[nameOf(allRows, position)]]).slice(0, -1);
    yield `${name}${decoder.decode(line.subarray(0, length))}\n`;
  }
}

/** The least mean entry of the lines that have mass. */
function leastMean(totals: Float64Array, length: number): number {
  return totals.reduce((least, total) => (total > 0 ? Math.min(least, total) : least), Infinity) / length;
}

/** Writes a comma and a mass for each entry of `order`, and returns the number of bytes. */
function writeMasses(
  line: Uint8Array,
  masses: Float64Array,
  order: Int32Array,
  unitsPerMass: number,
  suffix: Uint8Array,
): number {
  let at = 0;
  for (let k = 0; k < order.length; k++) {
    line[at++] = COMMA;
    const mass = order[k] < 0 ? 0 : masses[order[k]];
    const units = mass * unitsPerMass + 0.5;
    if (units < 1) line[at++] = ZERO;
    else if (units > MOST_UNITS) for (const character of `${mass}`) line[at++] = character.charCodeAt(0);
    else {
      for (let rest = units | 0; rest > 0; rest = (rest / 10) | 0) at++;
      for (let rest = units | 0, digit = at; rest > 0; rest = (rest / 10) | 0)
        line[--digit] = ZERO + (rest % 10);
      for (let s = 0; s < suffix.length; s++) line[at++] = suffix[s];
    }
  }
  return at;
}
