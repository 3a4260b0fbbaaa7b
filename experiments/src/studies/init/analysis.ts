import type { Findings, Section } from "../../report/findings.ts";
import { estimateOf, type Frame, first, frameOf, split } from "../../report/frame.ts";
import { spread, verdictCell } from "../../report/output/cells.ts";
import type { Line, Table } from "../../report/output/table.ts";
import { type Comparison, compare } from "../../report/tolerance.ts";
import type { Run } from "../../runner/types.ts";
import { noiseName } from "../cocluster/blocks.ts";
import { paperConvergence } from "./published.ts";

interface Quantity {
  readonly column: string;
  readonly name: string;
  readonly decimals: number;
}

const QUANTITIES: readonly Quantity[] = [
  { column: "seconds", name: "Seconds", decimals: 2 },
  { column: "rounds", name: "Rounds", decimals: 2 },
  { column: "sweepsPerRound", name: "Sweeps per round", decimals: 2 },
  { column: "value", name: "COOT value", decimals: 3 },
  { column: "cce", name: "CCE", decimals: 3 },
];

export function analyse({ rows }: Run): Findings {
  const frame = frameOf(
    rows.map((row) => ({ ...row, sweepsPerRound: Number(row.sweeps) / Number(row.rounds) })),
  );
  const byNoise = split(frame, "noise");
  return {
    overview: byNoise.map(overview),
    tables: byNoise.map(paperLayout),
    comparisons: split(frame, "noise", "dataset").flatMap((runs) =>
      QUANTITIES.flatMap((quantity) => judge(runs, quantity) ?? []),
    ),
  };
}

function judge(runs: Frame, { column, decimals }: Quantity): Comparison | undefined {
  const { noise, dataset } = first(runs);
  const paper = paperConvergence(String(dataset), column);
  const name = `init/${noise}/${dataset}/${column}`;
  return (
    paper && compare(name, { better: "lower", leastTolerance: 0, decimals }, paper, estimateOf(runs, column))
  );
}

function titleOf(frame: Frame): string {
  return `COOT co-clustering from random starts, at ${noiseName(first(frame))}`;
}

function noteOf(frame: Frame): string {
  return `Trials of each data set: ${split(frame, "repeat").length}. A round solves COOT and then updates the summary.`;
}

function overview(frame: Frame): Table {
  const line = (runs: Frame, quantity: Quantity): Line => {
    const comparison = judge(runs, quantity);
    const { column, name, decimals } = quantity;
    const ours = spread(estimateOf(runs, column), decimals);
    return [
      String(first(runs).dataset),
      name,
      ours,
      spread(comparison?.paper, decimals),
      verdictCell(comparison),
    ];
  };
  return {
    title: titleOf(frame),
    number: 9,
    header: ["Data", "Quantity", "Ours", "Paper", "Verdict"],
    groups: split(frame, "dataset").map((runs) => QUANTITIES.map((quantity) => line(runs, quantity))),
    note: `${noteOf(frame)} Lower is better. The paper's seconds are from another machine.`,
  };
}

function paperLayout(frame: Frame): Table {
  const line = (runs: Frame): Line => [
    String(first(runs).dataset),
    ...QUANTITIES.map(({ column, decimals }) => spread(estimateOf(runs, column), decimals)),
  ];
  return {
    title: titleOf(frame),
    number: 9,
    header: ["Data set", ...QUANTITIES.map(({ name }) => name)],
    groups: [split(frame, "dataset").map(line)],
    note: noteOf(frame),
  };
}

export const section: Section = {
  title: "Initialisation study",
  covers: "Table 9",
  differences: [
    "**The initialisation study has no script.** We allow 100 rounds, since its means exceed the 20 allowed elsewhere, and read its COOT iterations as sweeps per round.",
  ],
};
