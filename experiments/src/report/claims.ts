/** Something that the paper says in words, and what became of it here. */
export interface Claim {
  readonly claim: string;
  /** The claim in a few words, for the README. */
  readonly brief: string;
  /** The paper's evidence, and ours. */
  readonly paper: string;
  readonly ours: string;
  readonly verdict: "reproduced" | "in part" | "not reproduced" | "could not be run";
  /** The stand-in data or reconstructed baseline that the verdict depends on. */
  readonly restsOn?: string;
  /** Why the claim is not reproduced in full: a cause that an experiment tested, or the words "Cause unknown". */
  readonly cause?: string;
}

/** The verdict on a claim that was tested in several cases. */
export function verdictOn(cases: readonly boolean[]): Claim["verdict"] {
  if (cases.length === 0) return "could not be run";
  if (cases.every(Boolean)) return "reproduced";
  return cases.some(Boolean) ? "in part" : "not reproduced";
}
