// What the caller, the supervisor and the workers share.
import type { MessagePort } from "node:worker_threads";

/** Places in `cells`, each on a cache line of its own. */
export const CELL = {
  /** Changes whenever there is something new for the workers. */
  signal: 0,
  /** The job's parts that no thread has taken, and those that are not done. */
  unclaimed: 16,
  pending: 32,
  /** 1 once a worker has died. */
  failed: 48,
} as const;

export interface Shared {
  readonly CELL: typeof CELL;
  readonly cells: Int32Array;
  /** The job: its memory's number and size, its kernel's number, the count, grain and parts, and the counted parameters. */
  readonly job: Float64Array;
  readonly module: WebAssembly.Module;
  readonly threads: number;
  /** How often a thread looks for news before it sleeps. */
  readonly spins: number;
}

/** A worker is sent each memory in turn on one port, and requests to join a search on the other. */
export interface Ports {
  readonly memories: MessagePort;
  readonly searches: MessagePort;
}

export interface WorkerData extends Shared, Ports {
  /** From 1. */
  readonly thread: number;
}

export interface SupervisorData {
  readonly shared: Shared;
  readonly source: string;
  readonly ports: readonly Ports[];
  /** Takes the cause of a worker's death. */
  readonly causes: MessagePort;
}

export interface SearchLetter {
  readonly url: string;
  readonly name: string;
  /** The file of tsx's interface, if the search is in TypeScript. */
  readonly loader: string | undefined;
  readonly request: unknown;
  readonly replies: MessagePort;
}
