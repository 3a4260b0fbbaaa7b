/** Plain text, or text marked as the best or second best of its row. */
export type Cell = string | { readonly text: string; readonly rank: "best" | "second" };
export type Line = readonly Cell[];

export interface TextTable {
  readonly title: string;
  /** The number of its counterpart in the paper. */
  readonly number?: number;
  readonly header: readonly string[];
  /** Groups of lines, with a rule between them. */
  readonly groups: readonly (readonly Line[])[];
  readonly note?: string;
}

export function toMarkdown(table: TextTable, level: number): string {
  return paragraphs(`${"#".repeat(level)} ${heading(table)}`, markdownGrid(table), table.note);
}

export function markdownGrid(table: Pick<TextTable, "header" | "groups">): string {
  const line = (cells: Line): string => `| ${cells.map(markdownCell).join(" | ")} |`;
  const rule = `|${numericColumns(table)
    .map((numeric) => (numeric ? "--:" : "---"))
    .join("|")}|`;
  return [line(table.header), rule, ...table.groups.flat().map(line)].join("\n");
}

/** A float that needs `\usepackage{booktabs,graphicx}`. It shrinks if it is wider than the page. */
export function toLatex(table: TextTable): string {
  const line = (cells: Line): string => `${cells.map(latexCell).join(" & ")} \\\\`;
  const alignment = numericColumns(table).map((numeric) => (numeric ? "r" : "l"));
  return [
    `% ${heading(table)}`,
    "\\begin{table}",
    "\\centering",
    "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%",
    `\\begin{tabular}{${alignment.join("")}}`,
    "\\toprule",
    line(table.header),
    ...table.groups.flatMap((group) => ["\\midrule", ...group.map(line)]),
    "\\bottomrule",
    "\\end{tabular}}",
    `\\caption{${latexCell(`${table.title}. ${table.note ?? ""}`.trim())}}`,
    "\\end{table}",
  ].join("\n");
}

export function toTerminal(table: TextTable): string {
  const numeric = numericColumns(table);
  const lines = [table.header, ...table.groups.flat()];
  const widths = table.header.map((_, k) => Math.max(...lines.map((cells) => textOf(cells[k]).length)));
  const line = (cells: Line): string =>
    cells
      .map((cell, k) => (numeric[k] ? textOf(cell).padStart(widths[k]) : textOf(cell).padEnd(widths[k])))
      .join("  ")
      .trimEnd();
  const rule = line(widths.map((width) => "-".repeat(width)));
  const body = table.groups.flatMap((group) => [rule, ...group.map(line)]);
  return paragraphs(heading(table), [line(table.header), ...body].join("\n"), table.note && wrap(table.note));
}

/** Joins the parts that are present with blank lines. */
export function paragraphs(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join("\n\n");
}

export function bullets(items: readonly string[]): string {
  return items.map((item) => `- ${item}`).join("\n");
}

function heading({ number, title }: TextTable): string {
  return number ? `Table ${number}. ${title}` : title;
}

function wrap(text: string): string {
  return text.replace(/(.{1,100})(?: |$)/g, "$1\n").trimEnd();
}

function textOf(cell: Cell): string {
  return typeof cell === "string" ? cell : cell.text;
}

function numericColumns({ header, groups }: Pick<TextTable, "header" | "groups">): boolean[] {
  return header.map((_, k) => groups.flat().every((cells) => /^(–?$|[<↑↓-]?\d)/.test(textOf(cells[k]))));
}

function markdownCell(cell: Cell): string {
  const text = textOf(cell).replaceAll("|", "\\|");
  if (typeof cell === "string") return text;
  return cell.rank === "best" ? `**${text}**` : `<ins>${text}</ins>`;
}

const LATEX: Readonly<Record<string, string>> = {
  "±": "$\\pm$",
  "→": "$\\rightarrow$",
  "↑": "$\\uparrow$",
  "↓": "$\\downarrow$",
  "×": "$\\times$",
  "<": "$<$",
  ">": "$>$",
  "–": "--",
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
};

function latexCell(cell: Cell): string {
  const text = textOf(cell).replace(/[±→↑↓×<>–\\~^&%$#_{}]/g, (symbol) => LATEX[symbol] ?? `\\${symbol}`);
  // Braces keep a leading bracket from being read as the optional argument of the line break before it.
  if (typeof cell === "string") return text.startsWith("[") ? `{${text}}` : text;
  return cell.rank === "best" ? `\\textbf{${text}}` : `\\underline{${text}}`;
}
