import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { readRun } from "../../src/runner/folder.ts";
import { openJournal } from "../../src/runner/journal.ts";
import { createSandbox, MAIN, outputOf } from "./harness.ts";

const RELEASED = fileURLToPath(new URL("../fixtures/released-sweep", import.meta.url));

test("a folder written by release 0.1.0 opens, and its command gives the same rows and loses no record", async () => {
  const sandbox = createSandbox();
  cpSync(RELEASED, sandbox.out, { recursive: true });
  const flags = "cocluster --datasets D1 --methods coot,kmeans --repeats 2 --out out --workers 1";
  expect(await sandbox.start(flags.split(" "), MAIN).status).toBe(0);
  expect(outputOf(sandbox.out)).toEqual(outputOf(RELEASED));
  expect(readRun(sandbox.out).settings).toEqual(readRun(RELEASED).settings);

  const records = readFileSync(join(RELEASED, "journal.jsonl"), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const journal = openJournal(join(sandbox.out, "journal.jsonl"));
  expect(records.map(({ task }) => journal.find(task))).toEqual(records.map(({ outcome }) => outcome));
  journal.close();
});
