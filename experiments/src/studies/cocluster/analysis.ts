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
  ranked,
  seconds,
  spread,
  verdictCell,
} from "../../report/output/cells.ts";
import type { Line, Table } from "../../report/output/table.ts";
import { CCE, type Comparison, compare } from "../../report/tolerance.ts";
import type { Run } from "../../runner/types.ts";
import { noiseName } from "./blocks.ts";
import { paperError } from "./published.ts";
import { characteristics, failures, learnedProportions, learnedSummary, METHOD_NAMES } from "./tables.ts";

export function analyse({ rows }: Run): Findings {
  const frame = frameOf(rows);
  const published = keep(frame, ({ method }) => method !== "coot-free");
  const byNoise = split(published, "noise");
  const hasFree = where(frame, { method: "coot-free" }).numRows() > 0;
  return {
    overview: byNoise.map(overview),
    tables: [...byNoise.map(paperLayout), characteristics(levels(frame, "dataset"))],
    comparisons: split(published, "noise", "dataset", "variant").flatMap((runs) =>
      errorColumns(runs).flatMap((column) => judge(runs, column) ?? []),
    ),
    beyond: hasFree ? [learnedProportions(frame)] : [],
    summary: {
      overview: byNoise[0] && besidePaper(byNoise[0]),
      beyond: hasFree ? learnedSummary(frame) : undefined,
    },
  };
}

/** The authors' script scores COOT by purity, which is more lenient than CCE, so COOT is judged by both. */
function errorColumns(runs: Frame): string[] {
  return first(runs).method === "coot" ? ["cce", "purityCce"] : ["cce"];
}

function judge(runs: Frame, column: string): Comparison | undefined {
  const { noise, dataset, method, variant } = first(runs);
  const paper = paperError(String(dataset), String(method));
  const name = `cocluster/${noise}/${dataset}/${variant}/${column}`;
  return paper && compare(name, CCE, paper, estimateOf(runs, column), String(method));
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
        nameOf(runs, column),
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
    note: `Lower is better. ${FAILED} Where the paper has a dash, its method failed.${emptyClusters(frame)}${againstKmeans(frame)}`,
  };
}

function besidePaper(frame: Frame): Table {
  const datasets = levels(frame, "dataset");
  const cell = (runs: Frame, column: string): string => {
    if (runs.numRows() === 0) return ABSENT;
    const comparison = judge(runs, column);
    const ours = estimateOf(runs, column).mean.toFixed(3);
    return comparison
      ? `${ours}${ARROWS[comparison.verdict]} (${comparison.paper.mean.toFixed(3)})`
      : `${ours} (${ABSENT})`;
  };
  const lines = split(frame, "variant").flatMap((all) =>
    errorColumns(all).map((column) => [
      nameOf(all, column),
      ...datasets.map((dataset) => cell(where(all, { dataset }), column)),
    ]),
  );
  return {
    title: titleOf(frame),
    number: 3,
    header: ["Method", ...datasets],
    groups: [lines],
    note: `Mean CCE, and the paper's in brackets, with a dash where its method failed. Lower is better: ours is ↑ better or ↓ worse than the paper's, or else within tolerance.${emptyClusters(frame)}${againstKmeans(frame)}`,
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
    header: ["Data set", ...methods.map((rows) => methodName(first(rows), METHOD_NAMES))],
    groups: [datasets.map(errors), datasets.map(failed)],
    note: `Mean CCE and its deviation. The best is bold and the second underlined. ${FAILED}`,
  };
}

export const section: Section = {
  title: "Co-clustering of simulated data",
  covers: "Tables 3, 8",
  differences: [
    "**Table 3 mixes two noise levels.** Its baselines are copied from Laclau et al. (2017), who document ten times the noise of the script that gave COOT's column. We run every method on the same data, at both levels.",
    "**COOT's CCE is purity in the script**, which lets a true cluster be split at no cost. We report CCE under a one-to-one matching for every method, and purity as well for COOT.",
    "**D3's columns have unequal proportions** in the script and in Laclau et al., though Table 8 says equal.",
  ],
  reconstructions: [
    "**CCOT and CCOT-GW.** The original jump detection was not available. Here both are told the numbers of clusters, like every other method, and cut their sorted scalings by exact one-dimensional k-means. CCOT's cost, its epsilon and its number of subsamples are also our choices.",
    "**The other co-clustering baselines.** The settings behind the published values are unknown; ours are the best of five runs from k-means starts, so they inherit the quality of k-means. The stop rules are also ours, as are RBC's fixed priors and clipping negative entries for NMF, Tri-NMF and ITCC. [docs/baselines.md](../../docs/baselines.md) has the details.",
  ],
  beyond: [
    "`coot-free`, the default of `cocluster`, learns the sizes of its clusters. With the sizes free, each row and column simply joins its nearest cluster, so **it solves no transport problem**. [docs/coclustering.md](../../docs/coclustering.md) describes it.",
  ],
};
