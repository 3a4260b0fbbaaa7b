// Tells a column of text from a column of numbers with faults in it.
import { booleanOf, isMissing, isNumber, isText } from "./number.ts";
import type { Cell } from "./types.ts";

const AMOUNT = /^[(<>~≤≥+-]?[$€£¥]?\s?-?[\d.,]{1,30}(\s?[%$€£¥)]|\s[a-zµ°/]{1,4})?$/i;
/** Dates and section numbers, such as 31.01.2024 or 1.2.3, and lists such as 2,14,29. */
const SEQUENCE = /^\d+((\.\d+){2,}|(,\d+){2,})$/;
/** So many different values are enough to judge a column by. */
const ENOUGH = 13;

/** Amounts such as 12%, $5, 2 kg or <0.1 are not words but numbers gone wrong. */
function isAmount(text: string): boolean {
  return AMOUNT.test(text) && !SEQUENCE.test(text);
}

export function isMostlyNames(cells: readonly Cell[]): boolean {
  return 2 * cells.filter((cell) => isText(cell) && !isAmount(String(cell))).length > cells.length;
}

/** The cells of one column that are neither numbers nor missing. */
export class Words {
  count = 0;
  private amounts = 0;
  private readonly distinct = new Set<string>();

  add(text: string): void {
    this.count++;
    if (isAmount(text)) this.amounts++;
    if (this.distinct.size < ENOUGH) this.distinct.add(text);
  }

  /** Whether the column is text, given how many numbers it has too. */
  outweigh(numbers: number): boolean {
    const words = this.count - this.amounts;
    const kinds = this.distinct.size;
    // Amounts that repeat with no number among them, such as <40 and >40, are categories.
    if (numbers === 0) return 5 * words >= this.count || (kinds < ENOUGH && this.count >= 8 * kinds);
    // One word among numbers, such as "ND", more likely marks missing values, however often it stands there.
    if (kinds === 1 || 2 * words < this.count) return false;
    // Codes such as ticket numbers are often numbers, and often not.
    return words > numbers || (kinds >= 5 && 10 * words >= this.count + numbers);
  }
}

/** Whether some cells of a column show beyond doubt that it is text. */
export function isPlainlyText(cells: readonly Cell[]): boolean {
  const words = new Words();
  for (const cell of cells) {
    if (isNumber(cell)) return false;
    if (!isMissing(cell) && booleanOf(cell) === undefined) words.add(String(cell));
  }
  return 2 * words.count > cells.length && words.outweigh(0);
}
