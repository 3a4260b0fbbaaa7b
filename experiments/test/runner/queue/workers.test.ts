import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Queue, Worker } from "bullmq";
import { describe, expect, onTestFinished, test } from "vitest";
import { range } from "../../../src/runner/job.ts";
import { connect, parseAddress } from "../../../src/runner/queue/connection.ts";
import { announce, present } from "../../../src/runner/queue/presence.ts";
import { QUEUE_NAME } from "../../../src/runner/queue/protocol.ts";
import { queueExecutor, WINDOW } from "../../../src/runner/queue/submit.ts";
import { createSandbox, expectedOutput, outputOf, SWEEP, silenceNotes, until } from "../harness.ts";
import { hasRedis, startRedis, urlOf } from "./redis.ts";

if (!hasRedis) process.stderr.write("Skipped the tests of queue workers: redis-server is not installed.\n");

const LOCK_SECONDS = 2;

const sweep = (url) => ["gated", ...SWEEP, "--out", "out", "--queue", url];
const worker = (url) => ["worker", "--queue", url, "--workers", "1", "--lock-seconds", String(LOCK_SECONDS)];

async function openQueue(url) {
  const connection = await connect(parseAddress(url));
  onTestFinished(() => connection.disconnect());
  return { connection, queue: new Queue(QUEUE_NAME, { connection }).on("error", () => {}) };
}

/** A worker in this process, whose replies the test makes up. */
async function standIn(url, name, reply, milliseconds = 20) {
  const { connection } = await openQueue(url);
  await announce(connection, "workers", name);
  const running = new Worker(QUEUE_NAME, ({ data }) => sleep(milliseconds, reply(data)), {
    connection,
    name,
    runRetryDelay: 100,
  });
  onTestFinished(() => running.close(true));
  await running.on("error", () => {}).waitUntilReady();
}

describe.skipIf(!hasRedis)("on a queue", () => {
  test("two workers, one of them killed, give the rows of a local run, each once", async () => {
    const sandbox = createSandbox();
    const { url } = await startRedis();
    sandbox.close("hold-0");
    sandbox.close("hold-1");
    const workers = [sandbox.start(worker(url)), sandbox.start(worker(url))];
    const run = sandbox.start(sweep(url));
    await until(() => sandbox.starts(0).length + sandbox.starts(1).length === 2);

    // One worker's thread stays blocked for twice the lock's life, with the other idle and ready to take its job.
    sandbox.open("hold-1");
    await until(() => sandbox.starts(5).length > 0);
    await sleep(2000 * LOCK_SECONDS);
    expect(sandbox.starts(0)).toHaveLength(1);

    const [blocked, survivor] = workers[0].pid === sandbox.starts(0)[0] ? workers : workers.toReversed();
    await blocked.kill("SIGKILL");
    sandbox.open("hold-0");
    expect(await run.status).toBe(0);
    expect(sandbox.starts(0)).toEqual([blocked.pid, survivor.pid]);
    expect(outputOf(sandbox.out)).toEqual(await expectedOutput());
    const journal = readFileSync(join(sandbox.out, "journal.jsonl"), "utf8");
    expect(journal.trimEnd().split("\n")).toHaveLength(6);

    expect(await survivor.kill("SIGINT")).toBe(0);
    const files = readdirSync(sandbox.out).map((name) => readFileSync(join(sandbox.out, name), "utf8"));
    const messages = [run, ...workers].map(({ stdout, stderr }) => stdout + stderr);
    expect([...files, ...messages].join()).not.toContain("hunter2");
  });

  test.each(["SIGINT", "SIGHUP"])(
    "a long run keeps few jobs on the queue, and %s takes them all back",
    async (signal) => {
      const { url } = await startRedis();
      const { queue } = await openQueue(url);
      const run = createSandbox().start([...sweep(url), "--repeats", "3000"]);
      await until(() => run.stderr.includes("Waiting for a worker"));
      expect(await queue.getWaitingCount()).toBe(WINDOW);
      expect(await run.kill(signal)).toBe(130);
      expect(await queue.getWaitingCount()).toBe(0);
    },
  );

  test("workers drop the jobs of a killed run, but for one under way, whose reply the same command collects", async () => {
    const sandbox = createSandbox();
    const { url } = await startRedis();
    const { queue, connection } = await openQueue(url);
    sandbox.close("hold-0");
    const only = sandbox.start(worker(url));
    const run = sandbox.start([...sweep(url), "--repeats", "3000"]);
    await until(() => sandbox.starts(0).length > 0);
    await run.kill("SIGKILL");
    await until(async () => (await present(connection, "runs")).length === 0);
    sandbox.open("hold-0");
    const jobsLeft = () => queue.getJobCountByTypes("waiting", "active", "completed", "failed");
    await until(async () => (await jobsLeft()) === 1);
    expect(only.stderr).toContain("Dropping the jobs of a run that is gone");
    expect(sandbox.starts(1)).toEqual([]);

    expect(await sandbox.start(sweep(url)).status).toBe(0);
    expect(outputOf(sandbox.out)).toEqual(await expectedOutput());
    expect([sandbox.starts(0).length, await jobsLeft()]).toEqual([1, 0]);
  });

  test("a user without the @dangerous commands is told of workers on another database, and can run a sweep", async () => {
    const sandbox = createSandbox();
    const { url, port } = await startRedis();
    const { connection } = await openQueue(url);
    await connection.acl("SETUSER", "ann", "on", ">hunter2", "~bull:*", "+@all", "-@dangerous");
    const database = (number) => `redis://ann:hunter2@127.0.0.1:${port}/${number}`;
    const elsewhere = sandbox.start(worker(database(3)));
    const run = sandbox.start(sweep(database(1)));
    await until(() => run.stderr.includes("worker on database 1: the workers are on database 3"));
    expect(elsewhere.stderr).toContain("database 3");

    const here = sandbox.start(worker(database(1)));
    expect(await run.status).toBe(0);
    expect(outputOf(sandbox.out)).toEqual(await expectedOutput());
    expect(await connection.acl("LOG")).toEqual([]);
    expect(await here.kill("SIGINT")).toBe(0);
  });

  test("a missing password and a database that does not exist are clear errors", async () => {
    const { url, port } = await startRedis();
    await expect(connect(parseAddress(`redis://127.0.0.1:${port}`))).rejects.toThrow("NOAUTH");
    await expect(connect(parseAddress(`${url}/99`))).rejects.toThrow("DB index is out of range");
  });

  test("a wrong password is a clear error that does not show it", async () => {
    const { port } = await startRedis();
    const run = createSandbox().start(sweep(urlOf(port, "hunter3")));
    expect(await run.status).toBe(1);
    expect(run.stderr).toContain(`cannot use Redis at 127.0.0.1:${port}: WRONGPASS`);
    expect(run.stderr).not.toMatch(/hunter3|\n\s+at /);
  });
});

describe.skipIf(!hasRedis)("a run", () => {
  const tasks = [0, 1, 2].map((repeat) => ({ experiment: "init", job: { repeat }, code: "new", data: "d" }));
  const echo = ({ job }) => ({ outcome: { measures: job } });
  const refuse = ({ code }) => ({
    refusal: { worker: "stale", fingerprint: code, reason: "its code differs" },
  });

  async function submit(url, list = tasks) {
    silenceNotes();
    const results = [];
    await queueExecutor(url, "owner")(list, (index, result) => {
      results[index] = result;
    });
    return results;
  }

  test("hands refused jobs to a worker that accepts them", async () => {
    const { url } = await startRedis();
    let refusals = 0;
    await standIn(url, "stale", (task) => {
      refusals++;
      return refuse(task);
    });
    const results = submit(url);
    await until(() => refusals >= tasks.length);
    await standIn(url, "fresh", echo);
    expect(await results).toEqual(tasks.map(echo));
  });

  test("ends if every worker refuses", async () => {
    const { url } = await startRedis();
    await standIn(url, "stale", refuse);
    await expect(submit(url)).rejects.toThrow("every worker refuses the 3 jobs left");
  });

  test("counts a malformed reply as a failure", async () => {
    const { url } = await startRedis();
    await standIn(url, "odd", () => ({ outcome: { measures: { cce: [1] } } }));
    expect(await submit(url)).toEqual(tasks.map(() => ({ error: "the worker's reply is malformed" })));
  });

  test("submits again the jobs that a worker dropped, however many windows they fill", async () => {
    const { url } = await startRedis();
    const many = range(WINDOW + 20).map((repeat) => ({ ...tasks[0], job: { repeat } }));
    let calls = 0;
    await standIn(url, "doubtful", (task) => (++calls <= 5 ? { abandoned: true } : echo(task)), 0);
    expect(await submit(url, many)).toEqual(many.map(echo));
  });

  test("submits its jobs again to a Redis that restarted empty", async () => {
    const { url, port, stop } = await startRedis();
    const { queue } = await openQueue(url);
    const results = submit(url);
    await until(async () => (await queue.getWaitingCount()) === tasks.length);
    await stop();
    await startRedis(port);
    await standIn(url, "fresh", echo);
    expect(await results).toEqual(tasks.map(echo));
  });

  test("ends if Redis goes away", async () => {
    const { url, port, stop } = await startRedis();
    const { queue } = await openQueue(url);
    const ended = expect(submit(url)).rejects.toThrow(`the run on Redis at 127.0.0.1:${port} stopped`);
    await until(async () => (await queue.getWaitingCount()) === tasks.length);
    await stop();
    await ended;
  });
});
