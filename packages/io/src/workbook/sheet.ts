import { InputError } from "@coot/core";
import type { Archive } from "../archive/zip.ts";
import { placeOf } from "../grid/cells.ts";
import type { Cell, Row } from "../grid/types.ts";
import { checkSize } from "../limits.ts";
import { damaged, places } from "../messages.ts";
import { type Attributes, RichText, visit } from "./xml.ts";

/** What the cells of every sheet refer to. */
export interface Lookups {
  readonly strings: readonly string[];
  readonly dateStyles: readonly boolean[];
  /** Whether dates count from 1904, as on old Macs. */
  readonly from1904: boolean;
}

/** Column XFD. */
const MOST_COLUMNS = 16_384;

/** The rows that are not blank. A formula gives the value that was saved with it. */
export function readSheet(archive: Archive, path: string, lookups: Lookups, notes: string[]): Row[] {
  const reader = new SheetReader(lookups);
  visit(archive, path, reader);
  const { rows, hiddenRows, hiddenColumns } = reader;
  if (hiddenRows.length > 0) notes.push(`hidden ${places("row", hiddenRows)} read with the rest`);
  if (hiddenColumns) notes.push("hidden columns read with the rest");
  return rows;
}

class SheetReader {
  readonly rows: Row[] = [];
  readonly hiddenRows: number[] = [];
  hiddenColumns = false;
  private readonly lookups: Lookups;
  private readonly inline = new RichText();
  private line = 0;
  private column = -1;
  private widest = 0;
  /** Only the filled cells of the row, since a lone cell may stand thousands of columns out. */
  private columns: number[] = [];
  private values: Cell[] = [];
  private attributes: Attributes = {};
  private stored = "";
  private formula = false;

  constructor(lookups: Lookups) {
    this.lookups = lookups;
  }

  open(tag: string, attributes: Attributes): void {
    const hidden = attributes.hidden === "1" || attributes.hidden === "true";
    if (tag === "c") {
      const column = attributes.r === undefined ? this.column + 1 : columnOf(attributes.r);
      if (!(column > this.column && column < MOST_COLUMNS)) throw damaged("its cells are out of order");
      this.column = column;
      this.attributes = attributes;
      this.stored = "";
      this.formula = false;
    } else if (tag === "row") {
      const line = Number(attributes.r ?? this.line + 1);
      if (!(line > this.line)) throw damaged("its rows are out of order");
      this.line = line;
      this.column = -1;
      if (hidden) this.hiddenRows.push(line);
    } else if (tag === "col" && hidden) this.hiddenColumns = true;
  }

  close(tag: string, text: string): void {
    if (tag === "v") this.stored = text.trim();
    else if (tag === "f") this.formula = true;
    else if (tag === "c") this.closeCell();
    else if (tag === "row") this.closeRow();
    else this.inline.close(tag, text);
  }

  private closeCell(): void {
    const value = this.cellValue();
    if (value === "") return;
    this.columns.push(this.column);
    this.values.push(value);
  }

  private closeRow(): void {
    if (this.values.length === 0) return;
    this.widest = Math.max(this.widest, this.columns[this.columns.length - 1] + 1);
    checkSize(this.rows.push(rowOf(this.line, this.columns, this.values)), this.widest);
    this.columns = [];
    this.values = [];
  }

  private cellValue(): Cell {
    const { stored, lookups } = this;
    const { t: type = "n", s: style = "0" } = this.attributes;
    if (type === "inlineStr") return this.inline.take();
    if (stored === "" && this.formula && type !== "str") {
      throw new InputError(
        `${placeOf({ rows: [] }, this.line, this.column)}: the formula has no saved value; ` +
          "open the workbook in a spreadsheet program, and save it",
      );
    }
    if (stored === "") return "";
    if (type === "b") return stored === "0" ? "FALSE" : "TRUE";
    if (type !== "n" && type !== "s") return stored;
    const value = type === "s" ? lookups.strings[Number(stored)] : Number(stored);
    if (value === undefined || Number.isNaN(value)) throw damaged(`a cell in row ${this.line} is unreadable`);
    return typeof value === "number" && lookups.dateStyles[Number(style)]
      ? dateOf(value, lookups.from1904)
      : value;
  }
}

function rowOf(line: number, columns: readonly number[], values: readonly Cell[]): Row {
  return {
    line,
    lead: String(values[0]).slice(0, 2),
    cells(): Cell[] {
      const cells = new Array<Cell>(columns[columns.length - 1] + 1).fill("");
      for (let k = 0; k < values.length; k++) cells[columns[k]] = values[k];
      return cells;
    },
    marks: () => ({ first: typeof values[0] === "string", last: typeof values.at(-1) === "string" }),
  };
}

/** "AB7" is in column 27, counting from 0. */
function columnOf(reference: string): number {
  let column = 0;
  for (let k = 0; reference.charCodeAt(k) >= 65; k++) column = 26 * column + reference.charCodeAt(k) - 64;
  return column - 1;
}

/** A date is stored as a count of days. As text it can name a row, and cannot pass for a measurement. */
function dateOf(days: number, from1904: boolean): string {
  // Excel counts a 29 February 1900 that never was.
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, days < 60 ? 31 : 30);
  const date = new Date(epoch + Math.round(days * 86_400) * 1000);
  if (Number.isNaN(date.getTime())) return "an impossible date";
  const [day, time] = date.toISOString().slice(0, -5).split("T");
  if (days >= 0 && days < 1) return time;
  return time === "00:00:00" ? day : `${day} ${time}`;
}
