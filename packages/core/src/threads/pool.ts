import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { compile } from "../kernels/instance.ts";
import type { Kernels } from "../kernels/signatures.generated.ts";
import { type Job, type Recruits, runPart, type SearchAddress, type Team } from "../kernels/team.ts";
import { currentTeam, setTeam } from "../kernels/workspace.ts";
import { availableCores } from "./cores.ts";
import { isOwnFile, loaderOf } from "./own-file.ts";
import { sourceOf, supervise, work } from "./programs.ts";
import { CELL, type Ports, type SearchLetter, type SupervisorData } from "./protocol.ts";

/** The workers start once the caller has spent this many milliseconds on jobs that they could have shared. */
const START_AFTER = 10;
/** About a tenth of a millisecond: the next job often comes sooner than a sleeping thread could wake. */
const SPINS = 20_000;
/** A sleeping caller looks this often, in milliseconds, whether a worker has died. */
const WATCH = 50;

interface Started {
  readonly supervisor: Worker | undefined;
  readonly ports: readonly Ports[];
  readonly causes: MessagePort;
  /** The kernels' names, in the order of their numbers. */
  readonly names: readonly string[];
}

/**
 * A team of Node's worker threads. The caller takes parts of each job like any worker, and waits only for parts that
 * have been begun, so a worker that is slow to start or to wake costs nothing.
 */
export class Pool implements Team {
  readonly size: number;
  milliseconds: number = 0;
  /** The parts that workers have done, and the replies that they have sent. */
  readonly delegated: { parts: number; replies: number } = { parts: 0, replies: 0 };
  private readonly cells = new Int32Array(new SharedArrayBuffer(256));
  private readonly job = new Float64Array(new SharedArrayBuffer(256));
  /** With more threads than cores, one that spins takes the place of one that works. */
  private readonly spins: number;
  /** The memories that the workers have been sent. */
  private readonly memories: WebAssembly.Memory[] = [];
  private started: Started | undefined;
  private searching: boolean = false;
  private failure: string | undefined;

  constructor(size: number) {
    this.size = size;
    this.spins = size <= availableCores() ? SPINS : 0;
  }

  run(kernels: Kernels, job: Job): void {
    const { name, count, grain, parameters } = job;
    const { cells } = this;
    const [start, parts] = [performance.now(), Math.ceil(count / grain)];
    this.check();
    let first = 0;
    for (; first < count && !this.started; first += grain) {
      runPart(kernels, job, first);
      if (this.milliseconds + performance.now() - start > START_AFTER) this.start();
    }
    const open = parts - first / grain;
    if (this.started && open > 0) {
      const { memory } = kernels;
      const kernel = this.started.names.indexOf(name);
      this.job.set([
        this.numberOf(memory),
        memory.buffer.byteLength,
        kernel,
        count,
        grain,
        parts,
        parameters.length,
      ]);
      this.job.set(parameters, 7);
      Atomics.store(cells, CELL.pending, open);
      Atomics.store(cells, CELL.unclaimed, open);
      this.signal(open - 1);
      this.delegated.parts += open - this.takeParts(kernels, job);
      for (let spin = 0; spin < this.spins && Atomics.load(cells, CELL.pending) > 0; spin++);
      for (let left = Atomics.load(cells, CELL.pending); left > 0; left = Atomics.load(cells, CELL.pending))
        this.wait(cells, CELL.pending, left);
    }
    this.milliseconds += performance.now() - start;
  }

  recruit({ url, name }: SearchAddress, workers: number, write: () => unknown): Recruits | undefined {
    const request = !this.searching && isOwnFile(url) && write();
    if (!request) return undefined;
    this.check();
    const loader = loaderOf(url);
    const ports = this.start()
      .ports.slice(0, workers)
      .map(({ searches }) => {
        const { port1, port2 } = new MessageChannel();
        searches.postMessage({ url, name, loader, request, replies: port2 } satisfies SearchLetter, [port2]);
        return port1;
      });
    this.searching = true;
    this.signal(this.size);
    return {
      receive: (): unknown => {
        this.check();
        for (const port of ports) {
          const reply = receiveMessageOnPort(port);
          if (!reply) continue;
          this.delegated.replies++;
          return reply.message;
        }
        return undefined;
      },
      wait: (cells, index, value) => this.wait(cells, index, value),
      dismiss: (): void => {
        for (const port of ports) port.close();
        this.searching = false;
      },
    };
  }

  /** Ends the threads. A solve that still uses them throws an error with this message. */
  stop(failure: string): void {
    this.failure ??= failure;
    void this.started?.supervisor?.terminate();
  }

  private start(): Started {
    if (this.started) return this.started;
    const channels = Array.from({ length: this.size - 1 }, () => [
      new MessageChannel(),
      new MessageChannel(),
    ]);
    const [ports, farPorts] = (["port1", "port2"] as const).map((end) =>
      channels.map(([memories, searches]) => ({ memories: memories[end], searches: searches[end] })),
    );
    const causes = new MessageChannel();
    const { cells, job, size: threads, spins } = this;
    const shared = { CELL, cells, job, module: compile(true), threads, spins };
    const supervisor = startSupervisor({
      shared,
      source: sourceOf(work),
      ports: farPorts,
      causes: causes.port2,
    });
    const names = WebAssembly.Module.exports(shared.module).map(({ name }) => name);
    this.started = { supervisor, ports, causes: causes.port1, names };
    return this.started;
  }

  /** Sends the workers a memory that is new to them. */
  private numberOf(memory: WebAssembly.Memory): number {
    if (!this.memories.includes(memory)) {
      for (const { memories } of this.started?.ports ?? []) memories.postMessage(memory);
      this.memories.push(memory);
    }
    return this.memories.indexOf(memory);
  }

  private signal(workers: number): void {
    Atomics.add(this.cells, CELL.signal, 1);
    Atomics.notify(this.cells, CELL.signal, workers);
  }

  /** Does parts until none is unclaimed, and returns their number. */
  private takeParts(kernels: Kernels, job: Job): number {
    const { cells } = this;
    let taken = 0;
    try {
      for (
        let left = Atomics.load(cells, CELL.unclaimed);
        left > 0;
        left = Atomics.load(cells, CELL.unclaimed)
      ) {
        if (Atomics.compareExchange(cells, CELL.unclaimed, left, left - 1) !== left) continue;
        runPart(kernels, job, (Math.ceil(job.count / job.grain) - left) * job.grain);
        Atomics.sub(cells, CELL.pending, 1);
        taken++;
      }
    } catch (error) {
      this.abandon("a kernel failed");
      throw error;
    }
    return taken;
  }

  private wait(cells: Int32Array, index: number, value: number): void {
    while (Atomics.wait(cells, index, value, WATCH) === "timed-out" && Atomics.load(cells, index) === value)
      this.check();
  }

  private check(): void {
    if (this.started && !this.failure && Atomics.load(this.cells, CELL.failed))
      this.abandon(receiveMessageOnPort(this.started.causes)?.message);
    if (this.failure) throw new Error(this.failure);
  }

  /** Other workers may still be writing to the memory, so later calls get new threads and a new memory. */
  private abandon(failure: string): void {
    this.stop(failure);
    if (currentTeam() === this) setTeam(new Pool(this.size));
  }
}

/** If the system allows no more threads, the caller does all the work. */
function startSupervisor(data: SupervisorData): Worker | undefined {
  const transferList = [data.causes, ...data.ports.flatMap(({ memories, searches }) => [memories, searches])];
  try {
    // Without the process's own flags, such as a loader, threads start several times more quickly.
    const supervisor = new Worker(sourceOf(supervise), {
      eval: true,
      execArgv: [],
      workerData: data,
      transferList,
    });
    supervisor.on("error", () => {}).unref();
    return supervisor;
  } catch {
    return undefined;
  }
}
