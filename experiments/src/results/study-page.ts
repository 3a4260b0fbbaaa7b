import type { Figure } from "../report/findings.ts";
import type { WorseValue } from "../report/known-differences.ts";
import { bullets, paragraphs, type TextTable, toMarkdown } from "../report/output/table.ts";
import { targetTable } from "../report/targets.ts";
import type { Analysed } from "./analysed.ts";

/** `results/NAME/README.md`: what the study shows of the paper, and then what it shows of our own methods. */
export function studyPage(study: Analysed): string {
  const { section, findings } = study;
  const { remarks = [], headline = [], overview = [], summary, figures } = findings;
  const isOurs = section.covers === undefined && section.explains === undefined;
  const page = paragraphs(
    `# ${section.title}`,
    ...(section.introduction ?? []),
    sources(study),
    ...remarks,
    ...headline.map((table) => toMarkdown(table, 2)),
    firstTable(overview, summary?.overview, 2),
    ...(isOurs ? ourMethods(study, 2) : []),
    ...images(figures),
    list("Values that are worse than the paper's", byCause(study.worse)),
    list("Where the paper, its authors' scripts and this study differ", section.differences),
    list("Baselines that had to be reconstructed", section.reconstructions),
    ...(!isOurs && findings.beyond?.length ? ["## Beyond the paper", ...ourMethods(study, 3)] : []),
    study.targets.length > 0 ? toMarkdown(targetTable(study.targets), 2) : undefined,
  );
  return `${page}\n`;
}

/** The study's command, links to its files, and the notes of its run. */
function sources({ name, notes, findings: { comparisons = [] } }: Analysed): string {
  return paragraphs(
    `\`pnpm exp ${name}\` runs this study, and \`pnpm exp:all --studies ${name}\` rebuilds this folder. It holds ` +
      "[one row for each run](runs.csv), and all tables in [Markdown](tables.md) and [LaTeX](tables.tex)." +
      (comparisons.length > 0 ? " Each value that the paper prints has [a verdict](verdicts.md)." : "") +
      " The other studies are on [the results page](../README.md).",
    ...notes.map((note) => `> ${note.replaceAll("***", "").trim()}`),
  );
}

function ourMethods({ section, findings, across }: Analysed, level: number): string[] {
  return [
    ...(section.beyond ?? []),
    firstTable(findings.beyond ?? [], findings.summary?.beyond, level),
    ...(across.beyond ?? []).map((table) => toMarkdown(table, level)),
    ...images(across.figures),
  ];
}

/** The summary of a study's tables, or else the first, and a link to the others. */
function firstTable(tables: readonly TextTable[], summary: TextTable | undefined, level: number): string {
  const shown = summary ?? tables[0];
  return paragraphs(
    shown && toMarkdown(shown, level),
    tables.some((table) => table !== shown) ? "The other tables are in [tables.md](tables.md)." : undefined,
  );
}

function images(figures: readonly Figure[] = []): string[] {
  return figures
    .filter(({ draw }) => draw)
    .map(({ file, caption, reading }) => paragraphs(`## ${caption}`, `![${caption}](${file})`, reading));
}

function byCause(worse: readonly WorseValue[]): string[] {
  return [...new Set(worse.map(({ known }) => known?.cause))].map((cause) => {
    const names = worse
      .filter(({ known }) => known?.cause === cause)
      .map(({ name }) => `<code>${name}</code>`);
    const summary = `${names.length} ${names.length === 1 ? "value" : "values"}`;
    return `${cause ?? "Cause unknown."}\n  <details><summary>${summary}</summary>${names.join(", ")}</details>`;
  });
}

function list(title: string, items: readonly string[] = []): string {
  return items.length > 0 ? paragraphs(`## ${title}`, bullets(items)) : "";
}
