import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Files, filesOf } from "../report/files.ts";
import type { Findings } from "../report/findings.ts";
import { paragraphs, toLatex } from "../report/output/table.ts";
import { analyses } from "../report/reports.ts";
import type { Comparison } from "../report/tolerance.ts";
import { readRun } from "../runner/folder.ts";
import type { Row, Run } from "../runner/types.ts";
import { type Excuse, type Shortfalls, shortfalls } from "./excuses.ts";
import { analyseMargin } from "./margin.ts";
import { resultsPage } from "./page.ts";
import { EXPERIMENTS } from "./protocol.ts";
import { targetTable } from "./targets.ts";

/** All that follows from the rows. */
export interface Publication {
  readonly files: Files;
  readonly comparisons: readonly Comparison[];
  readonly shortfalls: Shortfalls;
}

/** The runs that a folder holds, one subfolder each. */
export function readRuns(folder: string): Run[] {
  return EXPERIMENTS.filter((name) => existsSync(join(folder, name))).map((name) =>
    readRun(join(folder, name)),
  );
}

export function publish(runs: readonly Run[], excuses: readonly Excuse[]): Publication {
  const rowsOf = (name: string): readonly Row[] => runs.find((run) => run.experiment === name)?.rows ?? [];
  const analysed = runs.map((run) => ({ run, findings: analyses[run.experiment](run) }));
  const comparisons = analysed.flatMap(({ findings }) => findings.comparisons ?? []);
  const worse = shortfalls(comparisons, excuses);
  const targets = targetTable(rowsOf);
  const margin: Findings = analyseMargin([...rowsOf("hda"), ...rowsOf("transfer")]);
  const files = new Map([
    ["README.md", resultsPage({ analysed, shortfalls: worse, targets, margin })],
    ["beyond.tex", `${paragraphs(...[targets, ...(margin.beyond ?? [])].map(toLatex))}\n`],
    ...(margin.figures ?? []).map(({ file, draw }) => [file, draw?.()] as const),
    ...analysed.flatMap(({ run: { experiment }, findings }) =>
      [...filesOf(experiment, findings)].map(
        ([file, contents]) => [`${experiment}/${file}`, contents] as const,
      ),
    ),
  ]);
  return { files, comparisons, shortfalls: worse };
}
