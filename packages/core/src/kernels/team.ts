// What the solvers know of threads. Only src/threads starts any.
import type { JOBS, Kernels } from "./signatures.generated.ts";

export type JobName = keyof typeof JOBS;
export type JobArguments<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];

/** A kernel to be called as `name(first, last, ...parameters)` on each stretch of `grain` of the items 0 … count − 1. */
export interface Job {
  readonly name: JobName;
  readonly count: number;
  readonly grain: number;
  readonly parameters: readonly number[];
}

/** The code of a search: the file that defines it, and its name there. */
export interface SearchAddress {
  readonly url: string;
  readonly name: string;
}

/** The workers that have been asked to take runs of a search. */
export interface Recruits {
  /** The next message from any of them, if one has come. */
  receive(): unknown;
  /** Sleeps for as long as `cells[index]` is `value`. Throws if a thread dies. */
  wait(cells: Int32Array, index: number, value: number): void;
  dismiss(): void;
}

/** Threads that share work with the calling one. */
export interface Team {
  /** With the caller. */
  readonly size: number;
  /** The time so far in `run`. */
  readonly milliseconds: number;
  /** Returns when every part is done. `kernels` is the caller's instance. */
  run(kernels: Kernels, job: Job): void;
  /** Sends a request to a search's server on this many workers. Returns nothing if they are taken, or cannot load it. */
  recruit(search: SearchAddress, workers: number, request: () => unknown): Recruits | undefined;
}

/** Does the part of a job that begins at the item `first`. */
export function runPart(kernels: Kernels, { name, count, grain, parameters }: Job, first: number): void {
  (kernels[name] as (...numbers: number[]) => void)(first, Math.min(count, first + grain), ...parameters);
}

export function runAlone(kernels: Kernels, job: Job): void {
  for (let first = 0; first < job.count; first += job.grain) runPart(kernels, job, first);
}
