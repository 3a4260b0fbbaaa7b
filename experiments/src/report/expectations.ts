import type { Row } from "../runner/types.ts";
import type { Floors } from "./floors.ts";
import type { KnownDifference } from "./known-differences.ts";
import type { Target } from "./targets.ts";

/** What `check:results` demands of a study's rows. It is written in `studies/NAME/expectations.ts`, never generated. */
export interface Expectations extends Floors {
  readonly knownDifferences?: readonly KnownDifference[];
  targets?(rows: readonly Row[]): readonly Target[];
}
