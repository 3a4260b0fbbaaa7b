import { mkdirSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test, vi } from "vitest";
import { coot, exampleFolder } from "../packages/cli/test/harness.ts";
import { ROOT } from "../scripts/workspace.ts";
import { codeBlocks } from "./markdown.ts";

const folder = exampleFolder();

// The programs import by name, as a user's would.
beforeAll(() => {
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(join(ROOT, "packages"), join(folder, "node_modules/@coot"), "junction");
  symlinkSync(
    realpathSync(join(ROOT, "packages/core/node_modules/ml-matrix")),
    join(folder, "node_modules/ml-matrix"),
    "junction",
  );
});

const programs = codeBlocks("ts", "typescript");
const commands = codeBlocks("sh", "bash", "shell", "console").flatMap(({ place, code }) =>
  [
    ...code
      .replace(/\\\r?\n/g, " ")
      .matchAll(/^(?:\$ )?(?:npx (?:-y pnpm@\S+ )?|pnpm )?(?:-s )?coot (.*?)(?: +[#|>].*)?$/gm),
  ].map(([, line]) => ({ place, line })),
);

test("the docs have examples of both kinds", () => {
  expect(programs).not.toEqual([]);
  expect(commands).not.toEqual([]);
});

test.each(programs)("the program at $place runs", async ({ place, code }) => {
  const path = join(folder, `${place.replace(/\W/g, "-")}.ts`);
  writeFileSync(path, code);
  vi.spyOn(console, "log").mockImplementation(() => {});
  await expect(import(path)).resolves.toBeDefined();
});

test.each(commands)("$place: coot $line", async ({ line }) => {
  const { status, stderr } = await coot(line);
  expect(status, stderr).toBe(0);
});
