import { existsSync, mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { codeFingerprint, fingerprintData } from "../../src/runner/fingerprint.ts";
import { readRows, readRun, writeRun } from "../../src/runner/folder.ts";
import { openJournal } from "../../src/runner/journal.ts";
import { lockFolder } from "../../src/runner/lock.ts";
import { temporaryFolder } from "./harness.ts";

describe("the journal", () => {
  const task = (repeat) => ({ experiment: "hda", job: { repeat }, code: "c", data: "d" });
  const outcome = { measures: { accuracy: 91.5 } };

  function record(path, repeat) {
    const journal = openJournal(path);
    journal.record(task(repeat), outcome);
    journal.close();
  }

  function find(path, tasks) {
    const journal = openJournal(path);
    const found = tasks.map(journal.find);
    journal.close();
    return found;
  }

  test("finds a row only under the same experiment, parameters, code and data", () => {
    const path = join(temporaryFolder(), "journal.jsonl");
    record(path, 0);
    const changes = [{}, { experiment: "text" }, { job: { repeat: 1 } }, { code: "x" }, { data: "x" }];
    const tasks = changes.map((change) => ({ ...task(0), ...change }));
    expect(find(path, tasks)).toEqual([outcome, undefined, undefined, undefined, undefined]);
  });

  test("loses only the record that was being written, wherever the write was cut", () => {
    const path = join(temporaryFolder(), "journal.jsonl");
    record(path, 0);
    record(path, 1);
    const text = readFileSync(path, "utf8");
    for (let cut = text.length / 2; cut < text.length - 1; cut += 7) {
      writeFileSync(path, text.slice(0, cut));
      record(path, 2);
      expect(find(path, [0, 1, 2].map(task))).toEqual([outcome, undefined, outcome]);
    }
  });

  test("passes over a record whose value was damaged", () => {
    const path = join(temporaryFolder(), "journal.jsonl");
    record(path, 0);
    writeFileSync(path, readFileSync(path, "utf8").replace("91.5", "99.5"));
    expect(find(path, [task(0)])).toEqual([undefined]);
  });
});

describe("the lock", () => {
  test("admits one run at a time, and leaves nothing behind", () => {
    const folder = temporaryFolder();
    const unlock = lockFolder(folder);
    expect(() => lockFolder(folder)).toThrow(/in use by another run/);
    unlock();
    lockFolder(folder)();
    expect(readdirSync(folder)).toEqual([]);
  });

  test("of another machine holds until it goes silent", () => {
    const folder = temporaryFolder();
    const other = join(folder, ".lock.12.34.other.example");
    writeFileSync(other, "");
    expect(() => lockFolder(folder)).toThrow("process 12 on other.example");
    utimesSync(other, 0, 0);
    lockFolder(folder)();
    expect(readdirSync(folder)).toEqual([]);
  });

  test.skipIf(!existsSync("/proc"))("of a dead run does not pass to a new process with its id", () => {
    const folder = temporaryFolder();
    writeFileSync(join(folder, `.lock.${process.ppid}.0.${hostname()}`), "");
    lockFolder(folder)();
    expect(readdirSync(folder)).toEqual([]);
  });
});

describe("the fingerprints", () => {
  function checkout(files) {
    const root = temporaryFolder();
    for (const [path, text] of Object.entries({ "packages/core/src/a.ts": "a\nb\n", ...files })) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), text);
    }
    return codeFingerprint(root);
  }

  test.each([
    "packages/core/src/a.ts",
    "packages/core/assembly/product.ts",
    "packages/core/scripts/compile-kernels.ts",
    "packages/baselines/src/deep/test/egw.ts",
    "packages/io/src/mat.ts",
    "data-scripts/src/manifest.json",
    "experiments/src/studies/hda/draw.ts",
    "pnpm-lock.yaml",
  ])("of the code changes with %s", (path) => {
    expect(checkout({ [path]: "one" })).not.toBe(checkout({ [path]: "other" }));
  });

  test("of the code ignores location, line endings, built files, tests and reports", () => {
    const elsewhere = checkout({
      "packages/core/src/a.ts": "a\r\nb\r\n",
      "packages/core/src/kernels/binary.generated.ts": "x",
      "packages/core/dist/index.js": "x",
      "packages/core/node_modules/m/index.js": "x",
      "packages/core/test/a.test.ts": "x",
      "packages/core/src/._a.ts": "x",
      "packages/cli/src/main.ts": "x",
      "experiments/src/report/write.ts": "x",
      "experiments/src/studies/hda/expectations.ts": "x",
    });
    expect(elsewhere).toBe(checkout({}));
  });

  test("of the data tells data sets apart", () => {
    expect(new Set([[], ["cstr"], ["classic3"]].map(fingerprintData)).size).toBe(3);
  });
});

describe("a run's folder", () => {
  const run = {
    experiment: "hda",
    settings: { nt: [3] },
    notes: ["a note"],
    rows: [
      { pair: "A-W", setting: null, accuracy: 1e-7, converged: true, title: 'Heat, "the film"' },
      { pair: "D1", setting: "epsilon=0.1 penalty=10", accuracy: 0.1 + 0.2, converged: false, title: null },
    ],
    arrays: [{}, { history: [3, 2.5] }],
  };

  test("reads back as it was written, with no arrays left from an earlier run", () => {
    const folder = temporaryFolder();
    for (const each of [run, { ...run, arrays: [{}, {}] }, { ...run, rows: [], arrays: [] }]) {
      writeRun(folder, each);
      expect(readRun(folder)).toEqual(each);
    }
  });

  test("gives its rows after a spreadsheet has saved them", () => {
    const folder = temporaryFolder();
    writeFileSync(join(folder, "runs.csv"), "\uFEFFdataset,found,cce\r\nD1,TRUE,0.5\r\nD2,False,\r\n");
    expect(readRows(folder)).toEqual([
      { dataset: "D1", found: true, cce: 0.5 },
      { dataset: "D2", found: false, cce: null },
    ]);
  });

  test("is refused if it is unfinished or from a later release", () => {
    const folder = temporaryFolder();
    expect(() => readRun(folder)).toThrow("run.json is missing");
    writeFileSync(join(folder, "run.json"), '{ "version": 2 }');
    expect(() => readRun(folder)).toThrow("format version 2");
  });
});
