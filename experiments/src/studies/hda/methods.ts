import { cca, egw, kcca, knn, sgw } from "@coot/baselines";
import type { Status } from "@coot/core";
import { adapt } from "@coot/hda";
import { rounded, timed } from "../../runner/job.ts";
import type { Row } from "../../runner/types.ts";
import { hiddenAccuracy, type Problem } from "./draw.ts";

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
}

interface Prediction {
  readonly labels: readonly number[];
  readonly status?: Status;
  readonly margin?: number;
}

function predict(method: Method, { source, target, ...labels }: Problem, options: MethodOptions): Prediction {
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
      return adapt(source, target, {
        ...labels,
        method,
        // The paper's text puts the entropy on the features; its authors' scripts put it on the samples.
        epsilon: { samples: epsilon ?? 1 },
        penalty: penalty ?? 100,
        maxIterations: 100,
        absoluteTolerance: 1e-7,
      });
    case "default":
      return adapt(source, target, labels);
    case "coot-search":
      // It keeps the default's seed, so that both make the same search and differ only in how they read it.
      return adapt(source, target, {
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
  const { result, seconds } = timed(() => predict(method, problem, options));
  return {
    accuracy: hiddenAccuracy(problem, truth, result.labels),
    margin: result.margin === undefined ? null : rounded(result.margin),
    converged: result.status === undefined ? null : result.status === "converged",
    seconds,
  };
}
