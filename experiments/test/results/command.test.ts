import { cpSync, existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { runCheck } from "../../src/check/command.ts";
import { runAll } from "../../src/results/command.ts";
import { RESULTS } from "../../src/results/protocol.ts";
import { readRun, writeRun } from "../../src/runner/folder.ts";
import { capture, temporaryFolder } from "../runner/harness.ts";

const COINS = new URL("./coins/registry.ts", import.meta.url).href;

let out = "";
const all = (line, registry) => capture(runAll, [...line.split(" "), "--out", out], registry);
const read = (path) => readFileSync(join(out, path), "utf8");

beforeEach(() => {
  out = temporaryFolder();
  vi.stubEnv("COOT_DATA_DIR", join(out, "no-data"));
});

afterEach(() => vi.unstubAllEnvs());

test("a study that is only registered is run, put on the page and checked", async () => {
  expect((await all("--workers 1", COINS)).status).toBe(0);
  expect(read("README.md")).toContain("[Coins](coins/README.md)");
  expect(read("coins/README.md")).toMatch(/# Coins.*pnpm exp coins.*no other code knows.*\| coot \| 90 \|/s);
  const { status, stdout } = await capture(runCheck, ["--results", out, "--workers", "1"], COINS);
  expect([status, stdout]).toEqual([0, expect.stringContaining("coins: 2 of 6 rows recomputed")]);
});

test("--missing and --redo run only their jobs, and keep the other rows with their arrays", async () => {
  await all("--workers 1", COINS);
  const folder = join(out, "coins");
  const whole = readRun(folder);
  const marked = whole.rows.map((row) => ({ ...row, seconds: 7 }));
  const times = () => readRun(folder).rows.map(({ method, seconds }) => `${method} ${seconds}`);
  const unpublished = { ...marked[0], repeat: 9 };
  writeRun(folder, { ...whole, rows: marked.with(1, unpublished) });

  await all("--missing --workers 1", COINS);
  expect(times()).toEqual(["coot 7", "coot 0", "guess 7", "guess 7", "coot 7", "guess 7"]);
  await all("--redo guess --workers 1", COINS);
  expect(times()).toEqual(["coot 7", "coot 0", "guess 0", "guess 0", "coot 7", "guess 0"]);
  expect(readRun(folder).arrays).toEqual(whole.arrays);
});

test("republishing one row leaves every other byte of the committed rows", async () => {
  for (const name of ["init", "movielens"]) cpSync(join(RESULTS, name), join(out, name), { recursive: true });
  const files = ["init/runs.csv", "movielens/runs.csv", "movielens/arrays.json", "movielens/run.json"];
  const [init, ...others] = files.map(read);
  const run = readRun(join(out, "init"));
  writeRun(join(out, "init"), { ...run, rows: run.rows.slice(0, -1), arrays: run.arrays.slice(1) });
  await all("--studies init,movielens --missing --workers 1");
  const withoutLastTime = (text) => text.replace(/[\d.]+\n$/, "");
  expect(withoutLastTime(read(files[0]))).toBe(withoutLastTime(init));
  expect(files.slice(1).map(read)).toEqual(others);
});

test("a trial writes the page, and the rows alone give it again", async () => {
  expect(
    (await all("--dataset simulated --studies hda,cocluster --methods kmeans --repeats 1 --workers 1"))
      .status,
  ).toBe(0);
  const page = read("cocluster/README.md");
  expect(page).toMatch(/\| D1 \| The paper \| 0\.018 ± 0\.003 \|/);
  expect(page).not.toContain(out);

  rmSync(join(out, "cocluster/README.md"));
  rmSync(join(out, "work"), { recursive: true });
  await all("--report-only");
  expect(read("cocluster/README.md")).toBe(page);
});

test("missing data stops it before any job, and generated data never stands in unasked", async () => {
  await expect(all("--workers 1")).rejects.toThrow("office");
  expect(existsSync(join(out, "work"))).toBe(false);
});

test.each([
  ["--report-only --missing", "takes only --out"],
  ["--studies init --redo kmeans", "none of the chosen studies has the method kmeans"],
  ["--studies nothing", "--studies: expected one of"],
])("%s is refused", (line, message) => expect(all(line)).rejects.toThrow(message));

test("a trial cannot replace the committed results", async () => {
  await expect(capture(runAll, ["--repeats", "1", "--out", RESULTS])).rejects.toThrow("full runs only");
});
