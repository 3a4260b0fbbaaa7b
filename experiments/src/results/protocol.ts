import { join } from "node:path";
import type { LoadedStudy } from "../report/study.ts";
import { ROOT } from "../runner/fingerprint.ts";
import { type JobList, planJobs } from "../runner/plan.ts";
import type { Run } from "../runner/types.ts";

/** The committed results. */
export const RESULTS: string = join(ROOT, "results");

export function isPublished({ study: { protocol } }: LoadedStudy): boolean {
  return "commands" in protocol || protocol.length > 0;
}

interface Choices {
  /** The data set, for a protocol that has a choice of them. */
  readonly dataset?: string;
  /** An earlier run, whose data set is taken if none is given. */
  readonly earlier?: Run;
  /** Flags that override the protocol's. */
  readonly overrides?: readonly string[];
}

/** The jobs of all the commands of a study's protocol. The settings of the later commands are kept under `also`. */
export async function publishedJobs(
  { name, study: { protocol } }: LoadedStudy,
  registry: string,
  { dataset, earlier, overrides = [] }: Choices = {},
): Promise<JobList> {
  const commands =
    "commands" in protocol
      ? await protocol.commands(dataset ?? (earlier ? protocol.datasetOf(earlier) : protocol.flag.fallback))
      : protocol;
  const lists: JobList[] = [];
  for (const line of commands) {
    lists.push(await planJobs(name, [...line.split(" ").filter(Boolean), ...overrides], registry));
  }
  const [settings, ...also] = lists.map((list) => list.settings);
  return {
    experiment: name,
    settings: also.length > 0 ? { ...settings, also } : settings,
    notes: [...new Set(lists.flatMap((list) => list.notes))],
    jobs: lists.flatMap((list) => list.jobs),
  };
}
