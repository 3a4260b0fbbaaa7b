import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { SAMPLES } from "./mutation/samples.ts";

const ROUNDS = process.env.COOT_MUTATIONS ?? "300";
const HEAP_MEBIBYTES = 512;
/** Typed arrays lie outside the heap, and a mutated file may rightly claim a matrix of up to 1 GiB. */
const PEAK_BYTES = 2.5 * 2 ** 30;

const script = fileURLToPath(new URL("mutation/run.ts", import.meta.url));
const flags = ["--import", "tsx", `--max-old-space-size=${HEAP_MEBIBYTES}`];
const child = spawnSync(process.execPath, [...flags, script, ROUNDS], { encoding: "utf8" });

test("no mutation crashes the process, prints, or passes the cap on memory", () => {
  expect(child).toMatchObject({ status: 0, stderr: "" });
  expect(JSON.parse(child.stdout).peakBytes).toBeLessThan(PEAK_BYTES);
});

test.each(SAMPLES.map(([name]) => name))(
  "every mutation of %s gives a sound result or an InputError",
  (name) => {
    const { read, refused, faults } = JSON.parse(child.stdout).samples[name];
    expect(faults).toEqual([]);
    expect(Math.min(read, refused)).toBeGreaterThan(0);
  },
);
