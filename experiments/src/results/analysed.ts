import type { Findings, Section } from "../report/findings.ts";
import type { WorseValue } from "../report/known-differences.ts";
import type { Target } from "../report/targets.ts";

/** What one study supplies to the pages of results. */
export interface Analysed {
  readonly name: string;
  readonly section: Section;
  readonly notes: readonly string[];
  readonly findings: Findings;
  /** See `Analysis.analyseAcross`. */
  readonly across: Findings;
  readonly worse: readonly WorseValue[];
  readonly targets: readonly Target[];
}
