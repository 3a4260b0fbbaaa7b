import { InputError } from "@coot/core";
import { boundedValues, breachOf } from "../report/floors.ts";
import { gatedComparisons } from "../report/gate.ts";
import { staleDifferences, type WorseValue, worseValues } from "../report/known-differences.ts";
import { spread } from "../report/output/cells.ts";
import type { LoadedStudy } from "../report/study.ts";
import { targetResult } from "../report/targets.ts";
import type { Row } from "../runner/types.ts";
import { type CheckResult, resultOf } from "./result.ts";

/**
 * Judges a study's rows by its floors, the paper's values and its targets. If the rows should be `complete`, a target
 * that they cannot measure fails too.
 */
export function checkExpectations(
  { name, study, analyse, expectations }: LoadedStudy,
  rows: readonly Row[],
  { complete = false }: { complete?: boolean } = {},
): CheckResult {
  const values = expectations.isControl
    ? []
    : boundedValues(rows, Object.keys(study.job.shape), expectations);
  const breaches = values.flatMap((value) => {
    const breach = breachOf(value);
    return breach === undefined ? [] : [`${name}/${value.name} ${breach}`];
  });
  try {
    const { comparisons = [] } = analyse({
      experiment: name,
      settings: {},
      notes: [],
      rows,
      arrays: rows.map(() => ({})),
    });
    const { knownDifferences } = expectations;
    const targets = (expectations.targets?.(rows) ?? []).filter(
      ({ measured }) => complete || measured !== undefined,
    );
    const missed = targets.filter((target) => targetResult(target, target.required) !== "met");
    return resultOf(
      `${name}: ${values.length} values against their floors, ${comparisons.length} against the paper, ${targets.length} targets`,
      [
        ...breaches,
        ...worseValues(gatedComparisons(comparisons), knownDifferences).flatMap(excessOf),
        ...staleDifferences(comparisons, knownDifferences).map(
          (pattern) => `${pattern} is listed as a known difference, but no longer differs from the paper`,
        ),
        ...missed.map(
          ({ name: target, measured, decimals, bound, required }) =>
            `${target} is ${measured?.toFixed(decimals) ?? "not measured"}, and its target is ${bound} ${required}`,
        ),
      ],
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return resultOf(`${name}: its rows cannot be analysed`, [error.message, ...breaches]);
  }
}

/** A sentence, unless a known difference covers the whole shortfall. */
function excessOf({ name, ours, paper, tolerance, shortfall, known, measure }: WorseValue): string[] {
  if (known !== undefined && shortfall <= known.size) return [];
  const { decimals } = measure;
  const limit = known
    ? `the known difference of ${known.size}`
    : `the tolerance of ${tolerance.toFixed(decimals)}`;
  return [
    `${name} is ${spread(ours, decimals)}, worse than the paper's ${spread(paper, decimals)} by more than ${limit}`,
  ];
}
