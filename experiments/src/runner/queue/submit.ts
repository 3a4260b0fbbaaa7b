import { setTimeout as sleep } from "node:timers/promises";
import { Queue } from "bullmq";
import type { Redis } from "ioredis";
import { hash } from "../fingerprint.ts";
import { RunError, tell } from "../messages.ts";
import { interruption } from "../program.ts";
import type { Executor, Result, Task } from "../task.ts";
import { type Address, connect, explain, PATIENCE_MILLISECONDS, parseAddress } from "./connection.ts";
import { announce, databasesWithWorkers, present } from "./presence.ts";
import { QUEUE_NAME, QUEUE_OPTIONS, type Refusal, replySchema } from "./protocol.ts";

const POLL_MILLISECONDS = 100;
const POLLS_PER_REVIEW = 10;
/** How long refused jobs wait for a suitable worker to connect. */
const GRACE_MILLISECONDS = 5000;
/** Replies that nobody came back for are dropped after a week. */
const KEEP = { age: 7 * 24 * 3600 };
/**
 * A run keeps at most this many jobs on the queue, besides those under way. So it leaves few behind however it ends,
 * and two runs take turns.
 */
export const WINDOW = 200;

/**
 * Runs tasks on the workers of a queue. A job's id is made of `owner` and the task, so the same run, started again,
 * adds no job twice and finds the replies that came while it was away.
 */
export function queueExecutor(url: string, owner: string): Executor {
  const address = parseAddress(url);
  return async (tasks, settle): Promise<void> => {
    const connection = await connect(address, { commandTimeout: PATIENCE_MILLISECONDS });
    try {
      await new Submission({ address, connection, owner }, tasks, settle).finish();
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

interface Link {
  readonly address: Address;
  readonly connection: Redis;
  readonly owner: string;
}

/** One run's jobs on the queue. */
class Submission {
  private readonly link: Link;
  private readonly queue: Queue<Task, unknown>;
  private readonly settle: (index: number, result: Result) => void;
  /** By job id. A job leaves this map as it is settled, so a second reply to it is never counted. */
  private readonly pending: Map<string, { task: Task; index: number }>;
  /** Each pending job is in one of these two: on the queue, or in line for it. */
  private readonly sent: Set<string> = new Set();
  private readonly unsent: Set<string>;
  private readonly refusals: (Refusal & { time: number })[] = [];
  /** What the user was last told about the lack of workers. */
  private warning = "";

  constructor(link: Link, tasks: readonly Task[], settle: Submission["settle"]) {
    this.link = link;
    this.queue = new Queue(QUEUE_NAME, { ...QUEUE_OPTIONS, connection: link.connection });
    // Each failure also rejects the call that met it.
    this.queue.on("error", () => {});
    this.settle = settle;
    this.pending = new Map(tasks.map((task, index) => [`job-${hash([link.owner, task])}`, { task, index }]));
    this.unsent = new Set(this.pending.keys());
  }

  async finish(): Promise<void> {
    const leave = await announce(this.link.connection, "runs", this.link.owner);
    try {
      for (let poll = 1; this.pending.size > 0 && !interruption.aborted; poll++) {
        await this.fillWindow();
        await sleep(POLL_MILLISECONDS);
        for (const id of await this.queue.getRanges(["completed", "failed"], 0, -1)) await this.receive(id);
        if (poll % POLLS_PER_REVIEW === 0 && this.pending.size > 0) await this.review();
      }
      if (interruption.aborted) await this.withdraw();
    } finally {
      await leave();
    }
  }

  private async fillWindow(): Promise<void> {
    const limit = WINDOW + (await this.queue.getActiveCount());
    const jobs = [];
    for (const jobId of this.unsent) {
      if (this.sent.size >= limit) break;
      this.unsent.delete(jobId);
      this.sent.add(jobId);
      const { task } = this.pending.get(jobId) as { task: Task };
      jobs.push({
        name: this.link.owner,
        data: task,
        opts: { jobId, removeOnComplete: KEEP, removeOnFail: KEEP },
      });
    }
    if (jobs.length > 0) await this.queue.addBulk(jobs);
  }

  /** Records a reply, and only then removes it from Redis. A job that was not run goes back in line. */
  private async receive(id: string): Promise<void> {
    const index = this.pending.get(id)?.index;
    const job = index === undefined ? undefined : await this.queue.getJob(id);
    if (index === undefined || job === undefined) return;
    const reply = replySchema.safeParse(job.returnvalue).data ?? {
      error: job.failedReason || "the worker's reply is malformed",
    };
    if ("refusal" in reply) this.noteRefusal(reply.refusal);
    else if (!("abandoned" in reply)) {
      this.settle(index, reply);
      this.pending.delete(id);
    }
    await this.queue.remove(id);
    this.sent.delete(id);
    if (this.pending.has(id)) this.unsent.add(id);
    else this.unsent.delete(id);
  }

  private noteRefusal(refusal: Refusal): void {
    const { worker, fingerprint, reason } = refusal;
    if (this.refusals.some((other) => other.worker === worker && other.fingerprint === fingerprint)) return;
    this.refusals.push({ ...refusal, time: Date.now() });
    tell(`Worker ${worker} refuses jobs: ${reason}`);
  }

  /** Checks for lost jobs, absent workers and refusals, any of which could make a run wait for ever. */
  private async review(): Promise<void> {
    // Jobs vanish if Redis restarts without its data, or if this process was silent for so long that workers dropped them.
    const queued = new Set(await this.queue.getRanges(["waiting", "active", "completed", "failed"], 0, -1));
    for (const id of this.sent) {
      if (queued.has(id)) continue;
      this.sent.delete(id);
      this.unsent.add(id);
    }
    const workers = await present(this.link.connection, "workers");
    const warning = workers.length === 0 ? await describeWait(this.link.address) : "";
    if (warning !== "" && warning !== this.warning) tell(warning);
    this.warning = warning;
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

async function describeWait(address: Address): Promise<string> {
  const others = await databasesWithWorkers(address);
  const remedy =
    others.length > 0
      ? `the workers are on database ${others.join(", ")}. Give --queue the same /database everywhere.`
      : "start pnpm exp:worker, with the same --queue, on each machine.";
  return `Waiting for a worker on database ${address.options.db}: ${remedy}`;
}
