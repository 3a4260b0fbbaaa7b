import { cca, egw, kcca, knn, sgw } from "@coot/baselines";
import { coot, type Plan, type Status } from "@coot/core";
import { labelPrior, propagateLabels } from "@coot/hda";
import { adaptWith, type searchClasses } from "@coot/hda/internal/fitting";
import { rounded, timed } from "../../runner/job.ts";
import type { Row } from "../../runner/types.ts";
import { hiddenAccuracy, type Problem } from "./draw.ts";
import { shareSearch } from "./shared-search.ts";

export const METHODS = [
  "knn",
  "cca",
  "kcca",
  "cca-index",
  "kcca-index",
  "egw",
  "sgw",
  "coot",
  "coot-search",
  "default",
] as const;

export type Method = (typeof METHODS)[number];

/** The methods that are not the paper's. */
export const OURS: readonly Method[] = ["coot-search", "default"];

/** Without a labelled target row there is no neighbour to vote, no pair to correlate and no class mean to match. */
export const NEED_LABELS: readonly Method[] = ["knn", "cca", "kcca", "sgw"];

/** The methods that have each hyperparameter. */
export const CONSUMERS: Readonly<Record<"epsilon" | "penalty", readonly Method[]>> = {
  epsilon: ["egw", "sgw", "coot", "coot-search"],
  penalty: ["coot", "coot-search"],
};

/** A hyperparameter that is left out keeps the paper's value or, for `coot-search`, the library's default. */
export interface MethodOptions {
  readonly seed: number;
  readonly epsilon?: number;
  readonly penalty?: number;
  /** Names the problem. Our methods share one search when they follow each other on the same draw. */
  readonly draw?: string;
}

interface Prediction {
  readonly labels: readonly number[];
  readonly status?: Status;
  readonly margin?: number;
}

/** The paper's text puts the entropy on the features; its authors' scripts put it on the samples. */
export const PAPER_EPSILON = 1;

/** The paper's method (Section 4.1): COOT with a prior from the labelled rows, and then label propagation. */
export function paperCoot(
  { source, target, ...labels }: Problem,
  { epsilon = PAPER_EPSILON, penalty = 100, start }: Omit<MethodOptions, "seed"> & { readonly start?: Plan },
): Prediction {
  const { samples, status } = coot(source, target, {
    epsilon: { samples: epsilon },
    prior: { samples: labelPrior({ ...labels, penalty }) },
    start: start && { samples: start },
    maxIterations: 100,
    absoluteTolerance: 1e-7,
    perturb: false,
  });
  return { labels: propagateLabels(samples, labels).labels, status };
}

function predict(
  method: Method,
  problem: Problem,
  options: MethodOptions,
  search: typeof searchClasses,
): Prediction {
  const { source, target, ...labels } = problem;
  const { seed, epsilon, penalty } = options;
  switch (method) {
    case "knn":
      return knn(source, target, labels);
    case "cca":
      return cca(source, target, { ...labels, pairing: "class", seed });
    case "kcca":
      return kcca(source, target, { ...labels, pairing: "class", seed });
    case "cca-index":
      return cca(source, target, { ...labels, pairing: "index", seed });
    case "kcca-index":
      return kcca(source, target, { ...labels, pairing: "index", seed });
    case "egw":
      return egw(source, target, { ...labels, epsilon });
    case "sgw":
      return sgw(source, target, { ...labels, epsilon });
    case "coot":
      return paperCoot(problem, options);
    case "default":
      return adaptWith(search, source, target, labels);
    case "coot-search":
      // It keeps the default's seed, so that both make the same search and differ only in how they read it.
      return adaptWith(search, source, target, {
        ...labels,
        method,
        epsilon: epsilon === undefined ? undefined : { samples: epsilon },
        penalty,
      });
  }
}

/** Runs a method on a problem, and scores it against the target's true labels. */
export function measure(
  method: Method,
  problem: Problem,
  truth: readonly number[],
  options: MethodOptions,
): Row {
  const { search, savedSeconds } = shareSearch(OURS.includes(method) ? options.draw : undefined);
  const { result, seconds } = timed(() => predict(method, problem, options, search));
  return {
    accuracy: hiddenAccuracy(problem, truth, result.labels),
    margin: result.margin === undefined ? null : rounded(result.margin),
    converged: result.status === undefined ? null : result.status === "converged",
    seconds: rounded(seconds + savedSeconds),
  };
}
