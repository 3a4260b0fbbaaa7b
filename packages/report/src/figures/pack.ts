import { gzipSync, strToU8 } from "fflate";
import { type Html, html } from "../html.ts";

/** No name is cut before this many characters. */
export const LONGEST_NAME = 200;

export function base64(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += 8192)
    text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(text);
}

/**
 * A figure's data, compressed, for the report's script. `build` makes the data with at most so many entries, and is
 * asked for fewer until they fit in `mostBytes`. This is what bounds the report's size.
 */
export function pack<Data>(
  entries: number,
  mostBytes: number,
  build: (entries: number) => Data,
): { data: Data; entries: number; markup: Html } {
  const data = build(entries);
  const text = base64(gzipSync(strToU8(JSON.stringify(data)), { level: 3, mtime: 0 }));
  if (text.length > mostBytes && entries > 0)
    return pack(Math.floor((0.9 * entries * mostBytes) / text.length), mostBytes, build);
  return { data, entries, markup: html`<script type="application/gzip">${text}</script>` };
}
