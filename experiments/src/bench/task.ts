// What the benchmark hands to both contenders (ours.ts and peer.py), and what they answer.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { DenseMatrix, Plan, Status } from "@coot/core";

/** The matrices of one solve, by name. Weights are matrices of one row. */
export type Problem = Readonly<Record<string, DenseMatrix>>;

export interface Task {
  /** A key of `SOLVERS` in the suite's ours.ts, and `solve_NAME` in its peer.py. */
  readonly solver: string;
  readonly settings: Readonly<Record<string, number>>;
  /** One timed run solves them all. */
  readonly problems: readonly Problem[];
}

/** Our side of one solve. */
export type Solve = (
  problem: Problem,
  settings: Task["settings"],
  folder: string,
) => { value: number; status: Status; plan?: Plan };

/** One line of JSON, printed for each line read from standard input. */
export interface Measurement {
  /** In the solvers alone, over all the problems. */
  readonly seconds: number;
  /** The mean over the problems. */
  readonly value: number;
  /** The largest ‖P1 − a‖₁ + ‖P'1 − b‖₁, for Sinkhorn. */
  readonly marginalError: number;
  readonly converged: boolean;
  /** The process's peak resident memory. */
  readonly megabytes: number;
}

type StoredTask = Omit<Task, "problems"> & { problems: Record<string, [rows: number, columns: number]>[] };

/** Writes task.json, which has the shapes, and one file of raw doubles for each matrix. */
export function writeTask(folder: string, task: Task): void {
  const problems = task.problems.map((problem, index) =>
    mapValues(problem, ({ rows, columns, data }, name): [number, number] => {
      writeFileSync(join(folder, `${index}-${name}.f64`), data);
      return [rows, columns];
    }),
  );
  writeFileSync(join(folder, "task.json"), JSON.stringify({ ...task, problems } satisfies StoredTask));
}

export function readTask(folder: string): Task {
  const task: StoredTask = JSON.parse(readFileSync(join(folder, "task.json"), "utf8"));
  const problems = task.problems.map((shapes, index) =>
    mapValues(shapes, ([rows, columns], name): DenseMatrix => {
      const bytes = readFileSync(join(folder, `${index}-${name}.f64`));
      return { rows, columns, data: new Float64Array(bytes.buffer, bytes.byteOffset, rows * columns) };
    }),
  );
  return { ...task, problems };
}

function mapValues<T, U>(
  record: Readonly<Record<string, T>>,
  map: (value: T, name: string) => U,
): Record<string, U> {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, map(value, name)]));
}
