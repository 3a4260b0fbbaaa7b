import type { Run } from "../../runner/types.ts";
import type { Findings } from "../findings.ts";
import {
  estimateOf,
  type Frame,
  first,
  frameOf,
  keep,
  levels,
  split,
  testAgainstCoot,
  where,
} from "../frame.ts";
import {
  ABSENT,
  methodName,
  noiseName,
  pValue,
  ranked,
  seconds,
  spread,
  verdictCell,
} from "../output/cells.ts";
import type { Line, Table } from "../output/table.ts";
import { paperError } from "../paper/coclustering.ts";
import { CCE, type Comparison, compare } from "../tolerance.ts";
import { characteristics } from "./characteristics.ts";

export function analyseCocluster({ rows }: Run): Findings {
  const frame = frameOf(rows);
  const published = keep(frame, ({ method }) => method !== "coot-free");
  const byNoise = split(published, "noise");
  return {
    overview: byNoise.map(overview),
    tables: [...byNoise.map(paperLayout), characteristics(levels(frame, "dataset"))],
    comparisons: split(published, "noise", "dataset", "variant").flatMap((runs) =>
      errorColumns(runs).flatMap((column) => judge(runs, column) ?? []),
    ),
    beyond: where(frame, { method: "coot-free" }).numRows() > 0 ? [learnedProportions(frame)] : [],
  };
}

/** The authors' script scores COOT by purity, which is more lenient than CCE, so COOT is judged by both. */
function errorColumns(runs: Frame): string[] {
  return first(runs).method === "coot" ? ["cce", "purityCce"] : ["cce"];
}

function judge(runs: Frame, column: string): Comparison | undefined {
  const { noise, dataset, method, variant } = first(runs);
  const paper = paperError(String(dataset), String(method));
  const figure = `cocluster/${noise}/${dataset}/${variant}/${column}`;
  return paper && compare(figure, CCE, paper, estimateOf(runs, column));
}

function failures(runs: Frame): number {
  return keep(runs, ({ found }) => !found).numRows();
}

function titleOf(frame: Frame): string {
  return `Co-clustering error at ${noiseName(first(frame))}`;
}

const FAILED =
  "A run fails if it does not find the requested number of clusters; it still counts in the mean.";

function overview(frame: Frame): Table {
  const lines = (runs: Frame, all: Frame): Line[] =>
    errorColumns(runs).map((column) => {
      const comparison = judge(runs, column);
      return [
        String(first(runs).dataset),
        methodName(first(runs)) + (column === "cce" ? "" : ", by purity"),
        spread(estimateOf(runs, column), 3),
        spread(comparison?.paper, 3),
        verdictCell(comparison),
        `${failures(runs)} of ${runs.numRows()}`,
        pValue(testAgainstCoot(runs, all, ["repeat"], column)),
        seconds(estimateOf(runs, "seconds")),
      ];
    });
  return {
    title: titleOf(frame),
    number: 3,
    header: ["Data", "Method", "CCE", "Paper", "Verdict", "Failed", "p vs COOT", "Seconds"],
    groups: split(frame, "dataset").map((all) => split(all, "variant").flatMap((runs) => lines(runs, all))),
    note: `Lower is better. ${FAILED} Where the paper has a dash, its method failed.${againstKmeans(frame)}`,
  };
}

/** The paper has COOT ahead of K-means throughout, but its two columns come from different data. */
function againstKmeans(frame: Frame): string {
  const ahead = split(frame, "dataset").filter((all) => {
    const [kmeans, coot] = ["kmeans", "coot"].map((variant) => where(all, { variant }));
    if (kmeans.numRows() === 0 || coot.numRows() === 0) return false;
    return estimateOf(kmeans, "cce").mean < estimateOf(coot, "cce").mean - CCE.floor;
  });
  const names = ahead.map((all) => first(all).dataset).join(", ");
  return names && ` On the same data, plain K-means beats COOT by more than ${CCE.floor} on ${names}.`;
}

function paperLayout(frame: Frame): Table {
  const methods = split(frame, "variant");
  const datasets = levels(frame, "dataset");
  const runsOn = (dataset: string): (Frame | undefined)[] =>
    methods.map((rows) => where(rows, { dataset })).map((runs) => (runs.numRows() > 0 ? runs : undefined));
  const errors = (dataset: string): Line => [
    dataset,
    ...ranked(
      runsOn(dataset).map((runs) => runs && estimateOf(runs, "cce")),
      CCE,
    ),
  ];
  const failed = (dataset: string): Line => [
    `${dataset} failed`,
    ...runsOn(dataset).map((runs) => (runs ? `${failures(runs)} of ${runs.numRows()}` : ABSENT)),
  ];
  return {
    title: titleOf(frame),
    number: 3,
    header: ["Data set", ...methods.map((rows) => methodName(first(rows)))],
    groups: [datasets.map(errors), datasets.map(failed)],
    note: `Mean CCE and its deviation. The best is bold and the second underlined. ${FAILED}`,
  };
}

function learnedProportions(frame: Frame): Table {
  const line = (runs: Frame, all: Frame): Line => {
    const row = first(runs);
    return [
      String(row.noise),
      String(row.dataset),
      methodName(row),
      spread(estimateOf(runs, "cce"), 3),
      `${failures(runs)} of ${runs.numRows()}`,
      pValue(testAgainstCoot(runs, all, ["repeat"], "cce")),
      seconds(estimateOf(runs, "seconds")),
    ];
  };
  const both = keep(frame, ({ method }) => method === "coot" || method === "coot-free");
  return {
    title: "Co-clustering with learned proportions",
    header: ["Noise", "Data", "Method", "CCE", "Failed", "p vs COOT", "Seconds"],
    groups: split(both, "noise", "dataset").map((all) =>
      split(all, "variant").map((runs) => line(runs, all)),
    ),
  };
}
