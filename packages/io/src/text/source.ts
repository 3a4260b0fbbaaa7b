import type { ByteSource } from "../types.ts";

/** A file on disk is read in blocks of this size, or of a line if that is longer. */
const BLOCK = 2 ** 18;
export const [TAB, LF, CR, SPACE, QUOTE] = [...'\t\n\r "'].map((character) => character.charCodeAt(0));

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** Text in UTF-8 whose lines end with LF or CRLF. It is never held as one string, and need not be in memory at all. */
export class Text {
  /** The part that is in memory, and its position in the file. */
  bytes: Uint8Array;
  private origin = 0;
  private readonly source?: ByteSource;
  readonly length: number;
  /** Past any byte-order mark. */
  readonly start: number;

  constructor(file: Uint8Array | ByteSource) {
    this.length = file.length;
    this.bytes = file instanceof Uint8Array ? file : new Uint8Array();
    this.source = file instanceof Uint8Array ? undefined : file;
    this.start = this.string(0, Math.min(3, file.length)) === "\ufeff" ? 3 : 0;
  }

  /** Brings the bytes from `start` up to `end` into `bytes`, and returns where they start there. */
  load(start: number, end: number): number {
    if (this.source && (start < this.origin || end > this.origin + this.bytes.length)) {
      this.bytes = this.source.read(start, Math.min(this.length, Math.max(end, start + BLOCK)));
      this.origin = start;
    }
    return start - this.origin;
  }

  /** The position of the next such byte, or else the length. */
  find(byte: number, from: number): number {
    for (let at = from; at < this.length; at = this.origin + this.bytes.length) {
      const start = this.load(at, at + 1);
      const found = this.bytes.indexOf(byte, start);
      if (found >= 0) return this.origin + found;
    }
    return this.length;
  }

  byteAt(position: number): number {
    const at = this.load(position, position + 1);
    return this.bytes[at];
  }

  /** With LF for each line end. */
  string(start: number, end: number): string {
    const at = this.load(start, end);
    const text = decodeUtf8(this.bytes, at, at + end - start);
    return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
  }

  /** Up to `most` bytes of the line at `start`, and where the next line starts. */
  line(start: number, most: number): { line: string; next: number } {
    if (start >= this.length) return { line: "", next: start };
    const end = this.find(LF, start);
    return { line: this.string(start, Math.min(end, start + most)).replace(/\n$/, ""), next: end + 1 };
  }
}

export function wholeOf(file: Uint8Array | ByteSource): Uint8Array {
  return file instanceof Uint8Array ? file : file.read(0, file.length);
}

/** Scratch for the character codes of short cells, one array for each length. */
const CODES = Array.from({ length: 33 }, (_, length) => new Array<number>(length).fill(0));

export function decodeUtf8(bytes: Uint8Array, start: number, end: number): string {
  // For a few ASCII letters, calling the decoder costs more than this loop.
  if (end - start < CODES.length) {
    const codes = CODES[end - start];
    let bits = 0;
    for (let k = 0; k < codes.length; k++) {
      codes[k] = bytes[start + k];
      bits |= codes[k];
    }
    if (bits < 128) return String.fromCharCode(...codes);
  }
  return decoder.decode(bytes.subarray(start, end));
}
