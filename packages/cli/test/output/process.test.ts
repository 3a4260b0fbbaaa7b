// The command as a process of its own, under a system's limits and signals.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { build } from "tsdown";
import { beforeAll, describe, expect, test } from "vitest";
import { exampleFolder, save } from "../harness.ts";

const folder = exampleFolder();
const MAIN = `${folder}/built/main.mjs`;
const points = (count) => Array.from({ length: count }, (_, i) => [Math.sin(i), Math.cos(3 * i)]);
const shell = (line) =>
  spawnSync("bash", ["-c", `coot() { "${process.execPath}" "${MAIN}" "$@"; }; ${line}`], {
    encoding: "utf8",
  });

describe.runIf(process.platform === "linux")("on Linux", () => {
  // A loader of TypeScript would itself fail under these limits.
  beforeAll(async () => {
    const entry = fileURLToPath(new URL("../../src/main.ts", import.meta.url));
    const deps = { alwaysBundle: /./, onlyBundle: false };
    await build({ config: false, entry, outDir: `${folder}/built`, deps, dts: false, logLevel: "error" });
    save({ "points.csv": points(1500) });
  }, 60_000);

  test.each([
    ["is cut short", "ulimit -f 1; coot ot points.csv points.csv --points --json > cut.json"],
    ["is full", "coot ot examples/delivery.csv --json > /dev/full"],
  ])("standard output that %s is an error", (_, line) => {
    const { status, stderr } = shell(line);
    expect([status, stderr]).toEqual([1, expect.stringContaining("error: cannot write to standard output")]);
  });

  test("a folder that fills up is an error, and is left empty", () => {
    const { status, stderr } = shell("ulimit -f 4; coot ot points.csv points.csv --points --out full");
    expect([status, stderr]).toEqual([1, expect.stringContaining('cannot write to "full"')]);
    expect(readdirSync("full")).toEqual([]);
  });

  test("Ctrl-C while the files are written leaves none behind", async () => {
    mkdirSync("stopped");
    const child = spawn(
      process.execPath,
      [MAIN, ..."ot points.csv points.csv --points --epsilon 1 --out stopped".split(" ")],
      { stdio: "ignore" },
    );
    const closed = once(child, "close");
    while (readdirSync("stopped").length === 0 && child.exitCode === null) await setTimeout(1);
    child.kill("SIGINT");
    expect([await closed, readdirSync("stopped")]).toEqual([[null, "SIGINT"], []]);
  });

  test("under a limit on virtual memory, the solver and the reader of HDF5 leave room for the data", () => {
    const cells = fileURLToPath(new URL("../fixtures/files/cells-dense.h5ad", import.meta.url));
    save({
      "peak.cjs":
        'process.on("exit", () => console.error(require("node:fs").readFileSync("/proc/self/status", "utf8")));',
    });
    const { status, stderr } = shell(`ulimit -v 8000000; NODE_OPTIONS="-r ./peak.cjs" coot ot "${cells}"`);
    expect(status, stderr).toBe(0);
    expect(Number(/VmPeak:\s*(\d+)/.exec(stderr)[1])).toBeLessThan(6_500_000);
  });

  test("a limit of 8 GB on virtual memory changes nothing", () => {
    const line =
      "coot align examples/greenhouse.csv <(cat examples/field.csv) --restarts 40 --threads 16 --json";
    const [free, limited] = [line, `ulimit -v 8000000; ${line}`].map((command) => {
      const { status, stdout, stderr } = shell(command);
      expect(status, stderr).toBe(0);
      return JSON.parse(stdout).sampleMatches;
    });
    expect(limited).toEqual(free);
    expect(shell("ulimit -v 8000000; coot ot missing.csv").status).toBe(2);
  });
});
