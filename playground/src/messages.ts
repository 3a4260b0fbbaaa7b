// What the page and its worker say to each other.
import type { Remark } from "@coot/jobs/host";

/** A file, or the files of a 10x folder. */
export interface Upload {
  readonly name: string;
  readonly files: readonly File[];
}

export interface Task {
  /** The words after `coot`. */
  readonly argv: readonly string[];
  readonly uploads: readonly Upload[];
  /** Stop once the files are read. */
  readonly dryRun: boolean;
}

export interface Message {
  readonly kind: Remark;
  readonly text: string;
}

/** The top left corner of a table, as the solver sees it. */
export interface Preview {
  readonly name: string;
  readonly shape: readonly [rows: number, columns: number];
  readonly header: readonly string[];
  /** Each starts with its name. */
  readonly rows: readonly (readonly string[])[];
}

export interface Answer {
  /** The command's exit status. */
  readonly status: number;
  /** Its standard output. */
  readonly output: string;
  readonly messages: readonly Message[];
  readonly previews: readonly Preview[];
  /** What `--out` would hold. */
  readonly files: readonly File[];
}

export interface Progress {
  /** From 0 to 1. */
  readonly done: number;
  readonly stage: string;
}

export type Reply = { readonly progress: Progress } | { readonly answer: Answer };
