import type { Task } from "./task.ts";
import type { Experiment } from "./types.ts";

/** The order in which tasks run: the paper's methods first, and tasks that share work together in one batch. */
export function schedule(experiment: Experiment, tasks: readonly Task[]): Task[][] {
  const isLate = ({ job }: Task): number => Number(experiment.isBeyond?.(job) ?? false);
  const batches = new Map<string | Task, Task[]>();
  for (const task of tasks.toSorted((a, b) => isLate(a) - isLate(b))) {
    const key = experiment.sharedWork?.(task.job) ?? task;
    batches.set(key, [...(batches.get(key) ?? []), task]);
  }
  return [...batches.values()];
}
