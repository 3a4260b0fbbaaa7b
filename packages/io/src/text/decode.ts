import { InputError } from "@coot/core";
import { startsWith } from "../bytes.ts";
import { checkBytes, LIMITS } from "../limits.ts";
import { quote } from "../messages.ts";

const MARKS: Readonly<Record<string, string>> = {
  "\xef\xbb\xbf": "utf-8",
  "\xff\xfe": "utf-16le",
  "\xfe\xff": "utf-16be",
};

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
    text = decode(bytes, "windows-1252");
    notes.push("not UTF-8, so read as Windows-1252 (--encoding names another)");
  }
  if (text === undefined)
    throw new InputError(`it is not valid ${known}; save it as UTF-8, or correct --encoding`);
  if (text.includes("\0")) {
    throw new InputError(
      "it is neither text nor a known format; save it as CSV, .npy, .npz, MAT (-v7), Matrix Market or .xlsx",
    );
  }
  if (known !== undefined && known !== "utf-8") notes.push(known.toUpperCase());
  // DOS programs end a file with Ctrl-Z, and Python on Windows can end lines with CR CR LF.
  if (text.endsWith("\x1a")) text = text.slice(0, -1);
  return text.includes("\r") ? text.replace(/\r{1,2}\n|\r/g, "\n") : text;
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
