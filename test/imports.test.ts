import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../scripts/workspace.ts";

/** What imports what: each top-level file or folder of a source tree, with the others that it imports. */
function importsIn(tree) {
  const top = (path) => relative(tree, path).split(sep)[0];
  const graph = new Map();
  for (const name of readdirSync(tree, { recursive: true }).filter((file) => file.endsWith(".ts"))) {
    const file = join(tree, name);
    const targets = [...readFileSync(file, "utf8").matchAll(/(?:from |import\()"(\.[^"]*)"/g)]
      .map(([, path]) => top(join(dirname(file), path)))
      .filter((target) => target !== top(file) && target !== "..");
    graph.set(top(file), [...(graph.get(top(file)) ?? []), ...targets]);
  }
  return graph;
}

/** A chain of imports that returns to its start, if there is one. */
function findCycle(graph) {
  const cleared = new Set();
  function visit(node, chain) {
    if (chain.includes(node)) return [...chain.slice(chain.indexOf(node)), node];
    if (cleared.has(node)) return undefined;
    for (const next of graph.get(node) ?? []) {
      const cycle = visit(next, [...chain, node]);
      if (cycle) return cycle;
    }
    cleared.add(node);
  }
  return [...graph.keys()].map((node) => visit(node, [])).find(Boolean);
}

const PACKAGES = readdirSync(join(ROOT, "packages")).map((name) => `packages/${name}`);
const TREES = [
  "packages/core/src",
  "packages/report/src",
  "packages/jobs/src",
  "packages/cli/src",
  "experiments/src",
  "experiments/src/studies",
];

test("a cycle is found", () => {
  expect(
    findCycle(
      new Map([
        ["a", ["b"]],
        ["b", ["d", "c"]],
        ["c", ["b"]],
      ]),
    ),
  ).toEqual(["b", "c", "b"]);
});

test.each(TREES)("imports point one way in %s", (tree) => {
  const graph = importsIn(join(ROOT, tree));
  expect([...graph.values()].flat()).not.toEqual([]);
  expect(findCycle(graph)).toBeUndefined();
});

test("dependencies point one way between the packages", () => {
  const manifests = [...PACKAGES, "data-scripts", "experiments"].map((folder) =>
    JSON.parse(readFileSync(join(ROOT, folder, "package.json"), "utf8")),
  );
  expect(
    findCycle(new Map(manifests.map(({ name, dependencies = {} }) => [name, Object.keys(dependencies)]))),
  ).toBeUndefined();
});
