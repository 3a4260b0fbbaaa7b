import type { Run } from "../../runner/types.ts";
import type { Findings } from "../findings.ts";
import { estimateOf, type Frame, first, frameOf, split } from "../frame.ts";
import { noiseName, spread, verdictCell } from "../output/cells.ts";
import type { Line, Table } from "../output/table.ts";
import { paperConvergence } from "../paper/coclustering.ts";
import { type Comparison, compare } from "../tolerance.ts";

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

export function analyseInit({ rows }: Run): Findings {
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
  const figure = `init/${noise}/${dataset}/${column}`;
  return paper && compare(figure, { better: "lower", floor: 0, decimals }, paper, estimateOf(runs, column));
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
