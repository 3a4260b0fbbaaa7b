import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
/** The browser is to reach nothing but the page under test. */
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** The browser that `COOT_CHROMIUM` names, or else the first on the PATH. */
const executablePath: string | undefined =
  process.env.COOT_CHROMIUM ??
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find((path) => existsSync(path));

/** A developer may lack Chromium, but in CI a missing browser must fail. */
export const skipChromium: boolean = executablePath === undefined && !process.env.CI;

export function launchChromium(): Promise<Browser> {
  if (executablePath === undefined)
    throw new Error("no Chromium on the PATH: install it, or set COOT_CHROMIUM");
  return chromium.launch({ executablePath, args: FLAGS });
}
