import { expect, onTestFinished, test, vi } from "vitest";
import { codeFingerprint, fingerprintData } from "../../../src/runner/fingerprint.ts";
import { createServer } from "../../../src/runner/queue/serve.ts";
import { REGISTRY } from "../../../src/studies/index.ts";
import { temporaryFolder } from "../harness.ts";

const job = { dataset: "D1", noise: "paper", method: "coot", repeat: 0, seed: 0 };
const task = { experiment: "init", job, code: codeFingerprint(), data: fingerprintData([]) };

async function answer(input) {
  const run = vi.fn(async () => ({ outcome: { measures: {} } }));
  const reply = await createServer("one", { run }, REGISTRY)(input);
  expect(run).toHaveBeenCalledTimes("outcome" in reply ? 1 : 0);
  return reply;
}

test("a worker runs a task that matches its code and data, and refuses one that does not", async () => {
  expect(await answer(task)).toHaveProperty("outcome");
  expect((await answer({ ...task, code: "other" })).refusal.reason).toContain("its code differs");
  expect((await answer({ ...task, data: "other" })).refusal.reason).toContain("its data differ");
});

test("a worker that cannot get the data refuses the task", async () => {
  vi.stubEnv("COOT_DATA_DIR", temporaryFolder());
  onTestFinished(() => vi.unstubAllEnvs());
  const text = { dataset: "cstr", method: "coot", repeat: 0, seed: 0 };
  const reply = await answer({ ...task, experiment: "text", job: text, data: fingerprintData(["cstr"]) });
  expect(reply.refusal.reason).toContain("cstr.mat");
});

test.each([
  ["not an object", "text", /invalid task/],
  ["a key of its own", { ...task, registry: "./other.ts" }, /invalid task.*registry/],
  ["a path for an experiment", { ...task, experiment: "./other.ts" }, /unknown experiment/],
  ["a path for a data set", { ...task, job: { ...job, dataset: "./D1" } }, /invalid job\.dataset/],
  ["an unknown parameter", { ...task, job: { ...job, out: "here" } }, /invalid job.*out/],
  ["a parameter out of range", { ...task, job: { ...job, repeat: -1 } }, /invalid job\.repeat/],
])("a worker runs nothing for %s", async (_, input, message) => {
  expect((await answer(input)).error).toMatch(message);
});
