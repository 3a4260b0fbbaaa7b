import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Writable } from "node:stream";
import { afterAll, beforeAll, expect } from "vitest";
import { run } from "../src/run.ts";

/** Runs this file's tests in a scratch folder that holds a copy of examples/. */
export function exampleFolder() {
  const folder = mkdtempSync(join(tmpdir(), "coot-test-"));
  const home = process.cwd();
  beforeAll(() => {
    cpSync(new URL("../../../examples", import.meta.url), join(folder, "examples"), { recursive: true });
    process.chdir(folder);
  });
  afterAll(() => {
    process.chdir(home);
    rmSync(folder, { recursive: true });
  });
  return folder;
}

/** Runs a command line in this process. Quotes hold words together. */
export async function coot(line, { isTTY = false } = {}) {
  const output = { stdout: "", stderr: "" };
  const [stdout, stderr] = Object.keys(output).map(
    (name) =>
      new Writable({
        write(chunk, _, done) {
          output[name] += chunk;
          done();
        },
      }),
  );
  const words = [...line.matchAll(/"([^"]*)"|'([^']*)'|\S+/g)].map(
    (match) => match[1] ?? match[2] ?? match[0],
  );
  const status = await run(words, { stdout, stderr: Object.assign(stderr, { isTTY }) });
  return { status, ...output };
}

/** The result of a command that must succeed. */
export async function json(line) {
  const { status, stdout, stderr } = await coot(`${line} --json`);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** The message of a command that must be refused. */
export async function refusal(line) {
  const { status, stdout, stderr } = await coot(line);
  expect({ status, stdout }, stderr).toEqual({ status: 2, stdout: "" });
  expect(stderr).not.toMatch(/^\s+at /m);
  return stderr.slice(stderr.indexOf("error:"));
}

/** Writes each file, from its text or its rows. */
export function save(files) {
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(name, Array.isArray(content) ? `${content.join("\n")}\n` : content);
  }
}

/** The cells of a CSV file that has no quotes. */
export function cells(path) {
  return readFileSync(path, "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
}
