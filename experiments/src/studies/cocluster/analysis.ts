import type { Findings, Section } from "../../report/findings.ts";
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
} from "../../report/frame.ts";
import {
  ABSENT,
  ARROWS,
  methodName,
  pValue,
  seconds,
  spread,
  verdictCell,
} from "../../report/output/cells.ts";
import type { Line, TextTable } from "../../report/output/table.ts";
import { CCE, type Comparison, compare, type Published } from "../../report/tolerance.ts";
import type { Run } from "../../runner/types.ts";
import { noiseName } from "./blocks.ts";
import { claimsOf } from "./claims.ts";
import { paperError } from "./published.ts";
import { characteristics, failures, learnedProportions, learnedSummary, METHOD_NAMES } from "./tables.ts";

export function analyse({ rows }: Run): Findings {
  const frame = frameOf(rows);
  const published = keep(frame, ({ method }) => method !== "coot-free");
  const hasFree = where(frame, { method: "coot-free" }).numRows() > 0;
  const comparisons = split(published, "noise", "dataset", "variant").flatMap((runs) =>
    errorColumns(runs).flatMap((column) => judge(runs, column) ?? []),
  );
  const errors = published.numRows() > 0 ? [paperLayout(published), failureTable(published)] : [];
  return {
    claims: claimsOf(published, comparisons),
    overview: split(published, "noise").map(overview),
    tables: [...errors, characteristics(levels(frame, "dataset"))],
    comparisons,
    beyond: hasFree ? [learnedProportions(frame)] : [],
    summary: { overview: errors[0], beyond: hasFree ? learnedSummary(frame) : undefined },
  };
}

/** The authors' script scores COOT by purity, which is more lenient than CCE, so COOT is shown by both. */
function errorColumns(runs: Frame): string[] {
  return first(runs).method === "coot" ? ["cce", "purityCce"] : ["cce"];
}

function printedFor(runs: Frame): Published | undefined {
  return paperError(String(first(runs).dataset), String(first(runs).method));
}

/** Each printed value is judged once, under the conditions that gave it. See the first two of `section.differences`. */
function judge(runs: Frame, column: string): Comparison | undefined {
  const { noise, dataset, method, variant } = first(runs);
  const isAlike = method === "coot" ? noise === "paper" && column === "purityCce" : noise === "documented";
  const paper = isAlike ? printedFor(runs) : undefined;
  const name = `cocluster/${noise}/${dataset}/${variant}/${column}`;
  return paper && compare(name, CCE, paper, estimateOf(runs, column), String(method));
}

const JUDGED =
  "A value is judged only under the conditions of the paper's: a baseline at the documented noise, and COOT by purity at the scripts' noise.";

function titleOf(frame: Frame): string {
  return `Co-clustering error at ${noiseName(first(frame))}`;
}

const FAILED =
  "A run fails if it does not find the requested number of clusters; it still counts in the mean.";

function overview(frame: Frame): TextTable {
  const lines = (runs: Frame, all: Frame): Line[] =>
    errorColumns(runs).map((column) => {
      const comparison = judge(runs, column);
      return [
        String(first(runs).dataset),
        nameOf(runs, column),
        spread(estimateOf(runs, column), 3),
        spread(printedFor(runs), 3),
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
    note: `Lower is better. ${FAILED} Where the paper has a dash, its method failed. ${JUDGED}${emptyClusters(frame)}${againstKmeans(frame)}`,
  };
}

function nameOf(runs: Frame, column: string): string {
  return methodName(first(runs), METHOD_NAMES) + (column === "cce" ? "" : ", by purity");
}

function emptyClusters(frame: Frame): string {
  const counts = split(where(frame, { variant: "coot" }), "dataset")
    .filter((runs) => failures(runs) > 0)
    .map((runs) => `${failures(runs)} of ${runs.numRows()} runs on ${first(runs).dataset}`);
  return counts.length > 0 ? ` The paper's method leaves a cluster empty in ${counts.join(" and ")}.` : "";
}

/** Says where K-means beats COOT. The paper has COOT ahead throughout, but its two columns come from different data. */
function againstKmeans(frame: Frame): string {
  const ahead = split(frame, "dataset").filter((all) => {
    const [kmeans, coot] = ["kmeans", "coot"].map((variant) => where(all, { variant }));
    if (kmeans.numRows() === 0 || coot.numRows() === 0) return false;
    return estimateOf(kmeans, "cce").mean < estimateOf(coot, "cce").mean - CCE.leastTolerance;
  });
  const names = ahead.map((all) => first(all).dataset).join(", ");
  return (
    names && ` On the same data, plain K-means beats COOT by more than ${CCE.leastTolerance} on ${names}.`
  );
}

/** For each data set, the paper's line and then ours at each level of noise. */
function paperLayout(frame: Frame): TextTable {
  const columns = split(frame, "variant").flatMap((all) =>
    errorColumns(all).map((column) => ({ all, column })),
  );
  const cell = (runs: Frame, column: string): string =>
    runs.numRows() > 0
      ? spread(estimateOf(runs, column), 3) + ARROWS[judge(runs, column)?.verdict ?? "within"]
      : ABSENT;
  const group = (dataset: string): Line[] => [
    [
      dataset,
      "The paper",
      ...columns.map(({ all }) => spread(paperError(dataset, String(first(all).method)), 3)),
    ],
    ...levels(frame, "noise").map((noise) => [
      dataset,
      `Ours, at ${noiseName({ noise })}`,
      ...columns.map(({ all, column }) => cell(where(all, { dataset, noise }), column)),
    ]),
  ];
  const scripts = where(frame, { noise: "paper" });
  return {
    title: "Co-clustering error",
    number: 3,
    header: ["Data", "Source", ...columns.map(({ all, column }) => nameOf(all, column))],
    groups: levels(frame, "dataset").map(group),
    note: `Mean CCE and its deviation, so lower is better. The paper has a dash where its method failed. ↑ and ↓ mark a value that is better or worse than the paper's. ${JUDGED}${emptyClusters(scripts)}${againstKmeans(scripts)}`,
  };
}

function failureTable(frame: Frame): TextTable {
  const methods = split(frame, "variant").map((runs) => first(runs));
  const line = (all: Frame): Line => [
    String(first(all).dataset),
    noiseName(first(all)),
    ...methods
      .map(({ variant }) => where(all, { variant }))
      .map((runs) => `${failures(runs)} of ${runs.numRows()}`),
  ];
  return {
    title: "Failed runs",
    header: ["Data", "At", ...methods.map((row) => methodName(row, METHOD_NAMES))],
    groups: split(frame, "noise").map((all) => split(all, "dataset").map(line)),
    note: FAILED,
  };
}

export const section: Section = {
  title: "Co-clustering of simulated data",
  covers: "Tables 3, 8",
  introduction: [
    "Co-clustering sorts a matrix's rows into groups and its columns into groups at once, so that each block of entries is nearly constant. D1 to D4 are four kinds of random matrix with planted blocks. The co-clustering error (CCE) is the share of the entries that a method puts in the wrong block. [Baselines](../../docs/baselines.md#co-clustering) describes COOT's rivals, and [Experiments](../../docs/experiments.md#co-clustering-of-simulated-data) the protocol.",
  ],
  differences: [
    "**Table 3 mixes two levels of noise.** The paper copies its baselines' errors from Laclau et al. (2017). They document ten times the noise of the authors' script, which gave COOT's errors. We run every method on the same matrices, at both levels.",
    "**The script scores COOT by purity.** That measure forgives a method for splitting a true cluster in two, and CCE does not. We give the CCE of every method, and COOT's error by purity as well.",
    "**D3's clusters of columns have unequal sizes** in the script and in Laclau et al., though Table 8 says that they are equal.",
  ],
  reconstructions: [
    "**CCOT and CCOT-GW.** Each gives every row one number, and cuts the sorted numbers into clusters. The original rule for cutting was not available. Here both are told the numbers of clusters, like every other method, and cut by exact one-dimensional k-means. We also chose CCOT's cost, its epsilon and its number of subsamples.",
    "**The other baselines.** The settings behind the published values are unknown. Ours take the best of five runs that start from k-means, so they inherit its quality. We also chose their stop rules and RBC's priors, and set negative entries to 0 for NMF, Tri-NMF and ITCC.",
  ],
  beyond: [
    "The paper's method makes all clusters equally heavy. `coot-free`, the default of our tool [`cocluster`](../../docs/coclustering.md), learns their sizes. With the sizes free, each row and column simply joins its nearest cluster, so **it solves no transport problem**.",
  ],
};
