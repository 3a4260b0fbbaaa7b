// The tables of coot-free, which is not in the paper.
import {
  estimateOf,
  type Frame,
  first,
  keep,
  levels,
  split,
  testAgainstCoot,
  where,
} from "../../report/frame.ts";
import { methodName, pValue, seconds, spread } from "../../report/output/cells.ts";
import type { Line, Table } from "../../report/output/table.ts";
import { summaryTable } from "../../report/summary.ts";
import { CCE } from "../../report/tolerance.ts";
import { failures, METHOD_NAMES } from "./tables.ts";

const TITLE = "Co-clustering with learned proportions";

function withRivals(frame: Frame): Frame {
  return keep(frame, ({ method }) => ["kmeans", "coot", "coot-free"].includes(String(method)));
}

export function learnedSummary(frame: Frame): Table {
  return summaryTable(withRivals(frame), {
    title: TITLE,
    lines: { noise: { header: "Noise" }, dataset: { header: "Data" } },
    column: "cce",
    measure: CCE,
    names: METHOD_NAMES,
    note: `Mean CCE. ${kmeansSuffices(frame) ?? ""}`.trim(),
  });
}

export function learnedProportions(frame: Frame): Table {
  const line = (runs: Frame, all: Frame): Line => {
    const row = first(runs);
    return [
      String(row.noise),
      String(row.dataset),
      methodName(row, METHOD_NAMES),
      spread(estimateOf(runs, "cce"), 3),
      `${failures(runs)} of ${runs.numRows()}`,
      pValue(testAgainstCoot(runs, all, ["repeat"], "cce")),
      seconds(estimateOf(runs, "seconds")),
    ];
  };
  return {
    title: TITLE,
    header: ["Noise", "Data", "Method", "CCE", "Failed", "p vs COOT", "Seconds"],
    groups: split(withRivals(frame), "noise", "dataset").map((all) =>
      split(all, "variant").map((runs) => line(runs, all)),
    ),
    note: kmeansSuffices(frame),
  };
}

function kmeansSuffices(frame: Frame): string | undefined {
  const kmeans = where(frame, { variant: "kmeans" });
  if (kmeans.numRows() === 0 || estimateOf(kmeans, "cce").mean >= 0.0005) return undefined;
  return `K-means on each side also has no error on ${levels(kmeans, "dataset").join(", ")}, so these data show no gain over it.`;
}
