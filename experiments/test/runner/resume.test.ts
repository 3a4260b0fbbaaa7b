import { mkdirSync, readFileSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readRun } from "../../src/runner/folder.ts";
import { runExperiment } from "../../src/runner/run.ts";
import { REGISTRY } from "../../src/studies/index.ts";
import { createSandbox, expectedOutput, outputOf, SWEEP, until } from "./harness.ts";

const command = (workers) => ["gated", ...SWEEP, "--out", "out", "--workers", String(workers)];
const startCounts = (sandbox) => [0, 1, 2, 3, 4, 5].map((repeat) => sandbox.starts(repeat).length);

test("a local run writes its rows in the jobs' order, and other settings neither reuse nor lose them", async () => {
  const sandbox = createSandbox();
  sandbox.close("hold-0");
  const run = sandbox.start(command(2));
  await until(() => sandbox.starts(5).length > 0);
  sandbox.open("hold-0");
  expect(await run.status).toBe(0);
  expect(run.stdout).toBe("6 rows\n");
  expect(run.stderr).not.toMatch(/\r|\[/);
  expect(outputOf(sandbox.out)).toEqual(await expectedOutput());
  const csv = readFileSync(join(sandbox.out, "runs.csv"), "utf8");

  expect(await sandbox.start([...command(1), "--repeats", "1", "--epsilon", "2"]).status).toBe(0);
  expect(readRun(sandbox.out).rows.map((row) => row.setting)).toEqual(["epsilon=2"]);
  expect(await sandbox.start(command(1)).status).toBe(0);
  expect(readFileSync(join(sandbox.out, "runs.csv"), "utf8")).toBe(csv);
  expect(startCounts(sandbox)).toEqual([2, 1, 1, 1, 1, 1]);
});

test("a run killed in the middle of a write, then stopped by Ctrl-C, resumes to the same rows", async () => {
  const sandbox = createSandbox();
  sandbox.close("hold-3");
  const killed = sandbox.start(command(1));
  await until(() => sandbox.starts(3).length > 0);

  const second = sandbox.start(command(1));
  expect(await second.status).toBe(2);
  expect(second.stderr).toContain(`in use by another run (process ${killed.pid} `);

  await killed.kill("SIGKILL");
  const journal = join(sandbox.out, "journal.jsonl");
  truncateSync(journal, statSync(journal).size - 20);
  sandbox.open("hold-3");
  sandbox.close("hold-4");
  const interrupted = sandbox.start(command(1));
  await until(() => sandbox.starts(4).length > 0);
  expect(await interrupted.kill("SIGINT")).toBe(130);
  expect(interrupted.stderr).not.toContain("failed");

  sandbox.open("hold-4");
  expect(await sandbox.start(command(1)).status).toBe(0);
  expect(outputOf(sandbox.out)).toEqual(await expectedOutput());
  // Only the torn record and the two jobs that were cut short ran twice.
  expect(startCounts(sandbox)).toEqual([1, 1, 2, 2, 2, 1]);
});

test("jobs that throw, crash their thread or give NaN are named, stop no other, and are tried again", async () => {
  const sandbox = createSandbox();
  const gates = ["throw-1", "crash-2", "nan-4"];
  gates.forEach(sandbox.close);
  const run = sandbox.start(command(1));
  expect(await run.status).toBe(1);
  expect(run.stderr).toContain("(dataset=D3 noise=paper method=coot repeat=1 seed=0): planted failure");
  expect(run.stderr).toMatch(/repeat=2 .*exited/);
  expect(run.stderr).toMatch(/repeat=4 .*cce: not finite/);
  expect(run.stdout).toContain("3 of 6 jobs failed");
  expect(readRun(sandbox.out).rows.map((row) => row.repeat)).toEqual([0, 3, 5]);

  gates.forEach(sandbox.open);
  expect(await sandbox.start(command(1)).status).toBe(0);
  expect(outputOf(sandbox.out)).toEqual(await expectedOutput());
  expect(startCounts(sandbox)).toEqual([1, 2, 2, 1, 2, 1]);
});

test("a runs.csv that no journal could restore is left alone", async () => {
  const sandbox = createSandbox();
  mkdirSync(sandbox.out);
  writeFileSync(join(sandbox.out, "runs.csv"), "precious");
  await expect(runExperiment("cocluster", SWEEP, { out: sandbox.out, registry: REGISTRY })).rejects.toThrow(
    "rows would be lost",
  );
  expect(readFileSync(join(sandbox.out, "runs.csv"), "utf8")).toBe("precious");
});
