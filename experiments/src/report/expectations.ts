import type { Row } from "../runner/types.ts";
import type { Floors } from "./floors.ts";
import type { KnownDifference } from "./known-differences.ts";
import type { Target } from "./targets.ts";

/** What `check:results` demands of a study's rows. It is written in `studies/NAME/expectations.ts`, never generated. */
export interface Expectations extends Floors {
  readonly knownDifferences?: readonly KnownDifference[];
  readonly isControl?: boolean;
  targets?(rows: readonly Row[]): readonly Target[];
}

/** A control has no floors. Its targets restate its conclusion, so that the check fails if the rows stop showing it. */
export function controlExpectations(targets: Expectations["targets"]): Expectations {
  return { cell: () => "", baselines: [], floors: {}, isControl: true, targets };
}
