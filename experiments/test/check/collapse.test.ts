import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { runCheck } from "../../src/check/command.ts";
import { checkExpectations } from "../../src/check/expectations.ts";
import { boundedValues, breachOf } from "../../src/report/floors.ts";
import { loadStudies } from "../../src/report/study.ts";
import { RESULTS } from "../../src/results/protocol.ts";
import { readRuns } from "../../src/results/publish.ts";
import { writeRun } from "../../src/runner/folder.ts";
import { REGISTRY } from "../../src/studies/index.ts";
import { capture, temporaryFolder } from "../runner/harness.ts";

const committed = readRuns(RESULTS, await loadStudies(REGISTRY));
const named = (name) => committed.find((study) => study.name === name);

/** What a method that has learned nothing scores, by column. */
const CHANCE = {
  accuracy: 10,
  equalDigits: 10,
  nmi: 0.05,
  cce: 0.5,
  purityCce: 0.5,
  foscttm: 0.5,
  found: false,
};

/** A collapse to chance. A value that is near chance already, or has no chance level, loses or gains most of its size. */
function collapsed(column, { mean, least }) {
  const chance = Number(CHANCE[column]);
  if (Number.isFinite(least) ? mean > 1.4 * chance : mean < chance / 1.4) return CHANCE[column];
  // The variance explained can be negative, and then falls by growing in size.
  if (mean < 0) return 20 * mean;
  return Number.isFinite(least) ? mean / 20 : 2 * mean;
}

test.each(committed.filter(({ expectations }) => expectations.isControl))(
  "the control $name passes as committed, and fails if its methods all score alike",
  (loaded) => {
    const { rows } = loaded.run;
    expect(checkExpectations(loaded, rows, { complete: true }).details).toEqual([]);
    const alike = rows.map((row) => ({ ...row, accuracy: 50 + (row.nt ?? 0), cce: 0.2 }));
    expect(checkExpectations(loaded, alike).result).toBe("FAILED");
  },
);

test("every claim that is not reproduced says why, or that the cause is unknown", () => {
  const claims = committed.flatMap(({ analyse, run }) => analyse(run).claims ?? []);
  const misses = claims.filter(({ verdict }) => verdict === "in part" || verdict === "not reproduced");
  expect(misses.length).toBeGreaterThan(0);
  expect(misses.filter(({ cause = "" }) => !/cause unknown|\]\(\S+README\.md/i.test(cause))).toEqual([]);
});

describe.each(committed.filter(({ expectations }) => !expectations.isControl))("$name", (loaded) => {
  const { name, study, expectations, run } = loaded;
  const parameters = Object.keys(study.job.shape);
  const pathOf = (row) => [expectations.cell(row), row.method].filter(Boolean).join("/");
  const cells = new Map();
  for (const row of run.rows.filter(({ method }) => !expectations.baselines.includes(method))) {
    cells.set(pathOf(row), [...(cells.get(pathOf(row)) ?? []), row]);
  }

  test("passes as committed", () => {
    expect(checkExpectations(loaded, run.rows, { complete: true }).details).toEqual([]);
  });

  test("a cell pools only the repeats of one job, and neither COOT nor the default is called a baseline", () => {
    for (const rows of cells.values()) {
      expect(new Set(rows.map(({ repeat, seed }) => `${repeat} ${seed}`)).size).toBe(rows.length);
    }
    expect(expectations.baselines.filter((method) => /^(coot|default)/.test(method))).toEqual([]);
  });

  test("a collapse of any one column, in any one cell, breaks that value's floor", () => {
    const unnoticed = [...cells].flatMap(([path, rows]) =>
      Object.keys(expectations.floors).flatMap((column) => {
        const valueIn = (runs) =>
          boundedValues(runs, parameters, expectations).find((value) => value.name === `${path}/${column}`);
        const value = valueIn(rows);
        // Where no class is shared, the accuracy is 0 and has nowhere to fall.
        if (value.mean === 0 && value.least === 0) return [];
        const score = collapsed(column, value);
        return breachOf(valueIn(rows.map((row) => ({ ...row, [column]: score }))))
          ? []
          : [`${path}/${column}`];
      }),
    );
    expect(cells.size).toBeGreaterThan(0);
    expect(unnoticed).toEqual([]);
  });

  test("a method or a measure without a floor fails", () => {
    const [[path, rows]] = cells;
    const problems = (change) =>
      checkExpectations(
        loaded,
        rows.map((row) => ({ ...row, ...change })),
      ).details.join("\n");
    expect(problems({ novelty: 1 })).toContain(`${name}/${path}/novelty has no floor`);
    const renamed = boundedValues([{ ...rows[0], method: "novel" }], parameters, expectations);
    expect(renamed.map(breachOf)).toContainEqual(expect.stringContaining("has no floor"));
  });
});

describe("check:results --from", () => {
  /** Runs the command on a folder that holds one study's `runs.csv`, with some rows changed, and nothing else. */
  async function judge(name, cells, change) {
    const from = temporaryFolder();
    const { run } = named(name);
    const isChosen = (row) => Object.entries(cells).every(([column, cell]) => row[column] === cell);
    mkdirSync(join(from, name));
    writeRun(join(from, name), {
      ...run,
      rows: run.rows.map((row) => (isChosen(row) ? { ...row, ...change } : row)),
    });
    for (const file of ["run.json", "arrays.json"]) rmSync(join(from, name, file), { force: true });
    return capture(runCheck, ["--from", from]);
  }

  test("passes on a copy of results/", async () => {
    const from = temporaryFolder();
    cpSync(RESULTS, from, { recursive: true });
    const { status, stdout } = await capture(runCheck, ["--from", from]);
    expect([status, stdout]).toEqual([0, expect.stringContaining(`${committed.length} passed, 0 skipped`)]);
  });

  const table1 = { dataset: "decaf6", direction: "decaf-googlenet", nt: 3, method: "coot" };

  test.each([
    [
      "hda",
      table1,
      { accuracy: 10 },
      "hda/decaf6/decaf-googlenet/nt3/A-W/coot/accuracy is 10, and must be at least",
    ],
    ["hda", table1, { accuracy: 87 }, /nt3\/mean\/coot is 87.00 .* by more than the known difference of 4/],
    ["hda", table1, { accuracy: 94 }, "nt3/*/coot is listed as a known difference, but no longer differs"],
    [
      "hda",
      { ...table1, method: "sgw" },
      { accuracy: 10 },
      /nt3\/mean\/sgw is 10.00 .* by more than the tolerance/,
    ],
    [
      "hda",
      { ...table1, pair: "A-A", repeat: 3 },
      { accuracy: null },
      "nt3/A-A/coot/accuracy is not a number",
    ],
    [
      "hda",
      { method: "coot-search", nt: 0 },
      { seconds: 1000 },
      /time as a multiple of COOT's is .*target is at most 3/,
    ],
    [
      "cocluster",
      { noise: "documented", dataset: "D3", method: "coot" },
      { cce: 0.5 },
      "documented/D3/coot/cce is 0.5",
    ],
    ["movielens", {}, { firstCluster: 3 }, "movielens/coot/firstCluster is 3"],
  ])("fails on %s with %j set to %j", async (name, cells, change, message) => {
    const { status, stdout } = await judge(name, cells, change);
    expect(stdout).toMatch(message);
    expect(status).toBe(1);
  });

  test("a file that is not comma-separated is refused by name", async () => {
    const from = temporaryFolder();
    mkdirSync(join(from, "faces"));
    writeFileSync(join(from, "faces/runs.csv"), "method;value\ncoot;0.0129\n");
    await expect(capture(runCheck, ["--from", from])).rejects.toThrow('runs.csv has no column "method"');
  });

  test("a folder without rows, or without a study that is asked for, does not pass", async () => {
    const from = temporaryFolder();
    await expect(capture(runCheck, ["--from", from])).rejects.toThrow("holds no STUDY/runs.csv");
    cpSync(join(RESULTS, "faces"), join(from, "faces"), { recursive: true });
    const { status, stdout } = await capture(runCheck, ["--from", from, "--studies", "faces,init"]);
    expect([status, stdout]).toEqual([1, expect.stringContaining("init has no rows")]);
  });
});
