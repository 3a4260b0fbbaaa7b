import { setTimeout as sleep } from "node:timers/promises";
import { Queue } from "bullmq";
import { hash } from "../fingerprint.ts";
import { RunError, tell } from "../messages.ts";
import { interruption } from "../program.ts";
import type { Executor, Result, Task } from "../task.ts";
import { connect, explain, PATIENCE_MILLISECONDS, parseAddress } from "./connection.ts";
import { QUEUE_NAME, type Refusal, replySchema } from "./protocol.ts";

const POLL_MILLISECONDS = 100;
const POLLS_PER_REVIEW = 10;
/** How long refused jobs wait for a suitable worker to connect. */
const GRACE_MILLISECONDS = 5000;
/** Replies that nobody came back for are dropped after a week. */
const KEEP = { age: 7 * 24 * 3600 };
const BATCH = 500;

/**
 * Runs tasks on the workers of a queue. A job's id is made of `owner` and the task, so the same run, started again,
 * adds no job twice and finds the replies that came while it was away.
 */
export function queueExecutor(url: string, owner: string): Executor {
  const address = parseAddress(url);
  return async (tasks, settle): Promise<void> => {
    const connection = await connect(address, { commandTimeout: PATIENCE_MILLISECONDS });
    const queue = new Queue<Task, unknown>(QUEUE_NAME, { connection });
    // Each failure also rejects the call that met it.
    queue.on("error", () => {});
    try {
      await new Submission(queue, owner, tasks, settle).finish();
    } catch (error) {
      if (error instanceof RunError) throw error;
      throw new RunError(
        `the run on Redis at ${address.label} stopped: ${explain(error, address)}. The same command resumes it.`,
      );
    } finally {
      connection.disconnect();
    }
  };
}

/** One run's jobs on the queue. */
class Submission {
  private readonly queue: Queue<Task, unknown>;
  private readonly settle: (index: number, result: Result) => void;
  /** By job id. A job leaves this map as it is settled, so a second reply to it is never counted. */
  private readonly pending: Map<string, { task: Task; index: number }>;
  private readonly refusals: (Refusal & { time: number })[] = [];
  private hadWorkers = true;

  constructor(
    queue: Queue<Task, unknown>,
    owner: string,
    tasks: readonly Task[],
    settle: Submission["settle"],
  ) {
    this.queue = queue;
    this.settle = settle;
    this.pending = new Map(tasks.map((task, index) => [`job-${hash([owner, task])}`, { task, index }]));
  }

  async finish(): Promise<void> {
    await this.submit([...this.pending.keys()]);
    for (let poll = 1; this.pending.size > 0; poll++) {
      await sleep(POLL_MILLISECONDS);
      for (const id of await this.queue.getRanges(["completed", "failed"], 0, -1)) await this.receive(id);
      if (interruption.aborted) return this.withdraw();
      if (poll % POLLS_PER_REVIEW === 0 && this.pending.size > 0) await this.review();
    }
  }

  private async submit(ids: readonly string[]): Promise<void> {
    const jobs = ids.flatMap((jobId) => {
      const data = this.pending.get(jobId)?.task;
      const opts = { jobId, removeOnComplete: KEEP, removeOnFail: KEEP };
      return data === undefined ? [] : [{ name: data.experiment, data, opts }];
    });
    for (let start = 0; start < jobs.length; start += BATCH) {
      await this.queue.addBulk(jobs.slice(start, start + BATCH));
    }
  }

  /** A reply leaves Redis only after it is in the journal. */
  private async receive(id: string): Promise<void> {
    const index = this.pending.get(id)?.index;
    const job = index === undefined ? undefined : await this.queue.getJob(id);
    if (index === undefined || job === undefined) return;
    const reply = replySchema.safeParse(job.returnvalue).data ?? {
      error: job.failedReason || "the worker's reply is malformed",
    };
    if ("refusal" in reply) this.noteRefusal(reply.refusal);
    else {
      this.settle(index, reply);
      this.pending.delete(id);
    }
    await this.queue.remove(id);
    if ("refusal" in reply) await this.submit([id]);
  }

  private noteRefusal(refusal: Refusal): void {
    const { worker, fingerprint, reason } = refusal;
    if (this.refusals.some((other) => other.worker === worker && other.fingerprint === fingerprint)) return;
    this.refusals.push({ ...refusal, time: Date.now() });
    tell(`Worker ${worker} refuses jobs: ${reason}`);
  }

  /** Looks for the reasons why a run could wait for ever. */
  private async review(): Promise<void> {
    // A Redis that restarted without its data has forgotten the jobs.
    if ((await this.queue.getJobCountByTypes("waiting", "active")) === 0) {
      await this.submit([...this.pending.keys()]);
    }
    const workers = (await this.queue.getWorkers()).map(({ rawname = "" }) => rawname.split(":w:")[1]);
    if (workers.length === 0 && this.hadWorkers) {
      tell("Waiting for a worker: start pnpm exp:worker, with the same --queue, on each machine.");
    }
    this.hadWorkers = workers.length > 0;
    if (workers.length > 0 && workers.every((worker) => this.refusesAll(worker))) {
      await this.withdraw();
      throw new RunError(`every worker refuses the ${this.pending.size} jobs left, for the reasons above`);
    }
  }

  private refusesAll(worker: string): boolean {
    const refused = this.refusals
      .filter((refusal) => refusal.worker === worker && Date.now() - refusal.time > GRACE_MILLISECONDS)
      .map((refusal) => refusal.fingerprint);
    return [...this.pending.values()].every(
      ({ task }) => refused.includes(task.code) || refused.includes(task.data),
    );
  }

  /** Takes back the jobs that have not started. Those under way finish, and keep their replies for the next run. */
  private async withdraw(): Promise<void> {
    const waiting = await this.queue.getRanges(["waiting"], 0, -1);
    await Promise.all(waiting.filter((id) => this.pending.has(id)).map((id) => this.queue.remove(id)));
  }
}
