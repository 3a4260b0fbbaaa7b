// The outcomes of `ot` that have a value but no plan to show.
import type { DivergenceResult, SlicedResult } from "@coot/core";
import { type Axis, linedUpTable, wholeAxis } from "../axis.ts";
import type { Outcome, Timed } from "../outcome.ts";
import { counted, describeRun, formatNumber } from "../text.ts";

const BARE: Pick<Outcome, "listings" | "figures" | "tables"> = {
  listings: () => [],
  figures: () => [],
  tables: () => ({}),
};

export function presentSliced(title: string, result: Timed<SlicedResult>): Outcome {
  const { value, values, standardError, status, seconds } = result;
  return {
    ...BARE,
    title,
    status,
    result: { value, standardError, directions: values.length, status, seconds },
    facts: [
      ["value", value],
      [
        "standard error",
        standardError === null ? "unknown with one direction" : formatNumber(standardError, 2),
      ],
      ["status", `the mean over ${counted(values.length, "direction")}, in ${formatNumber(seconds, 2)} s`],
    ],
  };
}

export function presentDivergence(title: string, result: Timed<DivergenceResult>): Outcome {
  const { value, objectives, status } = result;
  return {
    ...BARE,
    title,
    status,
    result,
    facts: [
      ["value", value],
      ["objective between the two", objectives.between],
      ["of the first against itself", objectives.x],
      ["of the second against itself", objectives.y],
      ["status", describeRun(result, "iteration")],
    ],
  };
}

/** An assignment in which one side is empty. */
export function presentEmptyAssignment(rows: Axis): Outcome {
  const matches = new Array<number>(wholeAxis(rows).length).fill(-1);
  return {
    ...BARE,
    title: "Assignment with an empty side",
    status: "converged",
    result: { value: 0, objective: 0, status: "converged", seconds: 0, matches, mass: 0 },
    facts: [
      ["value", 0],
      ["pairs", 0],
    ],
    tables: () => ({
      "plan.csv": [["row", "column", "mass"]],
      "matches.csv": linedUpTable(rows, ["row", "column", "share"], () => [null, 0]),
    }),
  };
}
