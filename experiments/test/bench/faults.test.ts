import { expect, test } from "vitest";
import { faults, summarise } from "../../src/bench/verdict.ts";

const run = (changes) => ({
  seconds: 1,
  value: 2,
  marginError: 0,
  converged: true,
  megabytes: 100,
  ...changes,
});
const peer = run({ seconds: 5 });

test.each([
  ["emd", {}, []],
  ["emd", { seconds: 1.3 }, ["too slow"]],
  ["emd", { value: 2 - 1e-8 }, ["the values differ"]],
  ["coot", { value: 1.5 }, []],
  ["coot", { value: 2.011 }, ["the values differ"]],
  ["coot", { converged: false }, ["not converged"]],
  ["coot", { megabytes: 1001 }, ["more than 1000 MB"]],
])("%s with %o has the faults %o", (solver, changes, expected) => {
  expect(faults({ target: 4, megabytes: 1000 }, solver, run(changes), peer)).toEqual(expected);
});

test("runs are summarised by their median time and their peak memory", () => {
  const runs = [run({ seconds: 9 }), run({ seconds: 2, megabytes: 300 }), run({ seconds: 1 })];
  expect(summarise(runs)).toMatchObject({ seconds: 2, megabytes: 300 });
});
