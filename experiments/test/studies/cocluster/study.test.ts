import { beforeEach, expect, test } from "vitest";
import { drawBlocks, score } from "../../../src/studies/cocluster/blocks.ts";
import { study } from "../../../src/studies/cocluster/study.ts";
import { study as init } from "../../../src/studies/init/study.ts";
import { plan, silenceNotes } from "../../runner/harness.ts";

beforeEach(silenceNotes);

const job = {
  dataset: "D3",
  noise: "paper",
  setting: null,
  epsilon: null,
  restarts: null,
  repeat: 0,
  seed: 0,
};

test("a split cluster costs the matching error alone, and an empty one is not found", () => {
  const truth = { rowLabels: [0, 0, 0, 0, 1, 1], columnLabels: [0, 1], clusters: { rows: 3, columns: 2 } };
  expect(score(truth, { rowLabels: [0, 0, 1, 1, 2, 2], columnLabels: [1, 0] })).toEqual({
    cce: 0.333333,
    purityCce: 0,
    found: true,
  });
  expect(score(truth, { rowLabels: [0, 0, 1, 1, 2, 2], columnLabels: [0, 0] }).found).toBe(false);
  expect(score(truth, truth).found).toBe(false);
});

test("all methods and settings see one matrix, which changes with the repeat and the seed", () => {
  const entryOf = (change) => drawBlocks({ ...job, ...change }).x.data[0];
  expect(entryOf({ method: "nmf" })).toBe(entryOf({ method: "coot", epsilon: 2 }));
  expect(new Set([{}, { repeat: 1 }, { seed: 1 }, { noise: "documented" }].map(entryOf)).size).toBe(4);
});

test.each(study.methods)("%s beats chance on noisy data with negative entries", (method) => {
  // Labels drawn at random have an error of 1 − 1/8 on D3.
  expect(study.run({ ...job, noise: "documented", method }).measures.cce).toBeLessThan(0.7);
});

test("epsilon reaches coot", () => {
  const errorOf = (epsilon) => study.run({ ...job, method: "coot", epsilon }).measures.cce;
  expect(errorOf(0)).toBeGreaterThan(errorOf(null));
});

test("the slow methods see fewer data sets, and a note says so", async () => {
  const flags = "--datasets D1 --methods ccot,coot --repeats 3 --ccot-repeats 2";
  const { jobs, notes } = await plan("cocluster", flags);
  expect(jobs.map(({ method, repeat }) => `${method} ${repeat}`).join()).toBe(
    "ccot 0,ccot 1,coot 0,coot 1,coot 2",
  );
  expect(notes).toEqual([expect.stringContaining("first 2 of the 3")]);
});

test("the initialisation study reaches a value near the paper's 2.52 ± 0.24 on D3", () => {
  const { value, rounds, sweeps } = init.run({ ...job, method: "coot" }).measures;
  expect(Math.abs(value - 2.52)).toBeLessThan(3 * 0.24);
  expect(sweeps).toBeGreaterThan(rounds);
});
