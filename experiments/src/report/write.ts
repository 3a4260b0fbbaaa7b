import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Files } from "./files.ts";

/** Writes the files, and removes those left by an earlier run that this one does not have. */
export async function writeFiles(folder: string, files: Files): Promise<void> {
  for (const [name, contents] of files) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    if (contents === undefined) rmSync(path, { force: true });
    else writeFileSync(path, name.endsWith(".png") ? await toPng(contents) : contents);
  }
}

async function toPng(svg: string): Promise<Uint8Array> {
  const { Resvg } = await import("@resvg/resvg-js");
  return new Resvg(svg, { fitTo: { mode: "zoom", value: 2 } }).render().asPng();
}
