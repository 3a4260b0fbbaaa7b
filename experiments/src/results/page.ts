import type { Claim } from "../report/claims.ts";
import { ABSENT } from "../report/output/cells.ts";
import { bullets, type Line, paragraphs, type TextTable, toMarkdown } from "../report/output/table.ts";
import { type Comparison, countVerdicts, TOLERANCE_RULE } from "../report/tolerance.ts";
import type { Analysed } from "./analysed.ts";

/** `results/README.md`: the paper's claims with their verdicts, and the way to each study's own page. */
export function resultsPage(studies: readonly Analysed[]): string {
  const reproduced = studies.filter(({ section }) => section.covers !== undefined);
  const controls = studies.filter(({ section }) => section.explains !== undefined);
  const beyond = studies.filter(({ findings }) => findings.beyond?.length);
  const misses = claimsOf(reproduced).filter(({ verdict }) => verdict !== "reproduced");
  const page = paragraphs(
    "# Results",
    'Which claims of "CO-Optimal Transport" (Redko, Vayer, Flamary and Courty, NeurIPS 2020) hold when its ' +
      "experiments are run again? `pnpm exp:all` generates this folder, verdicts included, from the runs that it " +
      "holds. [The glossary](../docs/glossary.md) defines the terms and names the methods.",
    toMarkdown(claimTable(reproduced), 2),
    ...(misses.length > 0
      ? [
          "## Why some claims are not reproduced in full",
          bullets(misses.map(({ number, cause }) => `**Claim ${number}.** ${cause ?? "Cause unknown."}`)),
        ]
      : []),
    toMarkdown(scoreboard(reproduced), 2),
    ...(controls.length > 0
      ? [
          "## Controls",
          "A control is a small experiment that tests one explanation of a difference from the paper.",
          bullets(controls.map((study) => `${link(study)}: ${study.section.explains}`)),
        ]
      : []),
    "## Beyond the paper",
    "These studies are of this project's own methods, and are no part of the reproduction. Each page says which " +
      "data its method was tuned on. A score on those data promises less on new ones.",
    bullets(beyond.map(link)),
    "[Experiments](../docs/experiments.md) has the protocols, and [Data](../docs/data.md) the credits for the data " +
      "sets. The seconds in these folders were measured on a shared machine, so see " +
      "[Performance](../docs/performance.md) for speed.",
  );
  return `${page}\n`;
}

/** The claims of all studies, numbered from 1. */
export function claimsOf(studies: readonly Analysed[]): (Claim & { study: string; number: number })[] {
  return studies
    .flatMap(({ name, findings: { claims = [] } }) => claims.map((claim) => ({ ...claim, study: name })))
    .map((claim, k) => ({ ...claim, number: k + 1 }));
}

function link({ name, section }: Analysed): string {
  return `[${section.title}](${name}/README.md)`;
}

function claimTable(reproduced: readonly Analysed[]): TextTable {
  const lines = claimsOf(reproduced).map(({ number, study, claim, paper, ours, verdict, restsOn }) => [
    `[${number}](${study}/README.md)`,
    claim,
    paper,
    ours,
    `**${verdict}**`,
    restsOn ?? ABSENT,
  ]);
  return {
    title: "The paper's claims",
    header: ["", "The paper says", "Its evidence", "Ours", "Verdict", "The verdict rests on"],
    groups: [lines],
    note:
      "Each number links to the study behind it. The verdicts are computed, but we wrote their rules and thresholds with the runs in view. A **stand-in** is a data set that takes the place of one that could " +
      "not be had. A **reconstruction** is a baseline written without its authors' code or full text. Each p-value " +
      "is from Wilcoxon's signed-rank test of two methods on the same random draws: a small one means that chance is " +
      "unlikely to explain their difference. The paper's mathematical claims are not experiments, so " +
      "[Theory](../docs/theory.md) says which of them hold, and which are false as printed.",
  };
}

function scoreboard(reproduced: readonly Analysed[]): TextTable {
  const counts = (comparisons: readonly Comparison[]): string[] =>
    [true, false].flatMap((isCoot) =>
      Object.values(countVerdicts(comparisons.filter(({ method }) => (method === "coot") === isCoot))).map(
        String,
      ),
    );
  const printed = ({ findings: { comparisons = [] } }: Analysed): Comparison[] =>
    comparisons.filter(({ role }) => role !== "mean");
  const line = (study: Analysed): Line => [
    link(study),
    study.section.covers ?? "",
    ...counts(printed(study)),
  ];
  return {
    title: "The paper's numbers",
    header: [
      "Study",
      "In the paper",
      ...["COOT", "Baselines"].flatMap((methods) =>
        Object.keys(countVerdicts([])).map((verdict) => `${methods} ${verdict}`),
      ),
    ],
    groups: [reproduced.map(line), [["All", "", ...counts(reproduced.flatMap(printed))]]],
    note: paragraphs(
      "The table counts how many of the paper's values ours match, beat or fall short of. Each value that could be " +
        "run counts once. Means over a table's rows and running times do not count.",
      `${TOLERANCE_RULE} A baseline that is better here says nothing in favour of COOT. Each study's page lists its worse values with their causes.`,
    ),
  };
}
