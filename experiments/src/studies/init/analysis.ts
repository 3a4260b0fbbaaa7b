import { type Claim, verdictOn } from "../../report/claims.ts";
import type { Findings, Section } from "../../report/findings.ts";
import { estimateOf, type Frame, first, frameOf, split, where } from "../../report/frame.ts";
import { fixed, spread, verdictCell } from "../../report/output/cells.ts";
import type { Line, TextTable } from "../../report/output/table.ts";
import { CCE, type Comparison, compare } from "../../report/tolerance.ts";
import type { Run } from "../../runner/types.ts";
import { noiseName } from "../cocluster/blocks.ts";
import { paperError } from "../cocluster/published.ts";
import { paperConvergence } from "./published.ts";

interface Quantity {
  readonly column: string;
  readonly name: string;
  readonly decimals: number;
}

const QUANTITIES: readonly Quantity[] = [
  { column: "seconds", name: "Seconds", decimals: 2 },
  { column: "rounds", name: "Rounds", decimals: 2 },
  { column: "lastSweeps", name: "Sweeps in the last round", decimals: 2 },
  { column: "sweepsPerRound", name: "Sweeps per round", decimals: 2 },
  { column: "value", name: "COOT value", decimals: 3 },
  { column: "cce", name: "CCE", decimals: 3 },
];

export function analyse({ rows }: Run): Findings {
  const frame = frameOf(
    rows.map((row) => ({ ...row, sweepsPerRound: Number(row.sweeps) / Number(row.rounds) })),
  );
  const byNoise = split(frame, "noise");
  const comparisons = split(frame, "noise", "dataset").flatMap((runs) =>
    quantitiesOf(runs).flatMap((quantity) => judge(runs, quantity) ?? []),
  );
  const tables = byNoise.map(besidePaper);
  return {
    claims: claimsOf(where(frame, { noise: "paper" }), comparisons),
    overview: tables,
    tables,
    comparisons,
  };
}

/** A folder written by an earlier release has no `lastSweeps`. */
function quantitiesOf(runs: Frame): Quantity[] {
  return QUANTITIES.filter(({ column }) => column !== "lastSweeps" || column in first(runs));
}

/** Seconds on two machines cannot be compared. */
function judge(runs: Frame, { column, decimals }: Quantity): Comparison | undefined {
  const { noise, dataset } = first(runs);
  const paper = column === "seconds" ? undefined : paperConvergence(String(dataset), column);
  const name = `init/${noise}/${dataset}/${column}`;
  return (
    paper && compare(name, { better: "lower", leastTolerance: 0, decimals }, paper, estimateOf(runs, column))
  );
}

function besidePaper(frame: Frame): TextTable {
  const line = (runs: Frame, quantity: Quantity): Line => {
    const { column, name, decimals } = quantity;
    const dataset = String(first(runs).dataset);
    const paper = paperConvergence(dataset, column);
    return [
      dataset,
      name,
      spread(estimateOf(runs, column), decimals),
      spread(paper, decimals),
      verdictCell(judge(runs, quantity)),
    ];
  };
  return {
    title: `COOT co-clustering from random starts, at ${noiseName(first(frame))}`,
    number: 9,
    header: ["Data", "Quantity", "Ours", "Paper", "Verdict"],
    groups: split(frame, "dataset").map((runs) => quantitiesOf(runs).map((quantity) => line(runs, quantity))),
    note: `Trials of each data set: ${split(frame, "repeat").length}. Lower is better. The paper's seconds are from another machine, so they get no verdict.`,
  };
}

function claimsOf(frame: Frame, comparisons: readonly Comparison[]): Claim[] {
  const errors = split(frame, "dataset").flatMap((runs) => {
    const paper = paperError(String(first(runs).dataset), "coot");
    return paper ? [compare("error", CCE, paper, estimateOf(runs, "purityCce"))] : [];
  });
  const rounds = comparisons.filter(({ name }) => name.startsWith("init/paper/") && name.endsWith("/rounds"));
  const claim = (
    [text, brief]: [string, string],
    source: string,
    list: readonly Comparison[],
    decimals: number,
  ): Claim => ({
    claim: text,
    brief,
    paper: `${source} ${list.map(({ paper }) => fixed(paper.mean, decimals)).join(", ")}`,
    ours: list.map(({ ours }) => fixed(ours.mean, decimals)).join(", ") || "No runs",
    verdict: verdictOn(list.map(({ verdict }) => verdict !== "worse")),
  });
  return [
    claim(
      [
        "Random starts leave COOT's co-clustering errors much as they are",
        "their robustness to random starts",
      ],
      "It prints none. Those of Table 3 are",
      errors,
      3,
    ),
    claim(
      ["COOT's co-clustering converges in few rounds", "the few rounds that co-clustering takes"],
      "Table 9: means of",
      rounds,
      1,
    ),
  ];
}

export const section: Section = {
  title: "Initialisation study",
  covers: "Table 9",
  introduction: [
    "COOT's co-clustering looks for a small matrix, the *summary*, that is close to the data. It works in *rounds*: each solves COOT between the data and the summary, which takes several *sweeps*, and then updates the summary. This study starts the summary and both plans at random, on [the simulated data sets D1 to D4](../cocluster/README.md), to see how much the start matters.",
  ],
  differences: [
    "**The authors published no script for this study.** We allow 100 rounds, because the paper's means exceed the 20 that they allow elsewhere.",
    "**Table 9 does not say which sweeps it counts.** Its deviations are those of one whole number in each trial: 3.16 ± 0.37, for instance, is what 84 threes and 16 fours give. So it counts the sweeps of a single round. The table above tests this. Our mean over all rounds is higher than the paper's count on every data set, while our last round is close to it. We chose the last round after seeing that it fits, and that the first does not.",
    "**On D1 we need far fewer rounds than the paper.** Cause unknown.",
  ],
};
