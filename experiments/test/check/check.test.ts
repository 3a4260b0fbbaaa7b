import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { arrayDifferences, rowDifferences } from "../../src/check/differences.ts";
import { checkFiles, checkPresence } from "../../src/check/files.ts";
import { checkRows } from "../../src/check/recompute.ts";
import { exitStatus } from "../../src/check/result.ts";
import { sliceOf } from "../../src/check/slice.ts";
import { loadStudies } from "../../src/report/study.ts";
import { writeFiles } from "../../src/report/write.ts";
import { isPublished, publishedJobs, RESULTS } from "../../src/results/protocol.ts";
import { publish, readRuns } from "../../src/results/publish.ts";
import { REGISTRY } from "../../src/studies/index.ts";
import { hdaRows, runOf } from "../report/runs.ts";

const studies = await loadStudies(REGISTRY);
const named = (name) => studies.find((study) => study.name === name);
const withRows = (name, rows) => ({ ...named(name), run: runOf(name, rows) });
const pool = { workers: 1, registry: REGISTRY };
const scratch = mkdtempSync(join(tmpdir(), "coot-check-"));

beforeAll(() => {
  vi.stubEnv("COOT_DATA_DIR", join(scratch, "no-data"));
  vi.spyOn(process.stderr, "write").mockReturnValue(true);
});

afterAll(() => rmSync(scratch, { recursive: true }));

const jobsOf = async (name) => (await publishedJobs(named(name), REGISTRY)).jobs;

describe("recomputing rows", () => {
  const { study } = named("init");
  let rows = [];

  // The initialisation study needs no data. Only the rows of the slice are given their true measures.
  beforeAll(async () => {
    rows = await jobsOf("init");
    for (const index of sliceOf(study, rows)) {
      rows[index] = { ...rows[index], ...study.run(rows[index]).measures };
    }
  });

  test("passes on what the code gives", async () => {
    expect(await checkRows(withRows("init", rows), pool)).toMatchObject({ result: "ok", details: [] });
  });

  test("fails on a changed row, and on a row left out", async () => {
    const [index] = sliceOf(study, rows);
    const changed = rows.with(index, { ...rows[index], value: rows[index].value * 1.001 });
    const { result, details } = await checkRows(withRows("init", changed.slice(0, -1)), pool);
    expect(result).toBe("FAILED");
    expect(details.join("\n")).toMatch(/value is now.*1 of the published jobs have no row/s);
  });

  test("skips without data, and names the file", async () => {
    const { result, details } = await checkRows(withRows("faces", await jobsOf("faces")), pool);
    expect([result, details[0]]).toEqual(["skipped", expect.stringContaining("olivettifaces.mat")]);
  });

  test.each(readRuns(RESULTS, studies))("the slice of $name covers every method", ({ study, run }) => {
    const covered = sliceOf(study, run.rows).map((index) => run.rows[index].method);
    expect(new Set(covered)).toEqual(new Set(study.methods));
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
  withRows(
    "hda",
    hdaRows({}, () => ({ accuracy })),
  ),
];

describe("regenerating tables", () => {
  const folder = join(scratch, "results");
  const { files } = publish(scoring(92));

  test("passes on what was written, and fails once the rows change", async () => {
    await writeFiles(folder, files);
    expect(checkFiles(folder, files).result).toBe("ok");
    expect(checkFiles(folder, publish(scoring(92.5)).files).result).toBe("FAILED");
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

  test("fails if a study is missing", () => {
    expect(checkPresence(studies, scoring(92)).details).toHaveLength(studies.filter(isPublished).length - 1);
  });
});

test("the page lists a known difference as worse, with its cause, and counts COOT apart from the baselines", () => {
  const rows = hdaRows({ method: ["coot", "knn"] }, ({ method }) => ({
    accuracy: method === "coot" ? 89 : 99,
  }));
  const { files } = publish([withRows("hda", rows)]);
  expect(files.get("hda/README.md")).toMatch(/\| worse \|.*- The predicted side has another /s);
  expect(files.get("README.md")).toContain("| All |  | 0 | 0 | 1 | 0 | 1 | 0 |");
});

test("a skip fails in CI only, and a failure everywhere", () => {
  const status = (result, ci) => exitStatus([{ result: "ok" }, { result }], ci).status;
  expect([status("ok", "true"), status("skipped", undefined), status("skipped", "")]).toEqual([0, 0, 0]);
  expect([status("skipped", "true"), status("skipped", "1"), status("FAILED", undefined)]).toEqual([1, 1, 1]);
});
