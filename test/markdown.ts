import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../scripts/workspace.ts";

const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`),
  ...readdirSync(join(ROOT, "packages")).map((name) => `packages/${name}/README.md`),
].filter((page) => page.endsWith(".md") && existsSync(join(ROOT, page)));

/** The fenced blocks of the README and the docs that are in one of these languages. */
export function codeBlocks(...languages) {
  return PAGES.flatMap((page) => {
    const text = readFileSync(join(ROOT, page), "utf8");
    return [...text.matchAll(/^ *```(\w*).*\r?\n([\s\S]*?)^ *```/gm)]
      .filter(([, language]) => languages.includes(language))
      .map((match) => ({
        place: `${page}:${text.slice(0, match.index).split("\n").length}`,
        code: match[2],
      }));
  });
}
