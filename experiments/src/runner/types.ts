import type { DataSetName } from "@coot/data-scripts";
import type { ZodObject, ZodType } from "zod";

/** One field of `runs.csv`. `null` is an empty field: the column does not apply to that row. */
export type Cell = string | number | boolean | null;

/** A job's parameters, followed by what it measured. */
export type Row = Readonly<Record<string, Cell>>;

/** Lists of finite numbers that a figure needs, by name. */
export type Arrays = Readonly<Record<string, readonly number[]>>;

/** Everything that decides a row, apart from the code and the data files. */
export type Job = Readonly<Record<string, Cell>>;

export interface Outcome {
  /** The row's columns after the job's own. `seconds` is the only one that may differ between two runs. */
  readonly measures: Row;
  readonly arrays?: Arrays;
}

/** A command-line flag. Its name is its key in the settings, in kebab case. */
export interface Flag<T> {
  /** What `--help` shows after the name, such as `<n>`. A switch has none. */
  readonly argument?: string;
  readonly help: string;
  /** The value when the flag is not given. */
  readonly fallback: T;
  /** Throws an `InputError` that says what is expected. */
  parse(text: string): T;
}

export type Flags<S> = { readonly [K in keyof S]: Flag<S[K]> };

/** The settings that every experiment has. */
export interface CommonSettings<M extends string = string> {
  readonly methods: readonly M[];
  readonly repeats: number;
  readonly seed: number;
}

type MethodOf<J> = J extends { readonly method: infer M extends string } ? M : string;

/** A list of independent, seeded jobs, and the function that runs one. */
export interface Experiment<J extends Job = Job, S extends object = object> {
  readonly description: string;
  /** All that `--methods` accepts, which is also its default. */
  readonly methods: readonly string[];
  /** The default of `--repeats`. */
  readonly repeats: number;
  /** The flags beyond the common ones. */
  readonly flags: Flags<S>;
  /** Other experiments that this one's command runs instead, each when given the switch `--NAME`. */
  readonly redirects?: readonly string[];
  /** What a valid job is, as a `z.strictObject`. Its keys are the first columns of `runs.csv`, in order. */
  readonly job: ZodType<J> & Pick<ZodObject, "shape">;
  /** The jobs, in the order of their rows. `note` tells the user something, before the run and with its results. */
  jobs(
    settings: S & CommonSettings<MethodOf<J>>,
    note: (text: string) => void,
  ): readonly J[] | Promise<readonly J[]>;
  /** The data sets that a job reads. They are fetched before it runs. */
  data(job: J): readonly DataSetName[];
  /** Whether a job is of a method that the paper lacks. Such jobs run last, once the paper's tables are printed. */
  isBeyond?(job: J): boolean;
  /** Jobs with one key run one after the other in one thread, so that each can reuse the work of the one before. */
  sharedWork?(job: J): string | undefined;
  /** Runs in a worker thread, on this machine or another. */
  run(job: J): Outcome | Promise<Outcome>;
}

/** What a finished folder holds. */
export interface Run {
  readonly experiment: string;
  /** The validated flags that chose the jobs. */
  readonly settings: Readonly<Record<string, unknown>>;
  readonly notes: readonly string[];
  readonly rows: readonly Row[];
  /** One entry for each row. */
  readonly arrays: readonly Arrays[];
}

/** What is computed from an experiment's rows. */
export interface Report {
  /** The text that the command prints on standard output: all of it, or one part. */
  summary(run: Run, part?: "paper" | "beyond"): string;
  /** Writes tables and figures into the run's folder. */
  write?(run: Run, folder: string): void | Promise<void>;
}
