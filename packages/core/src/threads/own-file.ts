import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

/**
 * Whether a worker may load this file, because it belongs to one of our packages. If a program has been bundled with the
 * library, the file is that program, and loading it would run it again.
 */
export function isOwnFile(url: string | undefined): boolean {
  if (!url?.startsWith("file:") || !existsSync(new URL(url))) return false;
  for (let manifest = new URL("package.json", url); ; ) {
    if (existsSync(manifest)) return /^(@coot\/|coot$)/.test(JSON.parse(readFileSync(manifest, "utf8")).name);
    const above = new URL("../package.json", manifest);
    if (above.href === manifest.href) return false;
    manifest = above;
  }
}

/** A checkout runs from its TypeScript source, and Node does not hand tsx's loader on to a thread. */
export function loaderOf(url: string): string | undefined {
  if (!url.endsWith(".ts")) return undefined;
  const manifest = createRequire(url).resolve("tsx/package.json");
  const entry = JSON.parse(readFileSync(manifest, "utf8")).exports["./esm/api"].import.default;
  return new URL(entry, pathToFileURL(manifest)).href;
}
