import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { registry } from "../../src/studies/index.ts";

const SOURCE = fileURLToPath(new URL("../../src", import.meta.url));
const NAMES = Object.keys(registry);

/** The path and the code, less comments, of each source file under a folder. */
const sourcesIn = (folder) =>
  readdirSync(join(SOURCE, folder), { recursive: true })
    .filter((path) => /\.[jt]s$/.test(path))
    .map((path) => ({
      path: join(folder, path),
      code: readFileSync(join(SOURCE, folder, path), "utf8").replace(/\/\*.*?\*\/|(?<!:)\/\/[^\n]*/gs, ""),
    }));

test("each folder of studies/ is registered", () => {
  const folders = readdirSync(join(SOURCE, "studies")).filter((name) => !name.endsWith(".ts"));
  expect(folders.sort()).toEqual(NAMES.toSorted());
});

test("the runner, the queue, the report and the check know no study by name", () => {
  // As a string, in a path, as a flag or a command, or as a key. "text" is also an ordinary name for a variable.
  const [any, key] = [NAMES, NAMES.filter((name) => name !== "text")].map((names) => names.join("|"));
  const mention = new RegExp(`["\`/](${any})["\`/]|(--|exp[: ])(${any})\\b|\\b(${key}):|\\.(${key})\\b`);
  const sources = ["runner", "report", "results", "check"].flatMap(sourcesIn);
  expect(sources.length).toBeGreaterThan(30);
  expect(
    sources.flatMap(({ path, code }) => (mention.test(code) ? [`${path}: ${code.match(mention)[0]}`] : [])),
  ).toEqual([]);
});

test("no job depends on a file that the code's fingerprint leaves out", () => {
  const readsRows = "(analysis|claims|comparison|expectations|figures|published|tables)\\.ts";
  const imported = new RegExp(`^import (?!type )[^;]*from "[^"]*(/report/|/${readsRows})`, "m");
  // A main.ts is a program of its own, which nothing imports.
  const jobCode = sourcesIn("studies").filter(
    ({ path }) => !new RegExp(`\\b(${readsRows}|main\\.ts)$`).test(path),
  );
  expect(jobCode.filter(({ code }) => imported.test(code)).map(({ path }) => path)).toEqual([]);
});
