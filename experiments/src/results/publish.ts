import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Files, filesOf } from "../report/files.ts";
import { worseValues } from "../report/known-differences.ts";
import { paragraphs, toLatex } from "../report/output/table.ts";
import type { LoadedStudy } from "../report/study.ts";
import { targetTable } from "../report/targets.ts";
import { readRun } from "../runner/folder.ts";
import type { Row, Run } from "../runner/types.ts";
import { type Analysed, resultsPage } from "./page.ts";

export interface StudyRun extends LoadedStudy {
  readonly run: Run;
}

/** The runs that a folder holds, one subfolder for each study. */
export function readRuns(folder: string, studies: readonly LoadedStudy[]): StudyRun[] {
  return studies
    .filter(({ name }) => existsSync(join(folder, name)))
    .map((study) => ({ ...study, run: readRun(join(folder, study.name)) }));
}

/** All that follows from the rows: each study's findings, and every file but those that hold the rows. */
export function publish(runs: readonly StudyRun[]): { analysed: Analysed[]; files: Files } {
  const rowsOf = (study: string): readonly Row[] => runs.find(({ name }) => name === study)?.run.rows ?? [];
  const analysed = runs.map(({ name, section, run, analyse, analyseAcross, expectations }): Analysed => {
    const findings = analyse(run);
    const worse = worseValues(findings.comparisons ?? [], expectations.knownDifferences);
    return { name, section, notes: run.notes, findings, across: analyseAcross?.(rowsOf) ?? {}, worse };
  });
  const targets = targetTable(runs.map(({ expectations, run }) => expectations.targets?.(run.rows) ?? []));
  const tables = [targets, ...analysed.flatMap(({ across }) => across.beyond ?? [])];
  const files = new Map([
    ["README.md", resultsPage(analysed, targets)],
    ["beyond.tex", `${paragraphs(...tables.map(toLatex))}\n`],
    ...analysed.flatMap(({ name, findings, across }) => [
      ...(across.figures ?? []).map(({ file, draw }) => [file, draw?.()] as const),
      ...[...filesOf(name, findings)].map(([file, contents]) => [`${name}/${file}`, contents] as const),
    ]),
  ]);
  return { analysed, files };
}
