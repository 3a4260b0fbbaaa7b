import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

/** Each may import only from itself and from those before it. */
const LAYERS =
  "error.ts status.ts random.ts matrix marginals input kernels plans costs exact entropic linear descent coot gromov distances barycenter threads internal index.ts".split(
    " ",
  );

const source = new URL("../src/", import.meta.url);
const imports = new Map(
  readdirSync(source, { recursive: true })
    .map((name) => name.replaceAll("\\", "/"))
    .filter((name) => name.endsWith(".ts"))
    .map((file) => {
      const found = readFileSync(new URL(file, source), "utf8").matchAll(/from "(\.[^"]*)"/g);
      return [file, Array.from(found, ([, path]) => posix.join(posix.dirname(file), path))];
    }),
);
const layerOf = (file) => LAYERS.indexOf(file.split("/")[0]);

test("each folder imports only from those before it", () => {
  expect([...imports.keys()].filter((file) => layerOf(file) < 0)).toEqual([]);
  const pairs = [...imports].flatMap(([file, targets]) => targets.map((target) => [file, target]));
  expect(pairs.length).toBeGreaterThan(imports.size);
  expect(pairs.filter(([file, target]) => layerOf(target) > layerOf(file))).toEqual([]);
});

test("no file imports itself by way of others, even for a type", () => {
  // Files whose imports are all cleared are cleared in turn. What remains lies on a cycle, or imports from one.
  const left = new Set(imports.keys());
  for (let before = Infinity; left.size < before; ) {
    before = left.size;
    for (const file of left) if (!imports.get(file).some((target) => left.has(target))) left.delete(file);
  }
  expect([...left]).toEqual([]);
});
