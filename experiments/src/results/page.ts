import type { Figure, Findings, Section } from "../report/findings.ts";
import type { WorseValue } from "../report/known-differences.ts";
import { type Line, paragraphs, type Table, toMarkdown } from "../report/output/table.ts";
import { type Comparison, countVerdicts, TOLERANCE_RULE } from "../report/tolerance.ts";

/** What one study supplies to the page. */
export interface Analysed {
  readonly name: string;
  readonly section: Section;
  readonly notes: readonly string[];
  readonly findings: Findings;
  /** See `Analysis.analyseAcross`. */
  readonly across: Findings;
  readonly worse: readonly WorseValue[];
}

/** `results/README.md`. */
export function resultsPage(studies: readonly Analysed[], targets: Table): string {
  const reproduced = studies.filter(({ section }) => section.covers !== undefined);
  const page = paragraphs(
    "# Results",
    'The tables and figures of "CO-Optimal Transport" (Redko, Vayer, Flamary and Courty, NeurIPS 2020) beside this ' +
      "project's, then [what the project adds](#beyond-the-paper). `pnpm exp:all` generates this folder, so do not " +
      "edit it; the protocols are in [docs/experiments.md](../docs/experiments.md), and the credits for the data in [docs/data.md](../docs/data.md). " +
      "Seconds are wall time on a shared machine, and no benchmark: see [docs/performance.md](../docs/performance.md).",
    ...studies.flatMap(({ findings }) => findings.headline ?? []).map((table) => toMarkdown(table, 2)),
    toMarkdown(scoreboard(reproduced), 2),
    "## The reproduction",
    ...reproduced.map(reproduction),
    "## Values that are worse than the paper's",
    byCause(studies.flatMap(({ worse }) => worse)),
    "## Where the paper, its scripts and this reproduction differ",
    bullets(studies.flatMap(({ section }) => section.differences ?? [])),
    "### Baselines that had to be reconstructed",
    bullets(studies.flatMap(({ section }) => section.reconstructions ?? [])),
    "## Beyond the paper",
    "These methods and data sets are this project's, and no part of the reproduction. Each p-value is Wilcoxon's " +
      "signed-rank test on the same draws. Each section says which data its method was tuned on: a target met on " +
      "those data promises less on new ones.",
    toMarkdown(targets, 3),
    ...studies.filter(({ findings }) => findings.beyond?.length).map(beyond),
  );
  return `${page}\n`;
}

function scoreboard(reproduced: readonly Analysed[]): Table {
  const counts = (comparisons: readonly Comparison[]): string[] =>
    [true, false].flatMap((isCoot) =>
      Object.values(countVerdicts(comparisons.filter(({ method }) => (method === "coot") === isCoot))).map(
        String,
      ),
    );
  const line = ({ section: { title, covers = "" }, findings }: Analysed): Line => [
    `[${title}](#${title.toLowerCase().replaceAll(" ", "-")})`,
    covers,
    ...counts(findings.comparisons ?? []),
  ];
  const all = reproduced.flatMap(({ findings }) => findings.comparisons ?? []);
  return {
    title: "Verdicts",
    header: [
      "Study",
      "In the paper",
      ...["COOT", "Baselines"].flatMap((methods) =>
        Object.keys(countVerdicts([])).map((verdict) => `${methods} ${verdict}`),
      ),
    ],
    groups: [reproduced.map(line), [["All", "", ...counts(all)]]],
    note: `${TOLERANCE_RULE} A baseline that is better here says nothing in favour of COOT. Each worse value is [listed with its cause](#values-that-are-worse-than-the-papers).`,
  };
}

/** The study's command, links to its files, and the notes of its run. */
function sources({ name, notes, findings: { comparisons = [] } }: Analysed): string {
  const links = [
    `[rows](${name}/runs.csv)`,
    `tables in [Markdown](${name}/tables.md) and [LaTeX](${name}/tables.tex)`,
    ...(comparisons.length > 0 ? [`[every verdict](${name}/verdicts.md)`] : []),
  ];
  return paragraphs(
    `\`pnpm exp ${name}\`: ${links.join("; ")}.`,
    ...notes.map((note) => `> ${note.replaceAll("***", "").trim()}`),
  );
}

function reproduction(study: Analysed): string {
  const { remarks = [], overview = [], summary, figures } = study.findings;
  return paragraphs(
    `### ${study.section.title}`,
    sources(study),
    ...remarks,
    firstTable(study.name, overview, summary?.overview),
    ...images(figures, `${study.name}/`),
  );
}

/** A study that is also in the reproduction has its sources, remarks and figures there. */
function beyond(study: Analysed): string {
  const { name, section, findings, across } = study;
  const isNew = section.covers === undefined;
  return paragraphs(
    `### ${section.title}${isNew ? "" : ": our methods"}`,
    ...(isNew ? [sources(study), ...(findings.remarks ?? [])] : []),
    ...(section.beyond ?? []),
    firstTable(name, findings.beyond ?? [], findings.summary?.beyond),
    ...(across.beyond ?? []).map((table) => toMarkdown(table, 4)),
    ...(isNew ? images(findings.figures, `${name}/`) : []),
    ...images(across.figures, ""),
  );
}

/** The summary of a study's tables, or else the first, and a link to the others. */
function firstTable(name: string, tables: readonly Table[], summary: Table | undefined): string {
  const shown = summary ?? tables[0];
  return paragraphs(
    shown && toMarkdown(shown, 4),
    tables.some((table) => table !== shown)
      ? `More is in [${name}/tables.md](${name}/tables.md).`
      : undefined,
  );
}

function images(figures: readonly Figure[] | undefined, folder: string): string[] {
  return (figures ?? [])
    .filter(({ draw }) => draw)
    .map(({ file, caption }) => `${caption}:\n\n![${caption}](${folder}${file})`);
}

function byCause(worse: readonly WorseValue[]): string {
  const items = [...new Set(worse.map(({ known }) => known?.cause))].map((cause) => {
    const names = worse
      .filter(({ known }) => known?.cause === cause)
      .map(({ name }) => `<code>${name}</code>`);
    const summary = `${names.length} ${names.length === 1 ? "value" : "values"}`;
    return `${cause ?? "No cause is known yet."}\n  <details><summary>${summary}</summary>${names.join(", ")}</details>`;
  });
  return bullets(items);
}

function bullets(items: readonly string[]): string {
  return items.map((item) => `- ${item}`).join("\n") || "None.";
}
