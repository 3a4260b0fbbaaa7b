import { expect, test } from "vitest";
import { analyse } from "../../../src/studies/init/analysis.ts";
import { coclusterRows, runOf } from "../../report/runs.ts";

const verdicts = (measures) => {
  const rows = coclusterRows({ method: ["coot"] }, () => ({
    cce: 0,
    rounds: 30,
    sweeps: 200,
    value: 0.06,
    ...measures,
  }));
  return analyse(runOf("init", rows)).comparisons.map(
    ({ name, verdict }) => `${name.split("/")[3]} ${verdict}`,
  );
};

test("the initialisation study judges the last round's sweeps, and no time", () => {
  expect(verdicts({ lastSweeps: 4.2 })).toEqual(["rounds within", "lastSweeps within", "value within"]);
});

test("rows without that column are still read", () => {
  expect(verdicts({})).toEqual(["rounds within", "value within"]);
});
