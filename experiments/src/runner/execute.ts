import { messageOf } from "./messages.ts";
import { loadExperiment } from "./registry.ts";
import { outcomeSchema, type Result, type Task, validate, validateJob } from "./task.ts";

/** The one job function. The local pool and the queue's workers both call it, in a worker thread. */
export async function execute({ task, registry }: { task: Task; registry: string }): Promise<Result> {
  try {
    const experiment = await loadExperiment(task.experiment, registry);
    const outcome = await experiment.run(validateJob(experiment, task.job));
    return { outcome: validate("outcome", outcomeSchema, outcome) };
  } catch (error) {
    return { error: messageOf(error) };
  }
}
