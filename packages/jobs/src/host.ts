// What the command needs from its surroundings: a terminal and a disk, or a web page.
import type { ByteSource } from "@coot/io";
import type { Outcome } from "@coot/report/outcome";
import type { Provenance } from "@coot/report/record";

export interface Host {
  readonly disk: Disk;
  /** The result, or the help that was asked for. */
  print(text: string): void;
  /** What is wrong with the command line itself. */
  printUsage(text: string): void;
  tell(kind: Remark, text: string): void;
  /** Absent where progress cannot be shown. */
  startGauge?(): Gauge;
  /** Lets the solvers use this many threads, or one for each core. Absent where there are no threads. */
  useThreads?(count: number | undefined): void;
  /** Sees a failure that is not the input's fault. */
  onCrash?(error: Error): void;
}

export type Remark = "note" | "warning" | "error";

export interface Gauge {
  /** `done` is the share of the work, from 0 to 1. */
  show(done: number, state: string): void;
  stop(): void;
}

export interface Disk {
  exists(path: string): boolean;
  /** Whether two paths lead to one file, however they are spelt. */
  isSameFile(first: string, second: string): boolean;
  /** Does all the waiting that these files need, such as for their readers, so that `open` can be synchronous. */
  load(paths: readonly string[]): Promise<void>;
  open(path: string): InputFile["content"];
  sha256(input: InputFile): string;
  /** Checks before the solve that these files, the report and the record can be written. */
  prepareFolder(folder: string, names: readonly string[], inputs: readonly InputFile[]): void;
  /** Writes the outcome's files and the `extras`, and returns their names. */
  writeFolder(
    folder: string,
    outcome: Outcome,
    provenance: Provenance,
    extras: ReadonlyMap<string, Content>,
  ): string[] | Promise<string[]>;
  /** Checks before the solve that a single file can be written. `isEarlier` tells by its start whether one may be replaced. */
  prepareFile?(path: string, isEarlier: (head: string) => boolean, inputs: readonly InputFile[]): void;
  /** Absent where only the folder can be written. */
  writeFile?(path: string, content: Content): void | Promise<void>;
}

/** A file to be written, or a piece of one. */
export type Content = string | Uint8Array;

export interface InputFile {
  readonly path: string;
  /** The variable, array, sheet or column named after the colon. */
  readonly variable?: string;
  /** A large file is read on demand. */
  readonly content: Uint8Array | ByteSource;
  /** All of it at once. */
  readonly bytes: Uint8Array;
}

/** Splits `FILE:NAME`. Either part may hold colons of its own, so the file is the longest start that exists. */
export function splitPath(
  disk: Pick<Disk, "exists">,
  argument: string,
): Pick<InputFile, "path" | "variable"> {
  if (disk.exists(argument)) return { path: argument };
  for (let colon = argument.lastIndexOf(":"); colon > 0; colon = argument.lastIndexOf(":", colon - 1)) {
    const path = argument.slice(0, colon);
    if (disk.exists(path)) return { path, variable: argument.slice(colon + 1) };
  }
  return { path: argument };
}
