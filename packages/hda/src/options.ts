import type { CootOptions, DenseMatrix } from "@coot/core";
import { checkOptions, readChoice, readInteger, readNonNegative } from "@coot/core/internal/checks";
import { type Classes, readClasses } from "./classes.ts";
import { defaultSettings } from "./scale.ts";
import type { AdaptMethod, AdaptOptions, Label } from "./types.ts";

/** The options of `adapt`, checked, with the defaults filled in. */
export interface Settings<L extends Label> {
  readonly classes: Classes<L>;
  /** Left open unless the caller chose. */
  readonly method: AdaptMethod | undefined;
  readonly proportions: "source" | "estimated";
  readonly penalty: number;
  readonly seed: number;
  /** What goes on to `coot`, which checks it. */
  readonly solver: CootOptions;
}

const KEYS = [
  "sourceLabels",
  "targetLabels",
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

export function readSettings<L extends Label>(
  source: DenseMatrix,
  target: DenseMatrix,
  options: AdaptOptions<L>,
): Settings<L> {
  checkOptions("options", options, KEYS);
  const classes = readClasses(options, source.rows, target.rows);
  const defaults = defaultSettings(source, target);
  const {
    method,
    proportions = method === "coot" ? "source" : "estimated",
    epsilon = {},
    penalty = defaults.penalty,
    seed = 0,
    maxIterations,
    tolerance,
    absoluteTolerance,
    onIteration,
  } = options;
  return {
    classes,
    method:
      method === undefined ? undefined : readChoice<AdaptMethod>("method", method, ["coot", "coot-search"]),
    proportions: readChoice("proportions", proportions, ["source", "estimated"]),
    penalty: readNonNegative("penalty", penalty),
    seed: readInteger("seed", seed, 0),
    solver: {
      epsilon: fillEpsilon(epsilon, defaults.epsilon),
      maxIterations,
      tolerance,
      absoluteTolerance,
      onIteration,
    },
  };
}

function fillEpsilon(epsilon: NonNullable<CootOptions["epsilon"]>, samples: number): CootOptions["epsilon"] {
  if (typeof epsilon === "number") return epsilon;
  checkOptions("epsilon", epsilon, ["samples", "features"]);
  return epsilon.samples === undefined ? { ...epsilon, samples } : epsilon;
}
