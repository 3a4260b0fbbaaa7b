import { InputError } from "@coot/core";
import type { Experiment } from "./types.ts";

/**
 * Studies by name. Each is imported when first used, so that a thread loads only what it runs. A thread cannot be sent
 * functions, so a registry is passed around as the URL of the module that exports it. That URL is never part of a job.
 */
export type Registry<E extends Experiment = Experiment> = Readonly<
  Record<string, () => Promise<{ readonly study: E }>>
>;

export async function namesIn(registry: string): Promise<string[]> {
  return Object.keys((await import(registry)).registry);
}

export async function loadExperiment<E extends Experiment = Experiment>(
  name: string,
  registry: string,
): Promise<E> {
  const known: Registry<E> = (await import(registry)).registry;
  if (Object.hasOwn(known, name)) return (await known[name]()).study;
  throw new InputError(`unknown experiment "${name}"; the experiments are ${Object.keys(known).join(", ")}`);
}
