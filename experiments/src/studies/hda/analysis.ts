import type { Findings, Section } from "../../report/findings.ts";
import { type Frame, first, frameOf, keep, levels, split } from "../../report/frame.ts";
import {
  ABSENT,
  ARROWS,
  fixed,
  pValue,
  ranked,
  seconds,
  spread,
  verdictCell,
} from "../../report/output/cells.ts";
import type { Line, TextTable } from "../../report/output/table.ts";
import { ACCURACY } from "../../report/tolerance.ts";
import type { Row, Run } from "../../runner/types.ts";
import { claimsOf } from "./claims.ts";
import {
  type Block,
  blockOf,
  comparisonsOf,
  type MethodColumn,
  paperMean,
  type Score,
} from "./comparison.ts";
import { DATASETS, type Dataset } from "./datasets.ts";
import { METHODS, type Method } from "./methods.ts";
import { PAPER_REPEATS, paperTable } from "./published.ts";
import { accuracySummary, DIRECTION_NAMES, isOurs, type Layout, searchTables, sourceOf } from "./tables.ts";

const MISSING_DATA =
  "Four of the paper's feature files could not be had where these results were made: CaffeNet's Amazon, Caltech and " +
  "Webcam, and GoogleNet's Caltech. Two substitutes take their place. The **stand-in `decaf6`** has four of the paper's " +
  "nine pairs, but another edition of the Decaf features, so it can be compared with the paper pair by pair. The " +
  "**pairs with dslr** (D), a fourth domain, have the paper's own features, but the paper prints no value for them. " +
  "With a network, `pnpm exp:all` fetches the files and runs all nine pairs.";

export function analyse({ rows }: Run): Findings {
  const frame = frameOf(rows.map((row) => ({ ...row, source: sourceOf(row) })));
  const sources = split(frame, "source").sort((a, b) => rank(a) - rank(b));
  const order = ({ setting }: Block): number => paperTable(setting) ?? Number.MAX_SAFE_INTEGER;
  const bySource = sources.map((source) =>
    split(
      keep(source, (row) => !isOurs(row)),
      "direction",
      "nt",
    ).map(blockOf),
  );
  const blocks = bySource.flatMap((list) => list.toSorted((a, b) => order(a) - order(b)));
  return {
    claims: claimsOf(bySource.flat()),
    headline: bySource.filter((list) => list.length > 0).map(headline),
    remarks: levels(frame, "dataset").includes("decaf6") ? [MISSING_DATA] : [],
    overview: blocks.map(overview),
    tables: blocks.map(paperLayout),
    comparisons: blocks.flatMap(comparisonsOf),
    beyond: sources.flatMap((source) => searchTables(source, ourLayout(source))),
    summary: { beyond: sources[0] && accuracySummary(sources[0], ourLayout(sources[0])) },
  };
}

/** What can be compared with the paper comes first. */
function rank(source: Frame): number {
  const { dataset, pair } = first(source);
  const isDslr = dataset === "paper" && String(pair).includes("D");
  return isDslr ? DATASETS.indexOf("decaf6") + 0.5 : DATASETS.indexOf(dataset as Dataset);
}

/** Every method's mean over the pairs, beside the paper's over the same pairs. */
function headline(blocks: readonly Block[]): TextTable {
  const place = ({ variant }: MethodColumn): number => METHODS.indexOf(variant.split(" ")[0] as Method);
  const all = blocks.flatMap(({ columns }) => columns).sort((a, b) => place(a) - place(b));
  const names = [...new Set(all.map(({ name }) => name))];
  const cell = (score: Score | undefined): string => {
    const paper = score?.comparison ? ` (${fixed(score.comparison.paper.mean, 1)})` : "";
    return score ? `${fixed(score.ours.mean, 1)}${paper}` : ABSENT;
  };
  const line = ({ setting, columns }: Block): Line => [
    DIRECTION_NAMES[setting.direction],
    String(setting.nt),
    ...names.map((name) => cell(columns.find((column) => column.name === name)?.overall)),
  ];
  const pairs = [...new Set(blocks.map((block) => block.pairs.join(", ")))].join(
    " in one direction, and over ",
  );
  const against = all.some(({ overall }) => overall.comparison)
    ? "The paper's mean over the same pairs is in brackets."
    : "The paper prints no value for these pairs.";
  return {
    title: `Mean accuracy on ${blocks[0].setting.source}`,
    header: ["Direction", "nt", ...names],
    groups: [blocks.map(line)],
    note: `Accuracy in %, over ${pairs}. Chance is 10. ${against}`,
  };
}

function headingOf({ setting }: Block): Pick<TextTable, "title" | "number"> {
  return {
    title: `${DIRECTION_NAMES[setting.direction]}, nt = ${setting.nt}, on ${setting.source}`,
    number: setting.dataset === "simulated" ? undefined : paperTable(setting),
  };
}

function noteOf({ pairs, repeats, unconverged }: Block): string {
  const over = pairs.length > 1 ? " The deviation beside a mean is that of its pairs." : "";
  return `Accuracy in % over ${repeats} ${repeats === 1 ? "repeat" : "repeats"}.${over} Each p-value is from Wilcoxon's signed-rank test against COOT, on the same draws.${unconverged}`;
}

function overview(block: Block): TextTable {
  const { pairs, columns } = block;
  const compared = comparisonsOf(block).length > 0;
  const several = pairs.length > 1;
  const pairCell = (score: Score | undefined): string =>
    score ? `${ARROWS[score.comparison?.verdict ?? "within"]}${fixed(score.ours.mean, 1)}` : ABSENT;
  const line = ({ name, byPair, overall, p, seconds: time }: MethodColumn): Line => [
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

function paperLayout(block: Block): TextTable {
  const { pairs, columns } = block;
  const lines = (label: string, pick: (column: MethodColumn) => Score | undefined): Line[] => {
    const scores = columns.map(pick);
    const printed = scores.map((score) => score?.comparison?.paper);
    return [
      [
        label,
        ...ranked(
          scores.map((score) => score?.ours),
          ACCURACY,
        ),
      ],
      ...(printed.some(Boolean) ? [[`${label}, paper`, ...printed.map((value) => spread(value, 2))]] : []),
    ];
  };
  const unprinted = comparisonsOf(block).length > 0 ? "" : " The paper prints no value for these runs.";
  return {
    ...headingOf(block),
    header: ["Domains", ...columns.map(({ name }) => name)],
    groups: [
      pairs.flatMap((pair, k) => lines(pair.replace("-", "→"), ({ byPair }) => byPair[k])),
      [...lines("Mean", ({ overall }) => overall), ["p-value", ...columns.map(({ p }) => pValue(p))]],
    ],
    note: `${noteOf(block)} Our best is bold and our second underlined.${unprinted}`,
  };
}

function ourLayout(frame: Frame): Layout {
  const { dataset, source } = first(frame);
  return {
    title: `Adaptation with our methods, on ${source}`,
    task: {
      header: "Direction",
      column: "direction",
      name: ({ direction }: Row) => DIRECTION_NAMES[String(direction)],
    },
    draw: ["pair", "repeat"],
    paper: dataset === "simulated" ? undefined : (rows: Frame) => paperMean(rows, "coot"),
    remark:
      "coot-search and default find their labels by a search before COOT runs, so their gain is not COOT's.",
  };
}

export const section: Section = {
  title: "Heterogeneous domain adaptation",
  covers: "Tables 1, 2, 5, 6, 7",
  introduction: [
    "The task is to label images of ten kinds of office objects. The labelled images, the *source*, are described by the features of one neural network. The images to label, the *target*, are described by those of another, so the two tables have no column in common. The networks are Decaf (4,096 features) and GoogleNet (1,024). The images come from three *domains*: Amazon (A), Caltech (C) and Webcam (W). A direction such as Decaf → GoogleNet and a pair such as A-W both name the target first.",
    "*nt* is the number of target images in each class whose label the method may see. Accuracy is the share of the others that it labels right. [Baselines](../../docs/baselines.md) describes COOT's rivals, and [Experiments](../../docs/experiments.md#domain-adaptation) the protocol.",
  ],
  differences: [
    "**The target is the side named first.** In Decaf → GoogleNet, C→W, the authors' scripts predict Caltech's Decaf rows from Webcam's labelled GoogleNet rows. We follow the scripts.",
    "**The scripts put the entropy on the sample plan**, with epsilon 1, and keep the feature plan exact. The paper's text says the opposite. We follow the scripts.",
    "**Each update of a plan uses the newest other plan.** Algorithm 1 as printed gives both updates the plans of the sweep before, which [need not lower the value](../../docs/theory.md#what-is-false-as-printed).",
    "**The paper does not say how CCA and KCCA pair the rows.** We run both with rows paired by class, and paired by their position (by row). The paper's value is compared with the first where there are labels, and with the second where there are none. [A control](../cca-choices/README.md) tries other readings.",
    "**3-NN gives a tied vote to the lowest class**, as scikit-learn does. With one label a class every vote is tied, which is why that baseline is so low at nt = 1, both there and here.",
  ],
  reconstructions: [
    "**SGW.** Neither its full text nor its code was available. We chose its second label term, which weight goes with which term, the scaling of its kernels and its stop rule.",
    "**EGW.** The paper does not say how it measures the similarity of two rows. We use squared Euclidean distances, and divide each matrix of them by its largest entry.",
    "**CCA and KCCA.** We chose the ridge, the number of directions and the pairings.",
  ],
  beyond: [
    "`default` is our tool [`adapt`](../../docs/adaptation.md) with no options. **On these data COOT does not choose its labels.** A search first splits the target into groups, and matches those with the source's classes. `default` returns the search's labels. `coot-search` starts COOT from them, holds each row to its class, and reads the labels back from the plan. The gain over COOT below is therefore the search's, and COOT adds only the two plans.",
    "**These are not unseen data.** The weights of the search were fitted on many tasks, among them other draws from the same Office images.",
  ],
};
