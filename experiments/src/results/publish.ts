import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Files, filesOf } from "../report/files.ts";
import { worseValues } from "../report/known-differences.ts";
import type { LoadedStudy } from "../report/study.ts";
import { readRun } from "../runner/folder.ts";
import type { Row, Run } from "../runner/types.ts";
import type { Analysed } from "./analysed.ts";
import { resultsPage } from "./page.ts";
import { studyPage } from "./study-page.ts";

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
    const [across, targets] = [analyseAcross?.(rowsOf) ?? {}, expectations.targets?.(run.rows) ?? []];
    return { name, section, notes: run.notes, findings, across, worse, targets };
  });
  return { analysed, files: new Map([["README.md", resultsPage(analysed)], ...analysed.flatMap(folderOf)]) };
}

function folderOf(study: Analysed): [path: string, contents: string | undefined][] {
  const { name, findings, across } = study;
  const files = filesOf(name, {
    ...findings,
    beyond: [...(findings.beyond ?? []), ...(across.beyond ?? [])],
    figures: [...(findings.figures ?? []), ...(across.figures ?? [])],
  });
  return [["README.md", studyPage(study)], ...files].map(([file, contents]) => [`${name}/${file}`, contents]);
}
