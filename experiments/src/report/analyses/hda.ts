import type { Row, Run } from "../../runner/types.ts";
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
  unconvergedNote,
  where,
} from "../frame.ts";
import { ABSENT, ARROWS, methodName, pValue, ranked, seconds, spread, verdictCell } from "../output/cells.ts";
import type { Line, Table } from "../output/table.ts";
import { type HdaSetting, PAPER_REPEATS, paperAccuracy, paperTable } from "../paper/hda.ts";
import { average, type Estimate } from "../statistics.ts";
import { ACCURACY, type Comparison, compare } from "../tolerance.ts";
import { searchTables } from "./search.ts";

type Setting = HdaSetting & { readonly dataset: string };

/** Our accuracy, and the verdict on it if the paper has a figure to compare with. */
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

const DIRECTIONS: Readonly<Record<string, string>> = {
  "decaf-googlenet": "Decaf → GoogleNet",
  "googlenet-decaf": "GoogleNet → Decaf",
};

export function analyseHda({ rows }: Run): Findings {
  const frame = frameOf(rows);
  const order = ({ setting }: Block): number => paperTable(setting) ?? Number.MAX_SAFE_INTEGER;
  const blocks = split(
    keep(frame, (row) => row.method !== "coot-search"),
    "dataset",
    "direction",
    "nt",
  )
    .map(blockOf)
    .sort((a, b) => order(a) - order(b));
  return {
    overview: blocks.map(overview),
    tables: blocks.map(paperLayout),
    comparisons: blocks.flatMap(comparisonsOf),
    beyond: split(frame, "dataset").flatMap(searchTable),
  };
}

function blockOf(frame: Frame): Block {
  const setting = first<Setting>(frame);
  const pairs = levels(frame, "pair");
  const columns = split(frame, "variant").map((rows) => ({
    name: methodName(first(rows)),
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
  const figure = `hda/${dataset}/${direction}/nt${nt}/${label}/${variant}`;
  return { ours, comparison: paper && compare(figure, ACCURACY, paper, ours) };
}

/** The paper's mean over the pairs that the rows hold, if it prints them all. Generated data has no counterpart there. */
function paperMean(rows: Frame, method: string): Estimate | undefined {
  const setting = first<Setting>(rows);
  if (setting.dataset === "simulated") return undefined;
  const printed = levels(rows, "pair").map((pair) => paperAccuracy(setting, pair, method));
  return printed.every((figure) => figure !== undefined) ? average(printed) : undefined;
}

function comparisonsOf({ pairs, columns }: Block): Comparison[] {
  return columns
    .flatMap(({ byPair, overall }) => (pairs.length > 1 ? [...byPair, overall] : byPair))
    .flatMap((score) => score?.comparison ?? []);
}

function headingOf({ setting }: Block): Pick<Table, "title" | "number"> {
  return {
    title: `${DIRECTIONS[setting.direction]}, nt = ${setting.nt}, on ${setting.dataset} data`,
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

function searchTable(frame: Frame): Table[] {
  const { dataset } = first(frame);
  return searchTables(frame, {
    title: `Adaptation with coot-search, on ${dataset} data`,
    task: {
      header: "Direction",
      column: "direction",
      name: ({ direction }: Row) => DIRECTIONS[String(direction)],
    },
    draw: ["pair", "repeat"],
    paper: dataset === "simulated" ? undefined : (rows: Frame) => paperMean(rows, "coot"),
  });
}
