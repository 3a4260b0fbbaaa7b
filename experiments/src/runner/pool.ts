import { Piscina } from "piscina";
import { messageOf } from "./messages.ts";
import { interruption } from "./program.ts";
import type { Executor, Result, Task } from "./task.ts";

/** Threads that live until `close`, so that each loads its data once. */
export interface Pool {
  run(task: Task): Promise<Result>;
  /** Stops the threads, even in the middle of a job. */
  close(): Promise<void>;
}

export function createPool(threads: number, registry: string): Pool {
  const piscina = new Piscina({
    filename: new URL("./thread.js", import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
    execArgv: [],
  });
  // A thread that dies rejects its job below, and is replaced.
  piscina.on("error", () => {});
  return {
    run: (task: Task): Promise<Result> =>
      piscina.run({ task, registry }).catch((error: unknown) => ({ error: messageOf(error) })),
    close: (): Promise<void> => piscina.destroy(),
  };
}

/** Runs tasks on this machine. */
export function localExecutor(threads: number, registry: string): Executor {
  return async (tasks, settle): Promise<void> => {
    const pool = createPool(Math.min(threads, tasks.length), registry);
    const waiting = tasks.entries();
    let stopped = false;
    const stop = (): Promise<void> => {
      stopped = true;
      return pool.close();
    };
    const takeJobs = async (): Promise<void> => {
      for (const [index, task] of waiting) {
        const result = await pool.run(task);
        if (stopped) return;
        settle(index, result);
      }
    };

    interruption.addEventListener("abort", stop);
    try {
      await Promise.all(Array.from({ length: threads }, takeJobs));
    } finally {
      interruption.removeEventListener("abort", stop);
      await stop();
    }
  };
}
