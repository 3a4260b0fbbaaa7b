import type { Findings } from "./findings.ts";
import { verdictTable } from "./output/cells.ts";
import { paragraphs, toLatex, toMarkdown } from "./output/table.ts";
import { TOLERANCE_RULE } from "./tolerance.ts";

/** The contents of files, by relative path. `undefined` marks a file that must not be there. */
export type Files = ReadonlyMap<string, string | undefined>;

/** The tables, verdicts and figures of one experiment. A figure is SVG here, whatever its file's extension. */
export function filesOf(experiment: string, findings: Findings): Files {
  const { tables = [], beyond = [], comparisons = [], figures = [] } = findings;
  const markdown = paragraphs(
    `# Tables of exp:${experiment}`,
    ...tables.map((table) => toMarkdown(table, 2)),
    beyond.length > 0 ? "## Beyond the paper" : undefined,
    ...beyond.map((table) => toMarkdown(table, 3)),
  );
  const latex = paragraphs(
    "% Needs \\usepackage{booktabs,graphicx}.",
    ...[...tables, ...beyond].map(toLatex),
  );
  const verdicts = { ...verdictTable(`Verdicts of exp:${experiment}`, comparisons), note: TOLERANCE_RULE };
  return new Map([
    ["tables.md", `${markdown}\n`],
    ["tables.tex", `${latex}\n`],
    ["verdicts.md", comparisons.length > 0 ? `${toMarkdown(verdicts, 1)}\n` : undefined],
    ...figures.map(({ file, draw }) => [file, draw?.()] as const),
  ]);
}
