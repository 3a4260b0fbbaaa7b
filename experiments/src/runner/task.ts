import { InputError } from "@coot/core";
import { type ZodType, z } from "zod";
import type { Experiment, Job, Outcome } from "./types.ts";

/** A job as it travels to a thread or another machine: names, numbers and hashes only. */
export interface Task {
  readonly experiment: string;
  readonly job: Job;
  /** The fingerprints of the source and of the data files that must produce the row. */
  readonly code: string;
  readonly data: string;
}

export type Result = { readonly outcome: Outcome } | { readonly error: string };

/** Runs tasks in any order, and calls `settle` once for each, with its position in the list. */
export type Executor = (
  tasks: readonly Task[],
  settle: (index: number, result: Result) => void,
) => Promise<void>;

const cells = z.record(z.string(), z.union([z.string(), z.number(), z.boolean(), z.null()], "not finite"));

export const taskSchema: ZodType<Task> = z.strictObject({
  experiment: z.string(),
  job: cells,
  code: z.string(),
  data: z.string(),
});

/** Accepts only finite numbers, because JSON would silently turn a NaN into an empty field. */
export const outcomeSchema: ZodType<Outcome> = z.strictObject({
  measures: cells,
  arrays: z.record(z.string(), z.array(z.number())).optional(),
});

/** The value, with its keys in the schema's order, or an error that names the first field at fault. */
export function validate<T>(name: string, schema: ZodType<T>, value: unknown): T {
  const { data, error } = schema.safeParse(value);
  if (error === undefined) return data;
  const [{ path, message }] = error.issues;
  throw new InputError(`invalid ${[name, ...path].join(".")}: ${message}`);
}

export function validateJob(experiment: Experiment, job: unknown): Job {
  return validate("job", experiment.job, job);
}

/** "pair=A-W nt=3 method=coot", for messages. */
export function describeJob(job: Job): string {
  return Object.entries(job)
    .filter(([name, value]) => value !== null && name !== "setting")
    .map(([name, value]) => `${name}=${value}`)
    .join(" ");
}
