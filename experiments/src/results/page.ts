import type { Figure, Findings } from "../report/findings.ts";
import { paragraphs, type Table, toMarkdown } from "../report/output/table.ts";
import { type Comparison, TOLERANCE_RULE } from "../report/tolerance.ts";
import type { Run } from "../runner/types.ts";
import type { Shortfalls } from "./excuses.ts";
import { BEYOND, DIFFERENCES, MISSING_DATA, RECONSTRUCTIONS, SECTIONS, TUNING } from "./prose.ts";

interface Analysed {
  readonly run: Run;
  readonly findings: Findings;
}

interface Contents {
  readonly analysed: readonly Analysed[];
  readonly shortfalls: Shortfalls;
  readonly targets: Table;
  readonly margin: Findings;
}

/** `results/README.md`. */
export function resultsPage({ analysed, shortfalls, targets, margin }: Contents): string {
  const reproduced = analysed.filter(({ run }) => run.experiment in SECTIONS);
  const dataset = analysed.find(({ run }) => run.experiment === "hda")?.run.rows[0]?.dataset;
  const page = paragraphs(
    "# Results",
    'Every table and figure of "CO-Optimal Transport" (Redko, Vayer, Flamary and Courty, NeurIPS 2020) beside this ' +
      "project's, then [what the project adds](#beyond-the-paper). `pnpm exp:all` generates this folder, so do not " +
      "edit it; the protocols are in [docs/experiments.md](../docs/experiments.md), and the credits for the data in [docs/data.md](../docs/data.md).",
    toMarkdown(scoreboard(reproduced), 2),
    "## The reproduction",
    ...reproduced.map(section),
    "## Figures that are worse than the paper's",
    worseFigures(shortfalls),
    "## Where the paper, its scripts and this reproduction differ",
    bullets(DIFFERENCES),
    "### Baselines that had to be reconstructed",
    bullets(RECONSTRUCTIONS),
    "### Not run for lack of data",
    dataset === "paper" ? "Nothing: the adaptation tables are on the paper's own features." : MISSING_DATA,
    "## Beyond the paper",
    BEYOND,
    toMarkdown(targets, 3),
    TUNING,
    ...[...analysed.flatMap(({ findings }) => findings.beyond ?? []), ...(margin.beyond ?? [])].map((table) =>
      toMarkdown(table, 3),
    ),
    ...pictures(margin.figures, ""),
  );
  return `${page}\n`;
}

function scoreboard(reproduced: readonly Analysed[]): Table {
  const line = ({ run: { experiment }, findings: { comparisons = [] } }: Analysed): string[] => {
    const { title, covers } = SECTIONS[experiment];
    const count = (verdict: string): string =>
      String(comparisons.filter((each) => each.verdict === verdict).length);
    return [
      `[${title}](#${title.toLowerCase().replaceAll(" ", "-")})`,
      covers,
      ...["within", "better", "worse"].map(count),
    ];
  };
  return {
    title: "Verdicts",
    header: ["Experiment", "In the paper", "Within", "Better", "Worse"],
    groups: [reproduced.map(line)],
    note: `${TOLERANCE_RULE} The counts cover baselines as well as COOT. Each worse figure is [listed with its cause](#figures-that-are-worse-than-the-papers).`,
  };
}

function section({ run: { experiment, notes }, findings }: Analysed): string {
  const { overview = [], comparisons = [], figures } = findings;
  const links = [
    `[rows](${experiment}/runs.csv)`,
    `tables in [Markdown](${experiment}/tables.md) and [LaTeX](${experiment}/tables.tex)`,
    ...(comparisons.length > 0 ? [`[every verdict](${experiment}/verdicts.md)`] : []),
  ];
  return paragraphs(
    `### ${SECTIONS[experiment].title}`,
    `\`pnpm exp:${experiment}\`: ${links.join("; ")}.`,
    ...notes.map((note) => `> ${note.replaceAll("***", "").trim()}`),
    ...overview.map((table) => toMarkdown(table, 4)),
    ...pictures(figures, `${experiment}/`),
  );
}

function pictures(figures: readonly Figure[] | undefined, folder: string): string[] {
  return (figures ?? [])
    .filter(({ draw }) => draw)
    .map(({ file, caption }) => `${caption}:\n\n![${caption}](${folder}${file})`);
}

function worseFigures({ explained, unexplained }: Shortfalls): string {
  const entries = [...explained, { cause: "No cause is known yet.", comparisons: unexplained }];
  const items = entries
    .filter(({ comparisons }) => comparisons.length > 0)
    .map(({ cause, comparisons }) => `${cause}\n  ${listed(comparisons)}`);
  return items.length > 0 ? bullets(items) : "None.";
}

function listed(comparisons: readonly Comparison[]): string {
  const summary = `${comparisons.length} ${comparisons.length === 1 ? "figure" : "figures"}`;
  const paths = comparisons.map(({ figure }) => `<code>${figure}</code>`).join(", ");
  return `<details><summary>${summary}</summary>${paths}</details>`;
}

function bullets(items: readonly string[]): string {
  return items.map((item) => `- ${item}`).join("\n");
}
