import { InputError } from "@coot/core";
import { flag, quote } from "../messages.ts";
import type { FileOptions } from "../types.ts";
import { type Decimal, isMissing, isNumber, parseNumber } from "./number.ts";
import type { Cell } from "./types.ts";

interface Setting extends Pick<FileOptions, "decimal" | "spellFlag"> {
  readonly delimiter: string | undefined;
  /** Every cell that should be a number. Walked only when a point or a comma is first met. */
  cells(): Iterable<Cell>;
  /** Lets so many cells settle the mark, if none of them proves it. Later ones may then overturn it. */
  readonly patience?: number;
}

export function describeMissing(cell: Cell): string {
  return cell === "" ? "the cell is empty" : `${quote(cell)} is a missing value`;
}

/** Reads the numbers of one file, all with one decimal mark. */
export class NumberReader {
  private readonly setting: Setting;
  private readonly notes: string[];
  private grouped = false;
  private presumed = false;
  private undecidable = false;
  decimal: Decimal | undefined;
  /** Whether a cell has cast doubt on a mark that was only presumed. The cells must then be read again. */
  overturned = false;

  constructor(setting: Setting, notes: string[]) {
    this.setting = setting;
    this.notes = notes;
    this.decimal = setting.decimal;
  }

  /** The cell's value, or NaN. */
  read(cell: Cell): number {
    if (typeof cell === "number") return cell;
    if (this.decimal === undefined) {
      if (!/[.,]/.test(cell)) return parseNumber(cell, "point");
      if (this.undecidable || !isNumber(cell)) return Number.NaN;
      this.decimal = this.detect();
      this.undecidable = this.decimal === undefined;
      if (this.decimal === undefined) return Number.NaN;
      if (this.decimal === "comma") this.notes.push("decimal commas");
    }
    const value = parseNumber(cell, this.decimal);
    const otherMark = cell.includes(this.decimal === "point" ? "," : ".");
    if (this.presumed && (otherMark || Number.isNaN(value)) && isNumber(cell)) this.overturned = true;
    if (!this.grouped && otherMark && !Number.isNaN(value)) {
      this.grouped = true;
      this.notes.push(`thousands separators (${quote(cell)} is ${value})`);
    }
    return value;
  }

  /** The error for a cell whose value is not finite. `textRemedy` is for a cell of text. */
  refuse(place: string, cell: Cell, textRemedy: string): InputError {
    return new InputError(
      `${place}: ${this.explain(cell) ?? `${quote(cell)} is not a number; ${textRemedy}`}`,
    );
  }

  private explain(cell: Cell): string | undefined {
    const fill = "fill in a number, or remove its row or column";
    if (isMissing(cell)) return `${describeMissing(cell)}; ${fill}`;
    if (!isNumber(cell)) return undefined;
    const [point, comma] = (["point", "comma"] as const).map((mark) => parseNumber(String(cell), mark));
    if (Math.abs(point) === Infinity || Math.abs(comma) === Infinity)
      return `${quote(cell)} is not finite; ${fill}`;
    if (this.decimal === undefined) {
      return `${quote(cell)} could be ${point} or ${comma}; pass ${flag(this.setting, "decimal", "point")} for the first, or ${flag(this.setting, "decimal", "comma")}`;
    }
    return `${quote(cell)} is not a number with a decimal ${this.decimal}; use one decimal mark throughout, and name it with --decimal`;
  }

  /** The first cell that only one mark can read decides. If all are like 1,234, the delimiter may. */
  private detect(): Decimal | undefined {
    const seen = new Set<string>();
    const unusual = this.setting.delimiter === ";" ? "." : ",";
    let { patience = Infinity } = this.setting;
    for (const cell of this.setting.cells()) {
      this.presumed = --patience < 0 && !seen.has(unusual);
      if (this.presumed) break;
      if (typeof cell === "number" || !isNumber(cell)) continue;
      const mark = /[.,]/.exec(cell)?.[0];
      seen.add(mark ?? "whole");
      if (mark === undefined) continue;
      if (Number.isNaN(parseNumber(cell, "comma"))) return "point";
      if (Number.isNaN(parseNumber(cell, "point"))) return "comma";
    }
    // Semicolons come from the countries that write decimal commas, and points between thousands.
    if (this.setting.delimiter !== ";") return seen.has(",") ? undefined : "point";
    if (!seen.has(".")) return "comma";
    return seen.size === 1 ? "point" : undefined;
  }
}
