import { expect, test } from "vitest";
import { ranked } from "../../src/report/output/cells.ts";
import { toLatex, toMarkdown, toTerminal } from "../../src/report/output/table.ts";
import { fromMoments } from "../../src/report/statistics.ts";
import { CCE } from "../../src/report/tolerance.ts";

const table = {
  title: "50 % & more",
  number: 3,
  header: ["Name", "Score"],
  groups: [[["[a|b_c]", { text: "1.5 ± 0.1", rank: "best" }]], [["A→W", { text: "<0.001", rank: "second" }]]],
};

test("Markdown marks ranks, escapes bars and aligns numbers to the right", () => {
  expect(toMarkdown(table, 2).split("\n")).toEqual([
    "## Table 3. 50 % & more",
    "",
    "| Name | Score |",
    "|---|--:|",
    "| [a\\|b_c] | **1.5 ± 0.1** |",
    "| A→W | <ins><0.001</ins> |",
  ]);
});

test("LaTeX has booktabs rules, and escapes what it would misread", () => {
  expect(toLatex(table)).toContain(String.raw`\begin{tabular}{lr}
\toprule
Name & Score \\
\midrule
{[a|b\_c]} & \textbf{1.5 $\pm$ 0.1} \\
\midrule
A$\rightarrow$W & \underline{$<$0.001} \\
\bottomrule
\end{tabular}}
\caption{50 \% \& more.}`);
});

test("the terminal's columns line up", () => {
  expect(toTerminal(table).split("\n").slice(2)).toEqual([
    "Name         Score",
    "-------  ---------",
    "[a|b_c]  1.5 ± 0.1",
    "-------  ---------",
    "A→W         <0.001",
  ]);
});

test("means that print alike share a rank", () => {
  const cells = ranked([...[0.3, 0.0001, 0.1, 0].map((mean) => fromMoments(mean, 0, 5)), undefined], CCE);
  expect(cells.map((cell) => cell.rank)).toEqual([undefined, "best", "second", "best", undefined]);
});
