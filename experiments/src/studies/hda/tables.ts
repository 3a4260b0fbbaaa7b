import {
  estimateOf,
  type Frame,
  first,
  keep,
  split,
  testAgainstCoot,
  unconvergedNote,
} from "../../report/frame.ts";
import { ABSENT, methodName, pValue, seconds, spread } from "../../report/output/cells.ts";
import type { Line, TextTable } from "../../report/output/table.ts";
import type { Estimate } from "../../report/statistics.ts";
import { summaryTable } from "../../report/summary.ts";
import { ACCURACY } from "../../report/tolerance.ts";
import type { Row } from "../../runner/types.ts";
import { type Method, OURS } from "./methods.ts";

export const DIRECTION_NAMES: Readonly<Record<string, string>> = {
  "decaf-googlenet": "Decaf → GoogleNet",
  "googlenet-decaf": "GoogleNet → Decaf",
};

const SOURCES: Readonly<Record<string, string>> = {
  paper: "the paper's features",
  decaf6: "the stand-in decaf6",
  simulated: "generated data",
};

/** The pairs with dslr have fewer rows, and the paper has none of them, so they are never pooled with its nine. */
export function sourceOf({ dataset, pair }: Row): string {
  return `${SOURCES[String(dataset)]}${String(pair).includes("D") ? " with dslr" : ""}`;
}

export function isOurs({ method }: Row): boolean {
  return OURS.includes(method as Method);
}

export interface Layout {
  readonly title: string;
  /** The column that, with `nt`, sets one group of lines apart from the next. */
  readonly task: { readonly header: string; readonly column: string; name(row: Row): string };
  /** The columns that identify a draw within a task. */
  readonly draw: string[];
  /** A sentence for the end of the table's note. */
  readonly remark?: string;
  /** The paper's accuracy for COOT on the task of these rows. */
  readonly paper?: (rows: Frame) => Estimate | undefined;
}

/** Our methods beside `coot`, task by task; nothing if none was run. */
export function searchTables(frame: Frame, layout: Layout): TextTable[] {
  return keep(frame, isOurs).numRows() > 0 ? [besideCoot(frame, layout)] : [];
}

export function besideCoot(frame: Frame, { title, task, draw, paper, remark }: Layout): TextTable {
  const line = (rows: Frame, all: Frame): Line => {
    const row = first(rows);
    const margins = keep(rows, ({ margin }) => typeof margin === "number");
    return [
      task.name(row),
      String(row.nt),
      methodName(row),
      String(rows.numRows()),
      spread(estimateOf(rows, "accuracy"), 1),
      ...(paper ? [paper(rows)?.mean.toFixed(1) ?? ABSENT] : []),
      pValue(testAgainstCoot(rows, all, draw, "accuracy")),
      margins.numRows() > 0 ? estimateOf(margins, "margin").mean.toFixed(2) : ABSENT,
      seconds(estimateOf(rows, "seconds")),
    ];
  };
  const both = keep(frame, (row) => row.method === "coot" || isOurs(row));
  return {
    title,
    header: [
      task.header,
      "nt",
      "Method",
      "Runs",
      "Accuracy",
      ...(paper ? ["Paper's COOT"] : []),
      "p vs COOT",
      "Margin",
      "Seconds",
    ],
    groups: split(both, task.column, "nt").map((all) => split(all, "variant").map((rows) => line(rows, all))),
    note: `Accuracy in %, with its deviation over all runs. The margin says how clearly the best matching of classes won.${unconvergedNote(both)} ${remark ?? ""}`.trim(),
  };
}

/** The accuracies of `besideCoot`, with the methods side by side. */
export function accuracySummary(frame: Frame, { title, task }: Layout): TextTable {
  return summaryTable(
    keep(frame, (row) => row.method === "coot" || isOurs(row)),
    {
      title,
      lines: { [task.column]: task, nt: { header: "nt" } },
      column: "accuracy",
      measure: { ...ACCURACY, decimals: 1 },
      note: "Accuracy in %, with its deviation over all runs.",
    },
  );
}
