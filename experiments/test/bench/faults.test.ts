import { expect, test } from "vitest";
import { faults, summarise } from "../../src/bench/faults.ts";

const run = (changes) => ({
  seconds: 1,
  value: 2,
  marginalError: 0,
  converged: true,
  megabytes: 100,
  ...changes,
});
const peer = run({ seconds: 5 });

test.each([
  ["equal", {}, []],
  ["equal", { seconds: 1.3 }, ["too slow"]],
  ["equal", { value: 2 - 1e-8 }, ["the values differ"]],
  ["no higher", { value: 1.5 }, []],
  ["no higher", { value: 2.011 }, ["the values differ"]],
  ["no higher", { converged: false }, ["not converged"]],
  ["no higher", { megabytes: 1001 }, ["more than 1000 MB"]],
  ["shown", { value: 9 }, []],
])("%s with %o has the faults %o", (values, changes, expected) => {
  expect(faults({ target: 4, megabytes: 1000, values }, run(changes), peer)).toEqual(expected);
});

test("runs are summarised by their median time and their peak memory", () => {
  const runs = [run({ seconds: 9 }), run({ seconds: 2, megabytes: 300 }), run({ seconds: 1 })];
  expect(summarise(runs)).toMatchObject({ seconds: 2, megabytes: 300 });
});

test("limits on time, and on memory beside the peer's, are held", () => {
  expect(faults({ seconds: 0.5 }, run())).toEqual(["more than 0.5 s"]);
  expect(faults({ memoryTarget: 1 }, run({ megabytes: 101 }), peer)).toEqual(["too much memory"]);
});

test("a speed-up is held only if an earlier commit was timed", () => {
  expect(faults({ speedUp: 1.5 }, run(), undefined, run({ seconds: 1.4 }))).toEqual([
    "less than 1.5 times as fast as before",
  ]);
  expect(faults({ speedUp: 1.5 }, run(), undefined, run({ seconds: 1.5 }))).toEqual([]);
  expect(faults({ speedUp: 1.5 }, run())).toEqual([]);
});
