// The fitted constants of the search. `pnpm fit:adapt` writes fitted.json.
import type { Known } from "../classes.ts";
import { TERMS } from "./evidence.ts";
import fitted from "./fitted.json" with { type: "json" };
import { SIGNALS } from "./posterior.ts";

/** Whether most classes have a labelled target row. If not, the geometry has to name the groups, and weighs otherwise. */
export type Regime = "labelled" | "unlabelled";

export function regimeOf(known: Known, count: number): Regime {
  return 2 * new Set(known.filter((label) => label !== null)).size >= count ? "labelled" : "unlabelled";
}

/** The weight of each of `TERMS`. */
export type Weights = Readonly<Record<Regime, readonly number[]>>;

export const WEIGHTS: Weights = {
  labelled: TERMS.map((term) => fitted.labelled[term]),
  unlabelled: TERMS.map((term) => fitted.unlabelled[term]),
};

/** The weight of each of `SIGNALS`. */
export const CALIBRATION: readonly number[] = SIGNALS.map((signal) => fitted.confidence[signal]);
