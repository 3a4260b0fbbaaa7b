import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { checkFiles, checkPresence, checkVerdicts } from "../../src/check/derived.ts";
import { arrayDifferences, rowDifferences } from "../../src/check/differences.ts";
import { exitStatus } from "../../src/check/outcome.ts";
import { checkRows } from "../../src/check/recompute.ts";
import { sliceOf } from "../../src/check/slice.ts";
import { writeFiles } from "../../src/report/write.ts";
import { EXPERIMENTS, publishedFlags } from "../../src/results/protocol.ts";
import { publish } from "../../src/results/publish.ts";
import { planJobs } from "../../src/runner/plan.ts";
import { loadExperiment } from "../../src/runner/registry.ts";
import { hdaRows, runOf } from "../report/runs.ts";

const scratch = mkdtempSync(join(tmpdir(), "coot-check-"));

beforeAll(() => {
  vi.stubEnv("COOT_DATA_DIR", join(scratch, "no-data"));
  vi.spyOn(process.stderr, "write").mockReturnValue(true);
});

afterAll(() => rmSync(scratch, { recursive: true }));

const publishedJobs = async (name) => (await planJobs(name, publishedFlags(name, "simulated"))).jobs;

describe("recomputing rows", () => {
  let run = runOf("init", []);

  // The initialisation study needs no data. Only the rows of the slice are given their true measures.
  beforeAll(async () => {
    const experiment = await loadExperiment("init");
    const rows = [...(await publishedJobs("init"))];
    for (const index of sliceOf(runOf("init", rows))) {
      rows[index] = { ...rows[index], ...(await experiment.run(rows[index])).measures };
    }
    run = runOf("init", rows);
  });

  test("passes on what the code gives", async () => {
    expect(await checkRows(run, { workers: 1 })).toMatchObject({ result: "ok", details: [] });
  });

  test("fails on a changed row, and on a row left out", async () => {
    const [index] = sliceOf(run);
    const changed = run.rows.with(index, { ...run.rows[index], value: run.rows[index].value * 1.001 });
    const { result, details } = await checkRows(runOf("init", changed.slice(0, -1)), { workers: 1 });
    expect(result).toBe("FAILED");
    expect(details.join("\n")).toMatch(/value is now.*1 of the published jobs have no row/s);
  });

  test("skips without data, and names the file", async () => {
    const { result, details } = await checkRows(runOf("faces", await publishedJobs("faces")), {});
    expect([result, details[0]]).toEqual(["skipped", expect.stringContaining("olivettifaces.mat")]);
  });

  test.each(EXPERIMENTS)("the slice of %s covers every method", async (name) => {
    const jobs = await publishedJobs(name);
    const covered = sliceOf(runOf(name, jobs)).map((index) => jobs[index].method);
    expect(new Set(covered)).toEqual(new Set((await loadExperiment(name)).methods));
  });

  test("the last digit and the time may differ, and nothing else", () => {
    const row = { value: 0.100001, sweeps: 123456, margin: null, found: true, seconds: 1 };
    expect(rowDifferences(row, { ...row, value: 0.100002, seconds: 9 })).toEqual([]);
    for (const change of [
      { value: 0.100004 },
      { sweeps: 123457 },
      { margin: 0 },
      { found: false },
      { extra: 1 },
    ]) {
      expect(rowDifferences(row, { ...row, ...change })).toHaveLength(1);
    }
    expect(arrayDifferences({ a: [1, 2], b: [1], c: [3] }, { a: [2, 1], c: [3] })).toHaveLength(2);
  });
});

const scoring = (accuracy) => [
  runOf(
    "hda",
    hdaRows({}, () => ({ accuracy })),
  ),
];

describe("regenerating tables", () => {
  const folder = join(scratch, "results");
  const { files } = publish(scoring(92), []);

  test("passes on what was written, and fails once the rows change", async () => {
    await writeFiles(folder, files);
    expect(checkFiles(folder, files).result).toBe("ok");
    expect(checkFiles(folder, publish(scoring(92.5), []).files).result).toBe("FAILED");
  });

  test("fails on an edited verdict and on a missing table", async () => {
    await writeFiles(folder, files);
    const verdicts = join(folder, "hda/verdicts.md");
    writeFileSync(verdicts, readFileSync(verdicts, "utf8").replace("| within |", "| better |"));
    rmSync(join(folder, "hda/tables.tex"));
    expect(checkFiles(folder, files).details.slice(0, 2)).toEqual([
      "hda/tables.tex is missing",
      "hda/verdicts.md differs from line 5",
    ]);
  });

  test("fails if an experiment is missing", () => {
    expect(checkPresence(scoring(92)).details).toHaveLength(EXPERIMENTS.length - 1);
  });
});

describe("judging against the paper", () => {
  const judge = (accuracy, ...figures) =>
    checkVerdicts(publish(scoring(accuracy), [{ figures, cause: "A cause." }]));

  test("passes within tolerance or above it, and fails below", () => {
    expect([92, 99, 80].map((accuracy) => judge(accuracy).result)).toEqual(["ok", "ok", "FAILED"]);
  });

  test("a cause excuses only the figures that it names", () => {
    expect(judge(80, "hda/decaf6/*/nt1,nt3/*/coot").result).toBe("ok");
    for (const other of ["hda/decaf6/*/nt1/*/coot", "hda/*", "hda/*/*/*/*/coo"]) {
      expect(judge(80, other).result).toBe("FAILED");
    }
  });

  test("an excused figure is still published as worse, with its cause", () => {
    const { files } = publish(scoring(80), [{ figures: ["hda/*/*/*/*/*"], cause: "A cause." }]);
    expect(files.get("README.md")).toMatch(/\| worse \|.*- A cause\..*nt3\/A-W\/coot/s);
  });
});

test("a skip fails in CI only, and a failure everywhere", () => {
  const status = (result, ci) => exitStatus([{ result: "ok" }, { result }], ci).status;
  expect([status("ok", "true"), status("skipped", undefined), status("skipped", "")]).toEqual([0, 0, 0]);
  expect([status("skipped", "true"), status("skipped", "1"), status("FAILED", undefined)]).toEqual([1, 1, 1]);
});
