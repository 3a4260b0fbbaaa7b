import { readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@coot/core";
import { beforeEach, expect, test } from "vitest";
import { dispatch } from "../../src/runner/dispatch.ts";
import { readRun } from "../../src/runner/folder.ts";
import { parametersOf } from "../../src/runner/plan.ts";
import { schedule } from "../../src/runner/schedule.ts";
import { study as hda } from "../../src/studies/hda/study.ts";
import { REGISTRY } from "../../src/studies/index.ts";
import { createSandbox, MAIN, plan, SWEEP, silenceNotes, until } from "./harness.ts";

beforeEach(silenceNotes);

test.each([
  ["hda --repeats 0", /--repeats: expected a whole number from 1/],
  ["hda --seed 1.5", /--seed: expected a whole number/],
  ["hda --nt 3,", /--nt: expected a whole number from 0 to 19, got ""/],
  ["hda --nt 8 --pairs A-W,D-A", /nothing to predict: D-A has 8/],
  ["hda --nt 0 --methods knn", /knn cannot run without labelled/],
  ["hda --methods coot,cot", /--methods: expected one of knn, .* got "cot"/],
  ["hda --pairs A-X", /--pairs: expected one of/],
  ["hda --dataset decaf6 --pairs C-W", /decaf6 has only .* not C-W/],
  ["hda --epsilon 1,NaN", /--epsilon: expected a number/],
  ["hda --epsilon 0,1", /egw and sgw have no exact form/],
  ["hda --methods knn --epsilon 1", /--epsilon affects only/],
  ["cocluster --noise loud", /--noise: expected one of paper, documented/],
  ["cocluster --init --methods nmf", /--methods: expected one of coot,/],
  ["cocluster --workers 2 --queue x", /--workers has no effect with --queue/],
  ["worker", /--queue is required/],
  ["constructor", /unknown experiment "constructor"/],
])("%s is refused", async (line, message) => {
  const error = await dispatch(line.split(" "), { registry: REGISTRY }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});

test("a grid runs each method once for each setting that it has", async () => {
  const flags =
    "--dataset simulated --pairs a-w --repeats 1 --methods knn,egw,coot --epsilon 0.1,1,1.0 --penalty 5,9";
  const { jobs } = await plan("hda", flags);
  expect(jobs.map(({ method, setting }) => `${method} ${setting}`)).toEqual([
    "knn null",
    "egw epsilon=0.1",
    "egw epsilon=1",
    "coot epsilon=0.1 penalty=5",
    "coot epsilon=0.1 penalty=9",
    "coot epsilon=1 penalty=5",
    "coot epsilon=1 penalty=9",
  ]);
  expect(parametersOf(hda, { accuracy: 90, ...jobs[4] })).toEqual(jobs[4]);
});

test("the paper's table is printed while our methods are still to finish, and the rows keep their order", async () => {
  const sandbox = createSandbox();
  sandbox.close("hold-0");
  const run = sandbox.start(["staged", ...SWEEP, "--out", "out", "--workers", "1"]);
  await until(() => run.stdout !== "");
  expect(run.stdout).toBe("5 rows paper\n");
  sandbox.open("hold-0");
  expect([await run.status, run.stdout]).toEqual([0, "5 rows paper\n6 rows beyond\n"]);
  expect(readRun(sandbox.out).rows.map(({ repeat }) => repeat)).toEqual([0, 1, 2, 3, 4, 5]);
});

test("exp:hda runs our methods last, and together on each draw", async () => {
  const { jobs } = await plan(
    "hda",
    "--dataset simulated --pairs a-w --repeats 2 --methods default,coot,coot-search",
  );
  const batches = schedule(
    hda,
    jobs.map((job) => ({ job })),
  );
  expect(batches.map((batch) => batch.map(({ job }) => `${job.method} ${job.repeat}`).join())).toEqual([
    "coot 0",
    "coot 1",
    "default 0,coot-search 0",
    "default 1,coot-search 1",
  ]);
});

test("a misspelt flag exits with 2, and shows neither a stack nor a password", async () => {
  const run = createSandbox().start(["hda", "--qeue=redis://:hunter2@127.0.0.1:1"], MAIN);
  expect(await run.status).toBe(2);
  expect(run.stderr).toContain("unknown option '--qeue");
  expect(run.stdout + run.stderr).not.toMatch(/hunter2|\n\s+at /);
});

test("with no data, exp:hda says that it simulates, and tables a grid by setting", async () => {
  const sandbox = createSandbox();
  const flags = "--pairs A-W --repeats 1 --methods knn,coot --epsilon 0.5,2 --out out --workers 1";
  const run = sandbox.start(["hda", ...flags.split(" ")], MAIN);
  expect(await run.status).toBe(0);
  expect(run.stdout).toMatch(/^\*\*\* Data set simulated.*\nWhy not paper.*Why not decaf6/s);
  expect(run.stdout).toMatch(/epsilon=0\.5.*epsilon=2/s);
  const header = readFileSync(join(sandbox.out, "runs.csv"), "utf8").split("\n")[0].split(",");
  const promised = "dataset,direction,pair,nt,method,repeat,accuracy,seconds".split(",");
  expect(header).toEqual(expect.arrayContaining(promised));
  expect(readRun(sandbox.out).rows).toHaveLength(3);
});
