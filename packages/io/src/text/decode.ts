import { InputError } from "@coot/core";
import { startsWith } from "../bytes.ts";
import { checkBytes, LIMITS } from "../limits.ts";
import { quote } from "../messages.ts";
import type { ByteSource } from "../types.ts";
import { CR, LF, Text, wholeOf } from "./source.ts";

const MARKS: Readonly<Record<string, string>> = {
  "\xef\xbb\xbf": "utf-8",
  "\xff\xfe": "utf-16le",
  "\xfe\xff": "utf-16be",
};

/** Plain UTF-8 is read where it lies. Any other text is decoded, and held as UTF-8. */
export function openText(file: Uint8Array | ByteSource, encoding: string | undefined, notes: string[]): Text {
  checkBytes("its text is", file.length, LIMITS.textBytes);
  const text = new Text(file);
  if ((encoding ?? "utf-8") === "utf-8" && isPlainUtf8(text)) return text;
  return new Text(new TextEncoder().encode(decodeText(wholeOf(file), encoding, notes)));
}

/** Valid UTF-8 with no zero byte, no closing Ctrl-Z, and no CR but before an LF. */
function isPlainUtf8(text: Text): boolean {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = Math.min(text.length, text.find(LF, start + 2 ** 16) + 1);
    const at = text.load(start, end);
    const block = text.bytes.subarray(at, at + end - start);
    for (let k = block.indexOf(CR); k >= 0; k = block.indexOf(CR, k + 1))
      if (block[k + 1] !== LF) return false;
    try {
      if (!isAscii(block) && decoder.decode(block).includes("\0")) return false;
    } catch {
      return false;
    }
  }
  return text.length === 0 || text.byteAt(text.length - 1) !== 0x1a;
}

/** Whether every byte is from 1 to 127. Four are tested at once: subtracting 1 from a zero sets its top bit. */
function isAscii(bytes: Uint8Array): boolean {
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const { length } = bytes;
  let bits = 0;
  let k = 0;
  for (; k + 4 <= length; k += 4) {
    const word = words.getInt32(k, true);
    bits |= word | (word - 0x01010101);
  }
  for (; k < length; k++) bits |= bytes[k] | (bytes[k] - 1);
  return (bits & 0x80808080) === 0;
}

/** The file's text, with "\n" ending its lines. A byte-order mark outranks `encoding`. */
export function decodeText(bytes: Uint8Array, encoding: string | undefined, notes: string[]): string {
  checkBytes("its text is", bytes.length, LIMITS.textBytes);
  if (startsWith(bytes, "\xff\xfe\0\0") || startsWith(bytes, "\0\0\xfe\xff")) {
    throw new InputError("it is in UTF-32; save it as UTF-8");
  }
  const marked = Object.entries(MARKS).find(([mark]) => startsWith(bytes, mark))?.[1];
  const known = marked ?? encoding ?? unmarkedUtf16(bytes);
  let text = decode(bytes, known ?? "utf-8");
  if (text === undefined && known === undefined) {
    refuseMixture(bytes);
    text = decode(bytes, "windows-1252");
    notes.push("not UTF-8, so read as Windows-1252 (--encoding names another)");
  }
  if (text === undefined)
    throw new InputError(`it is not valid ${known}; save it as UTF-8, or correct --encoding`);
  refuseBinary(text);
  if (known !== undefined && known !== "utf-8") notes.push(known.toUpperCase());
  // DOS programs end a file with Ctrl-Z, and Python on Windows can end lines with CR CR LF.
  if (text.endsWith("\x1a")) text = text.slice(0, -1);
  return text.includes("\r") ? unifyLineEnds(text) : text;
}

/** In pieces, since one replacement with millions of matches exhausts the heap. */
function unifyLineEnds(text: string): string {
  const pieces: string[] = [];
  for (let at = 0, end = 0; at < text.length; at = end) {
    end = at + 2 ** 20;
    end += /^\r?\n/.exec(text.slice(end, end + 2))?.[0].length ?? 0;
    pieces.push(
      text
        .slice(at, end)
        .split(/\r{1,2}\n|\r/)
        .join("\n"),
    );
  }
  return pieces.join("");
}

/** Text in a code page is seldom valid UTF-8 by chance. Where most of it is, the rest is damage. */
function refuseMixture(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes.subarray(0, 2 ** 20));
  const invalid = text.split("\ufffd").length - 1;
  if (invalid === 0 || text.replace(/[\p{ASCII}\ufffd]/gu, "").length <= 2 * invalid) return;
  const line = text.slice(0, text.indexOf("\ufffd")).split("\n").length;
  throw new InputError(
    `line ${line} is not UTF-8, though the rest is; retype its accented letters, or pass --encoding`,
  );
}

function refuseBinary(text: string): void {
  const at = text.indexOf("\0");
  if (at < 0) return;
  const where = at < 2 ** 20 ? ` (line ${text.slice(0, at).split("\n").length} has a zero byte)` : "";
  throw new InputError(
    `it is neither text nor a known format${where}; save it as CSV, Parquet, HDF5, .npy, .npz, MAT, Matrix Market or .xlsx`,
  );
}

function decode(bytes: Uint8Array, encoding: string): string | undefined {
  const decoder = createDecoder(encoding);
  try {
    if (decoder.encoding === "utf-8") return decoder.decode(bytes);
    // Unless it streams, Node reads Windows-1252 as Latin-1, and loses € and curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function createDecoder(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new InputError(`the encoding ${quote(encoding)} is unknown; try utf-8, utf-16le or windows-1252`);
  }
}

/** In UTF-16, digits and delimiters have a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  for (let k = 0; k < head.length; k++) if (head[k] === 0) zeros[k % 2]++;
  if (zeros[1] > head.length / 4 && zeros[0] < zeros[1] / 8) return "utf-16le";
  return zeros[0] > head.length / 4 && zeros[1] < zeros[0] / 8 ? "utf-16be" : undefined;
}
