import { alternatives, fits } from "./patterns.ts";
import type { Comparison } from "./tolerance.ts";

/** Values that are known to be worse than the paper's. */
export interface KnownDifference {
  /** By pattern (see `fits`) of the names in `verdicts.md`: the most by which such a value may fall short. */
  readonly sizes: Readonly<Record<string, number>>;
  readonly cause: string;
  /** Set if it is inferred for data on which the project has no results. It is then allowed but not demanded. */
  readonly inferred?: boolean;
}

/** A value that is worse than the paper's, with the first known difference that names it. */
export interface WorseValue extends Comparison {
  readonly known?: { readonly cause: string; readonly size: number };
}

export function worseValues(
  comparisons: readonly Comparison[],
  differences: readonly KnownDifference[] = [],
): WorseValue[] {
  const entries = differences.flatMap(({ sizes, cause }) =>
    Object.entries(sizes).map(([pattern, size]) => ({ pattern, size, cause })),
  );
  return comparisons
    .filter(({ verdict }) => verdict === "worse")
    .map((worse) => ({ ...worse, known: entries.find(({ pattern }) => fits(pattern, worse.name)) }));
}

/**
 * The patterns whose values were measured and no longer differ: none is worse, or short by even a third of the stated
 * size. The second condition keeps a run with few repeats, whose tolerance is wide, from passing for a cure.
 */
export function staleDifferences(
  comparisons: readonly Comparison[],
  differences: readonly KnownDifference[] = [],
): string[] {
  return differences
    .flatMap(({ sizes, inferred }) => (inferred ? [] : Object.entries(sizes)))
    .flatMap(([patterns, size]) =>
      alternatives(patterns).filter((pattern) => {
        const named = comparisons.filter(({ name }) => fits(pattern, name));
        const differs = ({ verdict, shortfall }: Comparison): boolean =>
          verdict === "worse" || shortfall > size / 3;
        return named.length > 0 && !named.some(differs);
      }),
    );
}
