import type { Comparison } from "../report/tolerance.ts";

export interface Excuse {
  /** Figures' paths, as in `verdicts.md`. A segment may be `*`, or several names separated by commas. */
  readonly figures: readonly string[];
  readonly cause: string;
}

export interface Shortfalls {
  /** The causes that account for at least one figure. */
  readonly explained: readonly { readonly cause: string; readonly comparisons: readonly Comparison[] }[];
  readonly unexplained: readonly Comparison[];
  /** The patterns that name no worse figure. */
  readonly idle: readonly string[];
}

/** Sorts the figures that are worse than the paper's by cause. The first excuse that names a figure takes it. */
export function shortfalls(comparisons: readonly Comparison[], excuses: readonly Excuse[]): Shortfalls {
  const worse = comparisons.filter(({ verdict }) => verdict === "worse");
  const excuseOf = ({ figure }: Comparison): Excuse | undefined =>
    excuses.find(({ figures }) => figures.some((pattern) => names(pattern, figure)));
  return {
    explained: excuses
      .map((excuse) => ({
        cause: excuse.cause,
        comparisons: worse.filter((each) => excuseOf(each) === excuse),
      }))
      .filter((entry) => entry.comparisons.length > 0),
    unexplained: worse.filter((comparison) => excuseOf(comparison) === undefined),
    idle: excuses
      .flatMap(({ figures }) => figures)
      .filter((pattern) => !worse.some(({ figure }) => names(pattern, figure))),
  };
}

function names(pattern: string, figure: string): boolean {
  const [wanted, actual] = [pattern.split("/"), figure.split("/")];
  return (
    wanted.length === actual.length &&
    wanted.every((segment, k) => segment === "*" || segment.split(",").includes(actual[k]))
  );
}
