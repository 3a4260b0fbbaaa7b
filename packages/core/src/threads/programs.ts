// The programs of the threads. They are started from their text, so that there is no file to find. Each may thus use only
// its parameters and the globals, and may not name a function of its own, which a compiler might wrap.
import type * as Threads from "node:worker_threads";
import type { Server } from "../descent/search.ts";
import type { SearchLetter, SupervisorData, WorkerData } from "./protocol.ts";

type Load = (url: string) => Promise<{ register(): void }>;

export function sourceOf(program: (threads: typeof Threads, load: Load) => unknown): string {
  return `import("node:worker_threads").then((threads) => (${program})(threads, (url) => import(url)))`;
}

/** Starts the workers, and reports the death of any. The caller cannot: it hears no event while it solves. */
export function supervise({ Worker, workerData }: typeof Threads): void {
  const { shared, source, ports, causes }: SupervisorData = workerData;
  for (const [k, own] of ports.entries()) {
    // A worker that the system will not start has taken no work, and is not missed.
    try {
      const worker = new Worker(source, {
        eval: true,
        workerData: { ...shared, ...own, thread: k + 1 },
        transferList: [own.memories, own.searches],
      });
      let cause: string | undefined;
      worker.on("error", (error: Error) => {
        cause = error?.message;
      });
      worker.on("online", () =>
        worker.on("exit", (status: number) => {
          causes.postMessage(`a worker thread died: ${cause ?? `it ended with status ${status}`}`);
          Atomics.store(shared.cells, shared.CELL.failed, 1);
        }),
      );
    } catch {
      return;
    }
  }
}

/** Takes parts of jobs and runs of searches, and sleeps in between. */
export async function work({ receiveMessageOnPort, workerData }: typeof Threads, load: Load): Promise<never> {
  const { CELL, cells, job, module, thread, threads, spins, memories, searches }: WorkerData = workerData;
  const names = WebAssembly.Module.exports(module).map(({ name }) => name);
  const instances: WebAssembly.Exports[] = [];
  const servers = new Map<string, Server>();
  Reflect.set(globalThis, Symbol.for("coot.searches"), servers);
  for (let typescript = false; ; ) {
    const signal = Atomics.load(cells, CELL.signal);
    const letter: SearchLetter | undefined = receiveMessageOnPort(searches)?.message;
    if (letter) {
      if (letter.loader && !typescript) (await load(letter.loader)).register();
      typescript ||= letter.loader !== undefined;
      await load(letter.url);
      (servers.get(letter.name) as Server)(letter.request, (reply) => letter.replies.postMessage(reply));
      // The caller closes the port. Node frees it only when this thread's events have had a turn.
      await new Promise(setImmediate);
      continue;
    }

    let worked = false;
    for (
      let left = Atomics.load(cells, CELL.unclaimed);
      left > 0;
      left = Atomics.load(cells, CELL.unclaimed)
    ) {
      if (Atomics.compareExchange(cells, CELL.unclaimed, left, left - 1) !== left) continue;
      // The job cannot change while this part is pending.
      const [number, bytes, kernel, count, grain, parts, length] = job;
      while (instances.length <= number) {
        const env = { memory: receiveMessageOnPort(memories)?.message };
        // No part allocates: the import is only a function that would throw.
        const memory = { allocate: Reflect.ownKeys };
        instances.push(
          new WebAssembly.Instance(module, { env, memory, thread: { thread, threads } }).exports,
        );
      }
      const memory = instances[number].memory as WebAssembly.Memory;
      // This tells the instance at once that the caller has grown the memory.
      if (memory.buffer.byteLength < bytes) memory.grow(0);
      const first = (parts - left) * grain;
      const run = instances[number][names[kernel]] as (...parameters: number[]) => void;
      run(first, Math.min(count, first + grain), ...job.subarray(7, 7 + length));
      if (Atomics.sub(cells, CELL.pending, 1) === 1) Atomics.notify(cells, CELL.pending);
      worked = true;
    }
    for (let spin = 0; worked && spin < spins && Atomics.load(cells, CELL.signal) === signal; spin++);
    Atomics.wait(cells, CELL.signal, signal);
  }
}
