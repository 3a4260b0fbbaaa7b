// What the page and its worker say to each other.
import type { Message, Preview, PreviewRequest } from "@coot/jobs/internal/preview";

/** A file, or a folder. */
export interface Upload {
  /** What the command line calls it. */
  readonly name: string;
  /** Differs for files that differ, even if they share a name. */
  readonly stamp: string;
  readonly files: readonly File[];
  /** For a folder: the path of each file within it. */
  readonly paths?: readonly string[];
}

export interface Tasks {
  readonly preview: { readonly request: PreviewRequest; readonly answer: Preview };
  /** The request is the words after `coot`. */
  readonly run: { readonly request: readonly string[]; readonly answer: Answer };
}

export type Task<Kind extends keyof Tasks = keyof Tasks> = Kind extends unknown
  ? { readonly kind: Kind; readonly request: Tasks[Kind]["request"]; readonly uploads: readonly Upload[] }
  : never;

export interface Answer {
  /** The command's exit status. */
  readonly status: number;
  readonly messages: readonly Message[];
  /** What `--out` would hold, after a zip of it all. Empty if the job failed. */
  readonly files: readonly File[];
}

export interface Progress {
  /** From 0 to 1. */
  readonly done: number;
  readonly stage: string;
}

export type Reply = { readonly progress: Progress } | { readonly answer: Answer | Preview };
