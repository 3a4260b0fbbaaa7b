import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { expect, test } from "vitest";
import { ROOT, runTool } from "../scripts/workspace.ts";

const { tasks } = JSON.parse(runTool("turbo", ["run", "test", "typecheck", "--dry=json"], "pipe").stdout);
const byId = new Map(tasks.map((task) => [task.taskId, task]));
const checks = tasks.filter(({ task }) => ["test", "typecheck"].includes(task));

/** Every file whose change reruns a task. */
function inputsOf({ directory, inputs, dependencies }) {
  return new Set([
    ...Object.keys(inputs).map((file) => resolve(ROOT, directory, file)),
    ...dependencies.flatMap((id) => [...inputsOf(byId.get(id))]),
  ]);
}

/** The files that a module names by a relative path, as an import or as a URL. */
function filesNamedIn(module) {
  return [...readFileSync(module, "utf8").matchAll(/(?:from |import\(|new URL\()"(\.[^"]*\.\w+)"/g)]
    .map(([, path]) => join(dirname(module), path))
    .filter((path) => existsSync(path) && !/node_modules|\.generated\.ts$/.test(path));
}

// turbo passes over a package that lacks the script, without a word.
test.each(checks)("$taskId has a script", ({ command, directory }) => {
  expect(command).toMatch(/^(vitest|tsc)/);
  expect(existsSync(join(ROOT, directory, "tsconfig.json"))).toBe(true);
});

test.each(checks.filter(({ task }) => task === "test"))(
  "$taskId is rerun by each file that its tests name",
  (task) => {
    const inputs = inputsOf(task);
    const tests = [...inputs].filter(
      (file) => file.startsWith(join(ROOT, task.directory, "test")) && file.endsWith(".ts"),
    );
    expect(tests).not.toEqual([]);
    const unseen = tests.flatMap(filesNamedIn).filter((file) => !inputs.has(file));
    expect(unseen.map((file) => relative(ROOT, file))).toEqual([]);
  },
);

test("a change in the core reruns hda's tests, and a change in hda does not rerun the core's", () => {
  const [core, hda] = ["core", "hda"].map((name) => inputsOf(byId.get(`@coot/${name}#test`)));
  expect(hda).toContain(join(ROOT, "packages/core/src/index.ts"));
  expect(hda).toContain(join(ROOT, "packages/core/assembly/index.ts"));
  expect([...core].filter((file) => file.startsWith(join(ROOT, "packages/hda")))).toEqual([]);
});
