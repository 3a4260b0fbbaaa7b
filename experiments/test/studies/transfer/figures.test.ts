import { expect, test } from "vitest";
import { analyseMargin } from "../../../src/studies/transfer/figures.ts";
import { hdaRows, recordsOf } from "../../report/runs.ts";

test("the margin's table takes each unlabelled run of the search once", () => {
  const rows = hdaRows({ nt: [0, 1], method: ["coot", "coot-search"] }, ({ nt, repeat }) => ({
    margin: repeat / 9,
    accuracy: nt ? 0 : 10 * repeat,
  }));
  const lines = recordsOf(analyseMargin(rows).beyond[0]).map(({ All }) => All);
  expect(lines).toEqual([
    "0.0 (1)",
    "15.0 ± 5.0 (2)",
    "35.0 ± 5.0 (2)",
    "55.0 ± 5.0 (2)",
    "80.0 ± 8.2 (3)",
    "1.00",
  ]);
});
