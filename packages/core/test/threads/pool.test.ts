import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterEach, expect, onTestFinished, test } from "vitest";
import { emd, InputError } from "../../src/index.ts";
import { multiply, tabulate } from "../../src/internal/matrix.ts";
import { sideBySide } from "../../src/internal/search.ts";
import { currentTeam, withWorkspace } from "../../src/kernels/workspace.ts";
import { setThreads } from "../../src/threads/index.ts";
import { isOwnFile } from "../../src/threads/own-file.ts";
import { CELL } from "../../src/threads/protocol.ts";
import { FAULTY, pause } from "./searches.ts";

afterEach(() => setThreads(1));

const square = tabulate(300, 300, (i, j) => Math.sin(i * j));

function searchWith(fault, run) {
  for (const output of sideBySide(FAULTY, { count: 1e6, bytes: 0, input: () => fault, run })) output();
}

test.each([
  ["exit", "a worker thread died: it ended with status 7"],
  ["reply", "a worker thread died: this cannot be sent"],
])("a worker that dies holding a run is an error, and the next call works (%s)", (fault, message) => {
  const alone = multiply(square, square);
  setThreads(3);
  expect(() => searchWith(fault, () => pause(20))).toThrow(message);
  expect(multiply(square, square)).toEqual(alone);
  expect(currentTeam().size).toBe(3);
});

test("a worker that dies holding a part of a job is an error", () => {
  setThreads(2);
  // The caller's parts only take time, until a worker has taken one, which writes outside the memory.
  const { memory } = withWorkspace(({ kernels }) => kernels);
  const job = { name: "clear", count: 1e6, grain: 1, parameters: [2 ** 31] };
  const team = currentTeam();
  const clear = () => Atomics.load(team.cells, CELL.failed) || pause(5);
  expect(() => team.run({ memory, clear }, job)).toThrow(/^a worker thread died: .*out of bounds/);
});

test("a run's own error reaches the caller with its class, and the earliest comes first", () => {
  setThreads(3);
  const run = (index) => {
    if (index > 0) throw new InputError(`run ${index} is refused`);
    pause(40);
  };
  expect(() => searchWith("input", run)).toThrow(new InputError("run 1 is refused"));
});

test("small problems start no thread", () => {
  setThreads(4);
  for (let k = 0; k < 200; k++) emd(tabulate(40, 30, (i, j) => Math.sin(i * j + k)));
  expect(currentTeam()).toMatchObject({ started: undefined, milliseconds: 0 });
});

test("threads keep no process alive", () => {
  const source = (path) => JSON.stringify(new URL(`../../src/${path}.ts`, import.meta.url).href);
  const program = `
    const { setThreads } = await import(${source("threads/index")});
    const { currentTeam } = await import(${source("kernels/workspace")});
    const { multiply, zeros } = await import(${source("internal/matrix")});
    setThreads(3);
    while (currentTeam().delegated.parts === 0) multiply(zeros(300, 300), zeros(300, 300));`;
  const flags = ["--import", "tsx", "--input-type=module", "--eval", program];
  expect(spawnSync(process.execPath, flags, { encoding: "utf8", timeout: 120_000 })).toMatchObject({
    status: 0,
    stderr: "",
  });
});

test("workers load our own files, and never a program that was bundled with them", () => {
  const folder = mkdtempSync(join(tmpdir(), "coot-threads-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "package.json"), '{ "name": "cooter" }');
  writeFileSync(join(folder, "bundle.js"), "");
  const urls = [
    FAULTY.url,
    pathToFileURL(join(folder, "bundle.js")).href,
    `${FAULTY.url}.missing`,
    undefined,
  ];
  expect(urls.map(isOwnFile)).toEqual([true, false, false, false]);
});

test.each([0, -1, 1.5, "2", null])("%s threads are refused", (count) => {
  expect(() => setThreads(count)).toThrow(InputError);
});
