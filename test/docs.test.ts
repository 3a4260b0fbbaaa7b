import { mkdirSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { coot, exampleFolder } from "../packages/cli/test/harness.ts";
import { ROOT } from "../scripts/workspace.ts";
import { codeBlocks } from "./markdown.ts";
import { agrees, comparable, leaves, statedValues } from "./stated.ts";

const folder = exampleFolder();

// The programs import by name, as a user's would.
beforeAll(() => {
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(join(ROOT, "packages"), join(folder, "node_modules/@coot"), "junction");
  symlinkSync(join(ROOT, "packages/core"), join(folder, "node_modules/coot"), "junction");
  symlinkSync(
    realpathSync(join(ROOT, "packages/core/node_modules/ml-matrix")),
    join(folder, "node_modules/ml-matrix"),
    "junction",
  );
});

const programs = codeBlocks("ts", "typescript");
const COMMAND = /^(\$ )?(?:npx (?:-y pnpm@\S+ )?|pnpm )?(?:-s )?coot (.*?)(?: +[#|>].*)?$/;

/** Each `coot` line. Under one that starts with `$`, the lines up to the next `$` state its output; `…` leaves some out. */
const commands = codeBlocks("sh", "bash", "shell", "console").flatMap(({ place, code }) => {
  const lines = code.replace(/\\\r?\n/g, " ").split(/\r?\n/);
  return lines.flatMap((text, k) => {
    const [, prompt, line] = COMMAND.exec(text) ?? [];
    const next = lines.findIndex((later, l) => l > k && later.startsWith("$ "));
    const shown = prompt ? lines.slice(k + 1, next < 0 ? undefined : next) : [];
    return line
      ? [{ place, line, shown: shown.map(comparable).filter((row) => !["", "…"].includes(row)) }]
      : [];
  });
});

test("the docs have examples of both kinds, and state outputs", () => {
  expect(programs.filter(({ code }) => /console\.log.*; \/\/ \[/.test(code))).not.toEqual([]);
  expect(commands).not.toEqual([]);
});

test("a stated output is told from a wrong one", () => {
  const stated = statedValues('[1, 0.25], { a: "x: y" }: 3 of them');
  expect(stated).toEqual(["1", "0.25", '"x: y"']);
  expect([1, 0.254, "x: y"].map((value, k) => agrees(stated[k], value))).toEqual([true, true, true]);
  expect([1.001, 0.256, "x"].map((value, k) => agrees(stated[k], value))).toEqual([false, false, false]);
});

test.each(programs)("the program at $place prints what it says", async ({ place, code }) => {
  const comments = [];
  const recording = code.replace(/console\.log\((.*)\); \/\/ (.*)/g, (line, values, comment) =>
    statedValues(comment) ? `printed[${comments.push(comment.trim()) - 1}] = [${values}];` : line,
  );
  const path = join(folder, `${place.replace(/\W/g, "-")}.ts`);
  writeFileSync(path, `export const printed = []; const console = { log() {} };\n${recording}`);
  const { printed } = await import(path);
  expect(printed).toHaveLength(comments.length);
  for (const [k, comment] of comments.entries()) {
    const [stated, values] = [statedValues(comment), leaves(printed[k])];
    const right = stated.every((value, v) => agrees(value, values[v], comment.startsWith("about")));
    expect(right, `"${comment}" is stated, and ${JSON.stringify(values)} printed`).toBe(true);
  }
});

test.each(commands)("$place: coot $line", async ({ line, shown }) => {
  const { status, stdout, stderr } = await coot(line);
  expect(status, stderr).toBe(0);
  expect(`${stderr}${stdout}`.split("\n").map(comparable)).toEqual(expect.arrayContaining(shown));
});
