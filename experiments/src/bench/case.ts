import { readdirSync } from "node:fs";
import type { DataSetName } from "@coot/data-scripts";
import type { Task } from "./task.ts";

export interface Case {
  readonly title: string;
  /** The least ratio of the peer's time to ours that passes. A case without one is timed on our side alone. */
  readonly target?: number;
  /** The least ratio of the peer's peak memory to ours that passes. */
  readonly memoryTarget?: number;
  /** The least speed-up that passes over the checkout given by `--before`. It is meant for the commit eb7ea8b. */
  readonly speedUp?: number;
  /** What the peer is. Default: POT. */
  readonly peer?: string;
  /** The most time and peak memory that pass. */
  readonly seconds?: number;
  readonly megabytes?: number;
  /**
   * How our value must compare with the peer's. A convex problem has one value, so the two are `"equal"`. By default
   * ours is `"no higher"`, but for 0.5 %: that suits local optima. A score is only `"shown"`.
   */
  readonly values?: "equal" | "no higher" | "shown";
  /** Whether the protocol has a cap on iterations that both contenders may reach. */
  readonly capped?: boolean;
  /** Whether the case takes minutes. It then runs only if named, and its parallel share is not measured. */
  readonly slow?: boolean;
  readonly data?: readonly DataSetName[];
  /** Any file that the task needs may be written to `folder`, which both contenders are given. */
  task(seed: number, folder: string): Task | Promise<Task>;
}

export type SuiteCase = Case & { readonly suite: string };

/** Each folder of `suites/` has `cases.ts` with the cases, `ours.ts` with our solvers, and the peer's in `peer.py`. */
export async function loadCases(): Promise<Record<string, SuiteCase>> {
  const cases: Record<string, SuiteCase> = {};
  for (const suite of readdirSync(new URL("suites", import.meta.url)).sort()) {
    const { CASES }: { CASES: Record<string, Case> } = await import(`./suites/${suite}/cases.ts`);
    for (const [name, found] of Object.entries(CASES)) cases[name] = { ...found, suite };
  }
  return cases;
}
