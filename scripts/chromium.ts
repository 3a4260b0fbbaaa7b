import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

/** The browser is to reach nothing but the page under test. */
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** A browser for the tests. A developer may lack it, and its tests are then skipped, but in CI that must fail. */
export function findBrowser(variable: string, names: readonly string[]): { skip: boolean; path(): string } {
  const found =
    process.env[variable] ??
    (process.env.PATH ?? "")
      .split(delimiter)
      .flatMap((folder) => names.map((name) => join(folder, name)))
      .find((path) => existsSync(path));
  const absence = `no ${names[0]} on the PATH: install it, or set ${variable}`;
  const skip = found === undefined && !process.env.CI;
  if (skip) process.stderr.write(`Skipping what needs a browser: ${absence}\n`);
  return {
    skip,
    path(): string {
      if (found === undefined) throw new Error(absence);
      return found;
    },
  };
}

const CHROMIUM = findBrowser("COOT_CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]);

export const skipChromium: boolean = CHROMIUM.skip;

export function launchChromium(): Promise<Browser> {
  return chromium.launch({ executablePath: CHROMIUM.path(), args: FLAGS });
}
