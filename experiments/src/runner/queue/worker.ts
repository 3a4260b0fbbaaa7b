import { once } from "node:events";
import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "@coot/core";
import { type Job, Worker } from "bullmq";
import { integer } from "../flags.ts";
import { tell } from "../messages.ts";
import { createPool } from "../pool.ts";
import { addFlag, addPoolOptions, createProgram, interruption } from "../program.ts";
import { describeJob, type Task } from "../task.ts";
import { type Address, connect, explain, parseAddress, unusable } from "./connection.ts";
import { announce, present } from "./presence.ts";
import { QUEUE_NAME, QUEUE_OPTIONS, type Reply } from "./protocol.ts";
import { createServer } from "./serve.ts";

/** A job fails once more workers than this have died while running it, since it is probably the cause. */
const MAX_LOST_WORKERS = 5;
/** The pause after a refusal, which leaves the other workers time to take the next jobs. */
const REFUSAL_PAUSE_MILLISECONDS = 500;

interface WorkerSettings {
  readonly workers: number;
  readonly lockSeconds: number;
  readonly registry: string;
}

/** `pnpm exp:worker <flags>`. Runs until it is stopped. */
export async function workerCommand(flags: readonly string[], registry: string): Promise<number> {
  const command = createProgram("pnpm exp:worker", "Runs the jobs that exp:* commands submit with --queue.");
  addFlag(addPoolOptions(command), "lockSeconds", {
    argument: "<n>",
    help: "how long this worker may be silent before its jobs go to another",
    fallback: 15,
    parse: integer(1, 3600),
  });
  const { queue, workers, lockSeconds } = command.parse(flags, { from: "user" }).opts();
  if (queue === undefined)
    throw new InputError("--queue is required: pnpm exp:worker --queue redis://host:port");
  await work(parseAddress(queue), { workers, lockSeconds, registry });
  return 0;
}

/** Jobs run in threads. This one only talks to Redis, so it renews their locks however long a solve takes. */
async function work(address: Address, { workers, lockSeconds, registry }: WorkerSettings): Promise<void> {
  const connection = await connect(address);
  const name = `${encodeURIComponent(hostname())}-${process.pid}`;
  const leave = await announce(connection, "workers", name).catch((error: unknown) => {
    connection.disconnect();
    throw unusable(address, error);
  });
  const pool = createPool(workers, registry);
  const serve = createServer(name, pool, registry);
  const tellOnce = withoutRepeats();

  const answer = async ({ name: run, data }: Job<Task>): Promise<Reply> => {
    if (!(await present(connection, "runs")).includes(run)) {
      tellOnce("Dropping the jobs of a run that is gone.");
      return { abandoned: true };
    }
    const reply = await serve(data);
    // A job cut short by stopping has not failed: leave it unanswered, for another worker.
    if (interruption.aborted) return new Promise(() => {});
    if ("refusal" in reply) {
      tellOnce(`This worker refuses a job: ${reply.refusal.reason}`);
      await sleep(REFUSAL_PAUSE_MILLISECONDS);
    } else if ("error" in reply) tellOnce(`failed: ${reply.error}`);
    else tellOnce(`done: ${data.experiment} ${describeJob(data.job)}`);
    return reply;
  };
  const worker = new Worker<Task, Reply>(QUEUE_NAME, answer, {
    ...QUEUE_OPTIONS,
    connection,
    name,
    concurrency: workers,
    lockDuration: lockSeconds * 1000,
    stalledInterval: lockSeconds * 500,
    maxStalledCount: MAX_LOST_WORKERS,
    runRetryDelay: 1000,
  });
  worker.on("error", (error) => tellOnce(`Redis at ${address.label}: ${explain(error, address)}`));
  worker.on("completed", (job, reply) => {
    if ("abandoned" in reply) job.remove().catch((error: Error) => worker.emit("error", error));
  });
  tell(
    `Worker ${name} is ready on ${address.label}, database ${address.options.db}, with ${workers} thread(s). Ctrl-C stops it.`,
  );

  if (!interruption.aborted) await once(interruption, "abort");
  await Promise.all([leave(), worker.close(true), pool.close()]);
  connection.disconnect();
}

/** Prints a line, unless it repeats the previous one. */
function withoutRepeats(): (line: string) => void {
  let last = "";
  return (line: string): void => {
    if (line !== last) tell(line);
    last = line;
  };
}
