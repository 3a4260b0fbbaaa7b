import { unwrap } from "../archive/inflate.ts";
import { about } from "../messages.ts";
import { checkArguments, TEXT_CHECKS } from "../options.ts";
import type { TextOptions } from "../types.ts";
import { decodeText } from "./decode.ts";

/** The text of a file, gzipped or not, in whatever encoding it was saved. Its lines end with "\n". */
export function readText(bytes: Uint8Array, options: TextOptions = {}): { text: string; notes: string[] } {
  checkArguments(bytes, options, TEXT_CHECKS);
  return about(options.name ?? "input", () => {
    const notes: string[] = [];
    return { text: decodeText(unwrap(bytes, notes), options.encoding, notes), notes };
  });
}
