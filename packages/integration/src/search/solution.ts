import type { DenseMatrix } from "@coot/core";
import { both, combine, cosine, mean } from "@coot/linked/internal";
import { type Alignment, covarianceUnder } from "../joint/canonical.ts";
import type { Both } from "../types.ts";
import type { Candidate } from "./descent.ts";
import type { Summary } from "./summary.ts";

/** A candidate in terms that do not depend on its clustering. */
export interface Solution extends Candidate, Alignment {}

/** Two alignments are the same if the cosine between their covariances reaches this. */
const LEAST_SAME_COSINE = 0.8;

export function isSame(a: Alignment, b: Alignment): boolean {
  return cosine(a.covariance.data, b.covariance.data) >= LEAST_SAME_COSINE;
}

/** The distinct solutions among the candidates, the best first. */
export function rank(summaries: Both<Summary>, candidates: readonly Candidate[]): Solution[] {
  return distinct(candidates.toSorted(byValue).map((candidate) => solutionOf(summaries, candidate)));
}

export function solutionOf(summaries: Both<Summary>, candidate: Candidate): Solution {
  const masses = both((side) => {
    const { groups, sizes } = summaries[side].partition;
    return new Float64Array(groups.length).map(
      (_, i) => candidate.marginals[side][groups[i]] / sizes[groups[i]],
    );
  });
  const covariance = covarianceUnder(
    candidate,
    both((side) => summaries[side].coordinates),
  );
  return { ...candidate, masses, covariance };
}

export function distinct(solutions: readonly Solution[]): Solution[] {
  const kept: Solution[] = [];
  for (const solution of solutions) if (!kept.some((other) => isSame(solution, other))) kept.push(solution);
  return kept;
}

export function byValue(a: Candidate, b: Candidate): number {
  return b.value - a.value;
}

export function average(alignments: readonly Alignment[]): Alignment {
  const covariances: DenseMatrix[] = alignments.map(({ covariance }) => covariance);
  return {
    masses: both((side) =>
      alignments[0].masses[side].map((_, i) => mean(alignments.map(({ masses }) => masses[side][i]))),
    ),
    covariance: combine(
      covariances,
      covariances.map(() => 1 / covariances.length),
    ),
  };
}
