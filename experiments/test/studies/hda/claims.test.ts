import { expect, test } from "vitest";
import { analyse } from "../../../src/studies/hda/analysis.ts";
import { DEFAULT_PAIRS } from "../../../src/studies/hda/datasets.ts";
import { hdaRows, runOf } from "../../report/runs.ts";

/** COOT leads SGW by `lead` points on each data set, give or take one. */
function claims(leads, pair = DEFAULT_PAIRS.decaf6) {
  const lists = { dataset: Object.keys(leads), pair, method: ["knn", "sgw", "coot"] };
  const rows = hdaRows(lists, ({ dataset, method, repeat }) => ({
    accuracy: { knn: 70, sgw: 95 - leads[dataset] + (repeat % 2 ? 1 : -1), coot: 95 }[method],
  }));
  return analyse(runOf("hda", rows)).claims;
}

test.each([
  [{ decaf6: 3 }, "reproduced"],
  [{ decaf6: 0 }, "not reproduced"],
  [{ decaf6: -3 }, "not reproduced"],
  [{ decaf6: 3, paper: 0 }, "in part"],
  [{ simulated: 3 }, "could not be run"],
])("with leads of %j, the central claim is: %s", (leads, verdict) => {
  expect(claims(leads)[0]).toMatchObject({ claim: expect.stringContaining("three labels"), verdict });
});

test("only the nine pairs of the paper's features free a verdict from the stand-in", () => {
  const [four, nine] = [claims({ decaf6: 3 }), claims({ paper: 3 }, DEFAULT_PAIRS.paper)];
  expect([four[0].restsOn, nine[0].restsOn]).toEqual([
    expect.stringContaining("stand-in"),
    "SGW is a reconstruction.",
  ]);
  expect([four.at(-1).verdict, nine.at(-1).verdict]).toEqual(["could not be run", "reproduced"]);
});
