import type { Row, Rows, Scan } from "../grid/types.ts";
import { scanRow } from "./scan.ts";
import type { Text } from "./source.ts";
import { splitCells } from "./split.ts";

/** The index holds for each row its first byte, its size, and its line: negated, if the row starts with #. */
export const FIELDS = 3;

/** The rows of delimited text. Each is made when it is asked for, so that a million rows are not a million objects. */
export class TextRows implements Rows {
  readonly text: Text;
  readonly delimiter: string;
  readonly length: number;
  private readonly index: Int32Array;

  constructor(text: Text, delimiter: string, index: Int32Array) {
    this.text = text;
    this.delimiter = delimiter;
    this.index = index;
    this.length = index.length / FIELDS;
  }

  at(position: number): Row | undefined {
    return position >= 0 && position < this.length ? this.row(position) : undefined;
  }

  slice(start: number, end: number = this.length): Rows {
    return new TextRows(this.text, this.delimiter, this.index.subarray(FIELDS * start, FIELDS * end));
  }

  filter(accept: (row: Row) => boolean): Rows {
    const accepted = new Uint8Array(this.length);
    let length = 0;
    for (let i = 0; i < this.length; i++) if (accept(this.row(i))) length += ++accepted[i];
    const index = new Int32Array(FIELDS * length);
    for (let i = 0, filled = 0; filled < index.length; i++)
      if (accepted[i]) for (let k = 0; k < FIELDS; k++) index[filled++] = this.index[FIELDS * i + k];
    return new TextRows(this.text, this.delimiter, index);
  }

  *[Symbol.iterator](): Iterator<Row> {
    for (let i = 0; i < this.length; i++) yield this.row(i);
  }

  private row(position: number): Row {
    const { index } = this;
    const k = FIELDS * position;
    return new TextRow(this, index[k], index[k + 1], index[k + 2]);
  }
}

class TextRow implements Row {
  private readonly rows: TextRows;
  private readonly start: number;
  private readonly size: number;
  private readonly signedLine: number;

  constructor(rows: TextRows, start: number, size: number, signedLine: number) {
    this.rows = rows;
    this.start = start;
    this.size = size;
    this.signedLine = signedLine;
  }

  get line(): number {
    return Math.abs(this.signedLine);
  }

  get lead(): string {
    return this.signedLine < 0 ? this.source().trimStart().slice(0, 2) : "";
  }

  cells(): string[] {
    return splitCells(this.source(), this.rows.delimiter);
  }

  marks(): { first: boolean; last: boolean } {
    const source = this.source().trim();
    return { first: source.startsWith('"'), last: source.endsWith('"') };
  }

  scan(scan: Scan): boolean {
    const { text, delimiter } = this.rows;
    // The scanner stops at the line end, which the last line may lack.
    const end = this.start + this.size;
    if (end >= text.length) return false;
    const at = text.load(this.start, end + 1);
    return scanRow(text.bytes, at, at + this.size, delimiter, scan);
  }

  private source(): string {
    return this.rows.text.string(this.start, this.start + this.size);
  }
}
