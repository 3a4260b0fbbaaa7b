import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Files } from "../report/files.ts";
import { spread } from "../report/output/cells.ts";
import { EXPERIMENTS } from "../results/protocol.ts";
import type { Publication } from "../results/publish.ts";
import type { Run } from "../runner/types.ts";
import { type Outcome, outcomeOf } from "./outcome.ts";

export function checkPresence(runs: readonly Run[]): Outcome {
  const missing = EXPERIMENTS.filter(
    (name) => !runs.some((run) => run.experiment === name && run.rows.length > 0),
  );
  return outcomeOf(
    "every experiment has rows",
    missing.map((name) => `${name} has none: run pnpm exp:all`),
  );
}

/** The folder's tables, verdicts and figures are those that its rows give. */
export function checkFiles(folder: string, files: Files): Outcome {
  const problems = [...files].flatMap(([name, expected]) => {
    const path = join(folder, name);
    if (!existsSync(path)) return expected === undefined ? [] : [`${name} is missing`];
    if (expected === undefined) return [`${name} should not be there`];
    const actual = readFileSync(path, "utf8").replaceAll("\r\n", "\n");
    return actual === expected ? [] : [`${name} differs from line ${firstDifferentLine(actual, expected)}`];
  });
  const remedy = problems.length > 0 ? ["To rebuild them from the rows: pnpm exp:all --report-only"] : [];
  return outcomeOf("tables, verdicts and figures follow from the rows", [...problems, ...remedy]);
}

function firstDifferentLine(actual: string, expected: string): number {
  const [left, right] = [actual.split("\n"), expected.split("\n")];
  const index = left.findIndex((line, k) => line !== right[k]);
  return 1 + (index < 0 ? left.length : index);
}

/** No figure is worse than the paper's, unless it is listed with its cause. */
export function checkVerdicts({ comparisons, shortfalls: { unexplained, idle } }: Publication): Outcome {
  const outcome = outcomeOf(
    `none of ${comparisons.length} figures is worse than the paper's without a known cause`,
    unexplained.map(
      ({ figure, ours, paper, tolerance, measure: { decimals } }) =>
        `${figure}: ours ${spread(ours, decimals)}, paper ${spread(paper, decimals)}, tolerance ${tolerance.toFixed(decimals)}`,
    ),
  );
  const notes = idle.map((pattern) => `note: ${pattern} is listed as worse, but no such figure is`);
  return { ...outcome, details: [...outcome.details, ...notes] };
}
