import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Files } from "../report/files.ts";
import type { LoadedStudy } from "../report/study.ts";
import { isPublished } from "../results/protocol.ts";
import type { StudyRun } from "../results/publish.ts";
import { type CheckResult, resultOf } from "./result.ts";

export function checkPresence(studies: readonly LoadedStudy[], runs: readonly StudyRun[]): CheckResult {
  const present = runs.filter(({ run }) => run.rows.length > 0).map(({ name }) => name);
  const missing = studies.filter((study) => isPublished(study) && !present.includes(study.name));
  return resultOf(
    "every study has rows",
    missing.map(({ name }) => `${name} has none: run pnpm exp:all --studies ${name}`),
  );
}

/** The folder's tables, verdicts and figures are those that its rows give. */
export function checkFiles(folder: string, files: Files): CheckResult {
  const problems = [...files].flatMap(([name, expected]) => {
    const path = join(folder, name);
    if (!existsSync(path)) return expected === undefined ? [] : [`${name} is missing`];
    if (expected === undefined) return [`${name} should not be there`];
    const actual = readFileSync(path, "utf8").replaceAll("\r\n", "\n");
    return actual === expected ? [] : [`${name} differs from line ${firstDifferentLine(actual, expected)}`];
  });
  const remedy = problems.length > 0 ? ["To rebuild them from the rows: pnpm exp:all --report-only"] : [];
  return resultOf("tables, verdicts and figures follow from the rows", [...problems, ...remedy]);
}

function firstDifferentLine(actual: string, expected: string): number {
  const [left, right] = [actual.split("\n"), expected.split("\n")];
  const index = left.findIndex((line, k) => line !== right[k]);
  return 1 + (index < 0 ? left.length : index);
}
