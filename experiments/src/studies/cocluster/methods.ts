import {
  ccot,
  ccotGw,
  doubleKmeans,
  itcc,
  kmeans,
  latentBlockModel,
  nmf,
  residualBayes,
  triNmf,
} from "@coot/baselines";
import { type Coclustering, cocluster, type Simulated } from "@coot/coclustering";

export const METHODS = [
  "kmeans",
  "nmf",
  "dkm",
  "trinmf",
  "glbm",
  "itcc",
  "rbc",
  "ccot",
  "ccot-gw",
  "coot",
  "coot-free",
] as const;

export type Method = (typeof METHODS)[number];

/** These take far longer than the rest, so they see fewer data sets. */
export const SLOW: readonly Method[] = ["ccot", "ccot-gw"];

/** The methods that have each hyperparameter. */
export const CONSUMERS: Readonly<Record<"epsilon" | "restarts", readonly Method[]>> = {
  epsilon: ["coot"],
  restarts: METHODS.filter((method) => !SLOW.includes(method)),
};

/** A hyperparameter that is left out keeps the paper's value for `coot`, and the library's default for the others. */
interface MethodOptions {
  readonly seed: number;
  readonly epsilon?: number;
  readonly restarts?: number;
}

/** Every method is told how many clusters there are, and none is given the true labels. */
export function fit(
  method: Method,
  { x, clusters, paperOptions }: Pick<Simulated, "x" | "clusters" | "paperOptions">,
  { seed, epsilon, restarts }: MethodOptions,
): Coclustering {
  const options = { ...clusters, seed, restarts };
  // The noise takes a few entries below zero.
  const clipped = { ...options, negatives: "clip" } as const;
  switch (method) {
    case "kmeans":
      return kmeans(x, options);
    case "nmf":
      return nmf(x, clipped);
    case "dkm":
      return doubleKmeans(x, options);
    case "trinmf":
      return triNmf(x, clipped);
    case "glbm":
      return latentBlockModel(x, options);
    case "itcc":
      return itcc(x, clipped);
    case "rbc":
      return residualBayes(x, options);
    case "ccot":
      return ccot(x, { ...clusters, seed });
    case "ccot-gw":
      return ccotGw(x, clusters);
    case "coot":
      return cocluster(x, { ...paperOptions, ...options, epsilon: epsilon ?? paperOptions.epsilon });
    case "coot-free":
      return cocluster(x, { ...options, method });
  }
}
