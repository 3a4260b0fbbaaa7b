// The fitted constants of the search. `pnpm fit:adapt` writes fitted.json.
import type { Regime } from "../classes.ts";
import { TERMS } from "./evidence.ts";
import fitted from "./fitted.json" with { type: "json" };
import { type Calibration, SIGNALS } from "./posterior.ts";

/** The weight of each of `TERMS`. */
export type Weights = Readonly<Record<Regime, readonly number[]>>;

export const WEIGHTS: Weights = {
  labelled: TERMS.map((term) => fitted.labelled[term]),
  unlabelled: TERMS.map((term) => fitted.unlabelled[term]),
};

export const CALIBRATION: Calibration = {
  weights: SIGNALS.map((signal) => fitted.confidence[signal]),
  luck: fitted.luck,
};
