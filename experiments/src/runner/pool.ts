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

/** Runs tasks on this machine. They come in batches of the given sizes, and a thread that begins a batch goes on with it. */
export function localExecutor(threads: number, registry: string, sizes: readonly number[]): Executor {
  return async (tasks, settle): Promise<void> => {
    const pool = createPool(Math.min(threads, tasks.length), registry);
    const batches = sizes.values();
    let taken = 0;
    let stopped = false;
    const stop = (): Promise<void> => {
      stopped = true;
      return pool.close();
    };
    const takeJobs = async (): Promise<void> => {
      for (const size of batches) {
        const from = taken;
        taken += size;
        // The thread that has just finished is the only idle one, so the pool gives it the next task.
        for (let index = from; index < from + size; index++) {
          const result = await pool.run(tasks[index]);
          if (stopped) return;
          settle(index, result);
        }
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
