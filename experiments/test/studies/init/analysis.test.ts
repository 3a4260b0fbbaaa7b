import { expect, test } from "vitest";
import { analyse } from "../../../src/studies/init/analysis.ts";
import { coclusterRows, runOf } from "../../report/runs.ts";

test("the initialisation study compares sweeps per round, not in all", () => {
  const rows = coclusterRows({ method: ["coot"] }, () => ({ cce: 0, rounds: 10, sweeps: 42, value: 0.06 }));
  const { comparisons } = analyse(runOf("init", rows));
  expect(comparisons.find(({ name }) => name.endsWith("sweepsPerRound")).verdict).toBe("within");
});
