import { dot, line } from "@observablehq/plot";
import { chart, legend, PALETTE } from "../../report/figures/charts.ts";
import { stacked, titled } from "../../report/figures/layout.ts";
import type { Findings, Section } from "../../report/findings.ts";
import { estimateOf, frameOf } from "../../report/frame.ts";
import { ABSENT, methodName, ranked } from "../../report/output/cells.ts";
import type { Line, Table } from "../../report/output/table.ts";
import type { Row, Run } from "../../runner/types.ts";
import type { Condition } from "./draw.ts";
import { calibrationError, poolBins } from "./reliability.ts";
import { isMain, percentage, select, trustOf } from "./summary.ts";

const NAMES = { "1nn": "1-NN", logistic: "Logistic regression", spreading: "Label spreading" };

const CONDITION_NAMES: Readonly<Record<Condition, string>> = {
  same: "the source's proportions",
  shifted: "every second class cut to a quarter",
  absent: "one class absent",
  unlabelled: "one class without a label",
};

const CURVE = "Reliability of the default's confidence";

/** A set of runs, with its name. */
type Part = readonly [name: string, rows: readonly Row[]];

export function analyse({ rows }: Run): Findings {
  const sets: Part[] = [
    ["Main tasks", rows.filter(isMain)],
    ["Held-out tasks", rows.filter((row) => !isMain(row))],
  ];
  const parts = sets.flatMap(([name, runs]) =>
    distinct(runs, "condition").map(
      (condition): Part => [
        `${name}, ${CONDITION_NAMES[condition as Condition]}`,
        select(runs, { condition }),
      ],
    ),
  );
  const ours = (list: readonly Part[]): Part[] =>
    list
      .map(([name, runs]): Part => [name, select(runs, { method: "default" })])
      .filter(([, runs]) => runs.length > 0);
  const assessed = ours(sets).length > 0;
  return {
    beyond: [...parts.map(accuracyTable), ...(assessed ? [trustTable(ours([...parts, ["All", rows]]))] : [])],
    figures: [
      {
        file: "reliability.svg",
        caption: CURVE,
        draw: assessed ? (): string => drawCurves(ours(sets)) : undefined,
      },
    ],
  };
}

function distinct(rows: readonly Row[], column: string): Row[string][] {
  return [...new Set(rows.map((row) => row[column]))];
}

function accuracyTable([title, rows]: Part): Table {
  const methods = distinct(rows, "method");
  const lineOf = (name: string, nt: Row[string], runs: readonly Row[]): Line => {
    const estimates = methods.map((method) => {
      const own = select(runs, { method });
      // A deviation over several tasks would only measure how they differ.
      return own.length > 0
        ? { ...estimateOf(frameOf(own), "accuracy"), ...(name === "Mean" && { count: 1 }) }
        : undefined;
    });
    const trusted = percentage(select(runs, { method: "default" }), (run) => run.trusted === true);
    return [
      name,
      String(nt),
      ...ranked(estimates, { better: "higher", decimals: 1, leastTolerance: 0 }),
      trusted?.toFixed(0) ?? ABSENT,
    ];
  };
  const draws = methods.map(
    (method) => `${distinct(select(rows, { method }), "repeat").length} for ${methodName({ method }, NAMES)}`,
  );
  return {
    title,
    header: ["Task", "nt", ...methods.map((method) => methodName({ method }, NAMES)), "Trusted (%)"],
    groups: distinct(rows, "nt").map((nt) => {
      const runs = select(rows, { nt });
      return [
        ...distinct(runs, "task").map((task) => lineOf(String(task), nt, select(runs, { task }))),
        lineOf("Mean", nt, runs),
      ];
    }),
    note: `Accuracy in % on the unlabelled rows. Draws: ${draws.join(", ")}. The last column counts the default's runs.`,
  };
}

function trustTable(parts: readonly Part[]): Table {
  const lineOf = ([name, runs]: Part): Line => {
    const { precision, recall } = trustOf(runs);
    const named = percentage(runs, ({ absentRight }) => absentRight === true);
    const error = calibrationError(poolBins(runs))?.toFixed(3) ?? ABSENT;
    return [
      name,
      String(runs.length),
      ...[precision, recall, named].map((value) => value?.toFixed(0) ?? ABSENT),
      error,
    ];
  };
  return {
    title: "What the default says of itself",
    header: [
      "Runs",
      "Count",
      "Trusted that score 60+ (%)",
      "Scoring 80+ that are trusted (%)",
      "absentClasses right (%)",
      "Calibration error",
    ],
    groups: [parts.map(lineOf)],
    note: "With and without labels. The expected calibration error pools the unlabelled rows of all runs in ten bins.",
  };
}

function drawCurves(parts: readonly Part[]): string {
  const names = parts.map(([name]) => name);
  const bins = parts.flatMap(([name, runs]) => poolBins(runs).map((bin) => ({ ...bin, name })));
  const axes = { x: "confidence", y: "right" };
  const panel = chart("Ten bins of unlabelled rows", {
    width: 300,
    height: 300,
    grid: true,
    x: { label: "Confidence", domain: [0, 1] },
    y: { label: "Share that is right", domain: [0, 1] },
    color: { domain: names, range: PALETTE },
    marks: [
      line([0, 1], { x: (end) => end, y: (end) => end, stroke: "#999", strokeDasharray: "4 4" }),
      line(bins, { ...axes, stroke: "name" }),
      dot(bins, { ...axes, fill: "name" }),
    ],
  });
  return titled(CURVE, stacked([panel, legend(names)]));
}

export const section: Section = {
  title: "Adaptation between views",
  beyond: [
    "Each task describes the same things in two ways. A draw gives each side at most 400 different rows, and labels `nt` target rows of each class. 1-NN, logistic regression and label spreading see the target alone, with word counts weighted by tf-idf. Label spreading uses a symmetric graph: on Prokaryotic, scikit-learn's directed one reaches few rows and gives the rest to the first class, which happens to be the largest. `coot` and `coot-search` run with the library's defaults.",
    "No constant is fitted to these tasks. The main ones were watched while the method was designed, and the threshold of `trusted` was raised from 0.7 to 0.75 on seeing them. The held-out ones had no part in any choice. Some fitting tasks use other views or topics of the same collections: see [docs/adaptation.md](../../docs/adaptation.md).",
  ],
};
