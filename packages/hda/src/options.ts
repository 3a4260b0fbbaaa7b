import type { CootOptions } from "@coot/core";
import {
  checkOptions,
  describe,
  inputError,
  named,
  readChoice,
  readInteger,
  readNonNegative,
} from "@coot/core/internal/checks";
import type { AdaptMethod, AdaptOptions } from "./types.ts";

/** The options of `adapt` but the labels, checked. The defaults that follow the data's scale are still open. */
export interface Settings {
  readonly method: AdaptMethod;
  readonly regress: boolean | undefined;
  readonly proportions: "source" | "estimated";
  readonly epsilon: NonNullable<CootOptions["epsilon"]>;
  readonly penalty?: number;
  readonly seed: number;
  /** What goes on to `coot`, which checks it. */
  readonly solver: CootOptions;
}

const KEYS = [
  "sourceLabels",
  "targetLabels",
  "featurePairs",
  "columnNames",
  "anchors",
  "batches",
  "regress",
  "method",
  "epsilon",
  "penalty",
  "proportions",
  "seed",
  "maxIterations",
  "tolerance",
  "absoluteTolerance",
  "onIteration",
] as const;

export function readSettings(options: AdaptOptions): Settings {
  checkOptions("options", options, KEYS);
  const { method = "default", regress, epsilon = {}, penalty, seed = 0 } = options;
  const { proportions = method === "coot" ? "source" : "estimated" } = options;
  const { maxIterations, tolerance, absoluteTolerance, onIteration } = options;
  if (typeof epsilon !== "number") checkOptions("epsilon", epsilon, ["samples", "features"]);
  if (regress !== undefined && typeof regress !== "boolean")
    throw inputError`${named("regress")} must be true or false; got ${describe(regress)}`;
  return {
    method: readChoice("method", method, ["default", "coot", "coot-search"]),
    regress,
    proportions: readChoice("proportions", proportions, ["source", "estimated"]),
    epsilon,
    penalty: penalty === undefined ? undefined : readNonNegative("penalty", penalty),
    seed: readInteger("seed", seed, 0),
    solver: { perturb: false, maxIterations, tolerance, absoluteTolerance, onIteration },
  };
}
