import { InputError } from "@coot/core";
import type { Experiment } from "./types.ts";

/** Experiments by name. Each is imported when first used, so that a thread loads only what it runs. */
export type Registry = Readonly<Record<string, () => Promise<{ readonly experiment: Experiment }>>>;

export const registry: Registry = {
  hda: () => import("../hda/experiment.ts"),
  cocluster: () => import("../cocluster/experiment.ts"),
  init: () => import("../init/experiment.ts"),
  digits: () => import("../digits/experiment.ts"),
  faces: () => import("../faces/experiment.ts"),
  movielens: () => import("../movielens/experiment.ts"),
  text: () => import("../text/experiment.ts"),
  transfer: () => import("../transfer/experiment.ts"),
};

/** `module` is the URL of a module that exports another `registry`. It is a local setting, never part of a job. */
export async function loadExperiment(name: string, module?: string): Promise<Experiment> {
  const known: Registry = module === undefined ? registry : (await import(module)).registry;
  if (Object.hasOwn(known, name)) return (await known[name]()).experiment;
  throw new InputError(`unknown experiment "${name}"; the experiments are ${Object.keys(known).join(", ")}`);
}
