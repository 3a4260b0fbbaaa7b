import type { Command } from "commander";
import { integer, subset } from "./flags.ts";
import { tell } from "./messages.ts";
import { addFlag, createProgram } from "./program.ts";
import { loadExperiment } from "./registry.ts";
import { validateJob } from "./task.ts";
import type { CommonSettings, Experiment, Flag, Flags, Job, Row, Run } from "./types.ts";

/** What a command line asks for. */
export interface JobList extends Pick<Run, "experiment" | "settings" | "notes"> {
  readonly jobs: readonly Job[];
}

function flagsOf(experiment: Experiment): Record<string, Flag<unknown>> {
  const common: Flags<CommonSettings> = {
    methods: subset("the methods to run", experiment.methods),
    repeats: {
      argument: "<n>",
      help: "random draws",
      fallback: experiment.repeats,
      parse: integer(1, 100_000),
    },
    seed: { argument: "<n>", help: "changes every draw", fallback: 0, parse: integer(0) },
  };
  return { ...experiment.flags, ...common };
}

/** A command with the flags that choose an experiment's jobs. */
export function experimentCommand(name: string, experiment: Experiment): Command {
  const command = createProgram(`pnpm exp ${name}`, experiment.description);
  for (const [key, flag] of Object.entries(flagsOf(experiment))) addFlag(command, key, flag);
  return command;
}

/** The jobs that a parsed `experimentCommand` asks for. */
export async function listJobs(name: string, experiment: Experiment, command: Command): Promise<JobList> {
  const keys = Object.keys(flagsOf(experiment));
  const settings = Object.fromEntries(keys.map((key) => [key, command.getOptionValue(key)]));
  const notes: string[] = [];
  const jobs = await experiment.jobs(settings as unknown as CommonSettings, (note) => {
    notes.push(note);
    tell(note);
  });
  return { experiment: name, settings, notes, jobs: jobs.map((job) => validateJob(experiment, job)) };
}

/** The jobs of `pnpm exp <name> <flags>`. */
export async function planJobs(name: string, flags: readonly string[], registry: string): Promise<JobList> {
  const experiment = await loadExperiment(name, registry);
  return listJobs(name, experiment, experimentCommand(name, experiment).parse(flags, { from: "user" }));
}

/** The cells of a row that hold its job. A column that the row lacks counts as empty. */
export function parametersOf(experiment: Experiment, row: Row): Job {
  return Object.fromEntries(Object.keys(experiment.job.shape).map((key) => [key, row[key] ?? null]));
}
