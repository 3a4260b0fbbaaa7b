import { probit } from "simple-statistics";
import type { Comparison } from "./tolerance.ts";

/** The chance that a true reproduction fails on one or more of a study's table means. */
const FAMILY_WISE_ERROR = 0.01;

/**
 * The comparisons on which `check:results` fails or passes. A table's mean stands for its cells. Since a study has dozens
 * of means, Bonferroni's correction sets their tolerance: each gets an equal share of the chance of a false alarm.
 */
export function gatedComparisons(comparisons: readonly Comparison[]): Comparison[] {
  const means = comparisons.filter(({ role }) => role === "mean").length;
  return comparisons.flatMap((comparison) => {
    const { role, paper, ours, shortfall } = comparison;
    if (role === "part") return [];
    if (role === undefined || "band" in paper) return [comparison];
    const errors = probit(1 - FAMILY_WISE_ERROR / means);
    const tolerance = Math.max(comparison.tolerance, errors * Math.hypot(paper.error, ours.error));
    return [
      { ...comparison, tolerance, verdict: Math.abs(shortfall) <= tolerance ? "within" : comparison.verdict },
    ];
  });
}
