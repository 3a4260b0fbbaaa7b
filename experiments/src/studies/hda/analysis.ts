import type { Findings, Section } from "../../report/findings.ts";
import {
  estimateOf,
  type Frame,
  first,
  frameOf,
  keep,
  levels,
  meanWhere,
  split,
  testAgainstCoot,
  unconvergedNote,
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
import { average, type Estimate } from "../../report/statistics.ts";
import { ACCURACY, type Comparison, compare } from "../../report/tolerance.ts";
import type { Row, Run } from "../../runner/types.ts";
import { DATASETS, type Dataset } from "./datasets.ts";
import { type HdaSetting, PAPER_REPEATS, paperAccuracy, paperTable } from "./published.ts";
import { accuracySummary, isOurs, type Layout, searchTables } from "./tables.ts";

type Setting = HdaSetting & { readonly dataset: string; readonly source: string };

/** Our accuracy, and the verdict on it if the paper has a value to compare with. */
interface Score {
  readonly ours: Estimate;
  readonly comparison?: Comparison;
}

/** One method in one setting. */
interface Column {
  readonly name: string;
  readonly byPair: readonly (Score | undefined)[];
  readonly overall: Score;
  readonly p: number | undefined;
  readonly seconds: Estimate;
}

/** All methods in one setting: one block of the paper's tables. */
interface Block {
  readonly setting: Setting;
  readonly pairs: readonly string[];
  readonly repeats: number;
  readonly columns: readonly Column[];
  readonly unconverged: string;
}

const METHOD_NAMES: Readonly<Record<string, string>> = {
  knn: "3-NN",
  cca: "CCA by class",
  "cca-index": "CCA by row",
  kcca: "KCCA by class",
  "kcca-index": "KCCA by row",
  egw: "EGW",
  sgw: "SGW",
};

const DIRECTIONS: Readonly<Record<string, string>> = {
  "decaf-googlenet": "Decaf → GoogleNet",
  "googlenet-decaf": "GoogleNet → Decaf",
};

const MISSING_DATA =
  "Four of the paper's feature files could not be had where these results were made: CaffeNet's Amazon, Caltech and " +
  "Webcam, and GoogleNet's Caltech. The files that remain allow the paper's own features on the pairs with dslr only. " +
  "Of the paper's nine pairs, the five with Caltech are missing, and the other four are on the stand-in `decaf6`: another " +
  "edition of Decaf, with each row rescaled to a root mean square of 1.16, that of CaffeNet's. With a network, " +
  "`pnpm exp:all` fetches the files and runs all nine pairs.";

export function analyse({ rows }: Run): Findings {
  const frame = frameOf(rows.map((row) => ({ ...row, source: sourceOf(row) })));
  const sources = split(frame, "source").sort((a, b) => rank(a) - rank(b));
  const order = ({ setting }: Block): number => paperTable(setting) ?? Number.MAX_SAFE_INTEGER;
  const blocks = sources.flatMap((source) =>
    split(
      keep(source, (row) => !isOurs(row)),
      "direction",
      "nt",
    )
      .map(blockOf)
      .sort((a, b) => order(a) - order(b)),
  );
  const last = sources.at(-1);
  return {
    headline: sources.filter((source) => first(source).dataset === "paper").map(headline),
    remarks: levels(frame, "dataset").includes("decaf6") ? [MISSING_DATA] : [],
    overview: blocks.map(overview),
    tables: blocks.map(paperLayout),
    comparisons: blocks.flatMap(comparisonsOf),
    beyond: sources.flatMap((source) => searchTables(source, ourLayout(source))),
    // The paper's own features come first, and are in the headline.
    summary: { beyond: last && accuracySummary(last, ourLayout(last)) },
  };
}

/** The pairs with dslr have fewer rows, and the paper has none of them, so they are never pooled with its nine. */
function sourceOf({ dataset, pair }: Row): string {
  return `${dataset} data${String(pair).includes("D") ? " with dslr" : ""}`;
}

/** The paper's own features come first. */
function rank(source: Frame): number {
  return DATASETS.indexOf(first(source).dataset as Dataset);
}

/** Every method's mean over the pairs, beside the paper's mean for COOT over its own nine. */
function headline(source: Frame): Table {
  const methods = split(source, "variant")
    .sort((a, b) => place(a) - place(b))
    .map((rows) => first(rows));
  const line = (rows: Frame): Line => {
    const setting = first<Setting>(rows);
    return [
      DIRECTIONS[setting.direction],
      levels(rows, "pair").join(", "),
      String(setting.nt),
      paperAccuracy(setting, "mean", "coot")?.mean.toFixed(1) ?? ABSENT,
      ...methods.map(({ variant }) => meanWhere(rows, { variant }, "accuracy")?.toFixed(1) ?? ABSENT),
    ];
  };
  const withDslr = String(first(source).pair).includes("D");
  const caveat =
    " The paper has no pair with dslr (D), from which only 8 images a class can be drawn, against its 20: its column is a guide, and no verdict is given.";
  return {
    title: `Adaptation on the paper's own features${withDslr ? ", through dslr" : ""}`,
    header: [
      "Direction",
      "Pairs",
      "nt",
      "Paper's COOT",
      ...methods.map((row) => methodName(row, METHOD_NAMES)),
    ],
    groups: split(source, "direction").map((rows) => split(rows, "nt").map(line)),
    note: `Mean accuracy in %, with nt labelled rows a class on the predicted side; chance is 10. The paper's mean is over its own nine pairs.${withDslr ? caveat : ""}`,
  };
}

/** COOT and our methods, then the baselines. */
function place(rows: Frame): number {
  return Object.keys(METHOD_NAMES).indexOf(String(first(rows).method));
}

function blockOf(frame: Frame): Block {
  const setting = first<Setting>(frame);
  const pairs = levels(frame, "pair");
  const columns = split(frame, "variant").map((rows) => ({
    name: methodName(first(rows), METHOD_NAMES),
    byPair: pairs.map((pair) => {
      const runs = where(rows, { pair });
      return runs.numRows() > 0 ? scoreOf(runs, pair) : undefined;
    }),
    overall: scoreOf(rows, "mean"),
    p: testAgainstCoot(rows, frame, ["pair", "repeat"], "accuracy"),
    seconds: estimateOf(rows, "seconds"),
  }));
  return {
    setting,
    pairs,
    repeats: levels(frame, "repeat").length,
    columns,
    unconverged: unconvergedNote(frame),
  };
}

/** The mean over the pairs that the rows hold. */
function scoreOf(rows: Frame, label: string): Score {
  const { dataset, direction, nt, method, variant } = first(rows);
  const ours = average(split(rows, "pair").map((runs) => estimateOf(runs, "accuracy")));
  const paper = paperMean(rows, String(method));
  const name = `hda/${dataset}/${direction}/nt${nt}/${label}/${variant}`;
  return { ours, comparison: paper && compare(name, ACCURACY, paper, ours, String(method)) };
}

/** The paper's mean over the pairs that the rows hold, if it prints them all. Generated data has no counterpart there. */
function paperMean(rows: Frame, method: string): Estimate | undefined {
  const setting = first<Setting>(rows);
  if (setting.dataset === "simulated") return undefined;
  const printed = levels(rows, "pair").map((pair) => paperAccuracy(setting, pair, method));
  return printed.every((value) => value !== undefined) ? average(printed) : undefined;
}

function comparisonsOf({ pairs, columns }: Block): Comparison[] {
  return columns
    .flatMap(({ byPair, overall }) => (pairs.length > 1 ? [...byPair, overall] : byPair))
    .flatMap((score) => score?.comparison ?? []);
}

function headingOf({ setting }: Block): Pick<Table, "title" | "number"> {
  return {
    title: `${DIRECTIONS[setting.direction]}, nt = ${setting.nt}, on ${setting.source}`,
    number: setting.dataset === "simulated" ? undefined : paperTable(setting),
  };
}

function noteOf({ pairs, repeats, unconverged }: Block): string {
  const over = pairs.length > 1 ? "; a mean's deviation is over the pairs" : "";
  return `Accuracy in % over ${repeats} ${repeats === 1 ? "repeat" : "repeats"}${over}.${unconverged}`;
}

function overview(block: Block): Table {
  const { pairs, columns } = block;
  const compared = comparisonsOf(block).length > 0;
  const several = pairs.length > 1;
  const pairCell = (score: Score | undefined): string =>
    score ? `${ARROWS[score.comparison?.verdict ?? "within"]}${score.ours.mean.toFixed(1)}` : ABSENT;
  const line = ({ name, byPair, overall, p, seconds: time }: Column): Line => [
    name,
    ...(several ? byPair.map(pairCell) : []),
    spread(overall.ours, 2),
    ...(compared ? [spread(overall.comparison?.paper, 2), verdictCell(overall.comparison)] : []),
    pValue(p),
    seconds(time),
  ];
  const ours = several ? [...pairs, "Mean"] : [pairs[0]];
  const rough = ` With fewer repeats than the paper's ${PAPER_REPEATS}, the verdicts are rough.`;
  const key =
    " The paper's mean is over the same pairs; ↑ and ↓ mark a pair that is better or worse than the paper's.";
  return {
    ...headingOf(block),
    header: ["Method", ...ours, ...(compared ? ["Paper", "Verdict"] : []), "p vs COOT", "Seconds"],
    groups: [columns.map(line)],
    note:
      noteOf(block) +
      (compared && several ? key : "") +
      (compared && block.repeats < PAPER_REPEATS ? rough : ""),
  };
}

function paperLayout(block: Block): Table {
  const { pairs, columns } = block;
  const line = (label: string, pick: (column: Column) => Score | undefined): Line => [
    label,
    ...ranked(
      columns.map((column) => pick(column)?.ours),
      ACCURACY,
    ),
  ];
  return {
    ...headingOf(block),
    header: ["Domains", ...columns.map(({ name }) => name)],
    groups: [
      pairs.map((pair, k) => line(pair.replace("-", "→"), ({ byPair }) => byPair[k])),
      [line("Mean", ({ overall }) => overall), ["p-value", ...columns.map(({ p }) => pValue(p))]],
    ],
    note:
      `${noteOf(block)} The best is bold and the second underlined. The p-values are Wilcoxon's signed-rank test ` +
      "against COOT, paired by domains and repeat.",
  };
}

function ourLayout(frame: Frame): Layout {
  const { dataset, source } = first(frame);
  return {
    title: `Adaptation with our methods, on ${source}`,
    task: {
      header: "Direction",
      column: "direction",
      name: ({ direction }: Row) => DIRECTIONS[String(direction)],
    },
    draw: ["pair", "repeat"],
    paper: dataset === "simulated" ? undefined : (rows: Frame) => paperMean(rows, "coot"),
  };
}

export const section: Section = {
  title: "Heterogeneous domain adaptation",
  covers: "Tables 1, 2, 5, 6, 7",
  differences: [
    "**The predicted side is the one named first.** In Decaf → GoogleNet, C→W, the authors' scripts predict Caltech's Decaf rows from Webcam's labelled GoogleNet rows. We follow the scripts.",
    "**Entropy is on the samples** in the scripts (epsilon 1, features exact), and on the features in the text. We follow the scripts.",
    "**Each half-step uses the newest plan.** Algorithm 1 as printed gives both half-steps the previous plans, which need not lower the value.",
    "**The pairing of rows in CCA and KCCA is not stated.** We pair by class and by row, and set the paper's value beside both. Without labels only the second is possible. A verdict on either says more about the pairing than about the method.",
    "**3-NN gives a tied vote to the lowest class**, as scikit-learn does. With one label a class every vote is tied, which is why that baseline is so low at nt = 1, there and here.",
  ],
  reconstructions: [
    "**SGW.** Neither its full text nor its code was available. The second label term, which weight goes with which term, the scaling of the kernels and the stop rule are this project's choices.",
    "**EGW.** The paper names no similarity; squared Euclidean distances, each matrix divided by its largest entry, are our choice.",
    "**CCA and KCCA.** The ridge, the number of directions and the pairings are our choices.",
  ],
  beyond: [
    "`default` is `adapt` with no options. It and `coot-search` look for the target's classes before they descend: see [docs/adaptation.md](../../docs/adaptation.md). **These are not unseen data.** The weights of the search were fitted on many tasks, among them draws from the same pools of Office images, with other seeds.",
  ],
};
