// A job's settings, and the command line that they stand for.
import type { FilePart } from "@coot/jobs/internal/preview";
import { type Flag, type Job, type Slot, TABLE_SLOTS } from "../jobs.ts";
import type { Upload } from "../messages.ts";

/** The values of flags, by name. An empty one is not given. A switch is "yes", and an "either" may also be "no". */
export type Values = Readonly<Record<string, string | undefined>>;

/** A file, with all that was chosen for it. None of that outlives the file. */
export interface ChosenFile {
  readonly upload: Upload;
  /** Its reading flags, and its `part` and `column`. */
  readonly values: Values;
}

export interface Settings {
  readonly job: Job;
  readonly flags: readonly Flag[];
  /** It may hold files that only other jobs use. */
  readonly files: Readonly<Record<Slot, ChosenFile | undefined>>;
  readonly options: Values;
}

/** These reading flags also reach the files that are no tables, and then only as options of the whole job. */
export const FOR_ALL_FILES: readonly string[] = ["encoding", "decimal"];

export function slotOf(job: Job, { name }: Pick<Flag, "name">): Slot {
  const table = job.tables.findIndex(({ labels }) => labels.flag === name);
  return table < 0 ? name : `${TABLE_SLOTS[table]}-labels`;
}

/** The slots that the job has, its tables first. */
export function slotsOf({ job, flags }: Settings): Slot[] {
  const files = flags.filter(({ kind }) => kind === "file");
  return [...TABLE_SLOTS.slice(0, job.tables.length), ...files.map((flag) => slotOf(job, flag))];
}

export function partOf({ upload, values: { part, column } }: ChosenFile): FilePart {
  return { path: upload.name, part: part || undefined, column: column || undefined };
}

/** `FILE`, `FILE:NAME` or `FILE:SHEET:COLUMN`. */
export function argumentOf(file: ChosenFile): string {
  return Object.values(partOf(file)).filter(Boolean).join(":");
}

/** The flags that have a value, each as its name and then its value, if it takes one. */
export function givenFlags(flags: readonly Flag[], values: Values): string[][] {
  return flags.flatMap(({ name, kind }) => {
    const value = values[name]?.trim();
    if (!value || kind === "file") return [];
    return [kind === "choice" || kind === "text" ? [name, value] : [value === "no" ? `no-${name}` : name]];
  });
}

export function asWords(given: readonly string[][]): string[] {
  return given.flatMap(([name, ...value]) => [`--${name}`, ...value]);
}

export function commandLine({ job, flags, files, options }: Settings): string[] {
  const tables = TABLE_SLOTS.slice(0, job.tables.length);
  const others = flags.flatMap((flag) => {
    const file = flag.kind === "file" && files[slotOf(job, flag)];
    return file ? [`--${flag.name}`, argumentOf(file)] : [];
  });
  const reading = tables.flatMap((slot) => {
    const given = givenFlags(flags, files[slot]?.values ?? {});
    return tables.length === 1 ? asWords(given) : given.flatMap((flag) => [`--${slot}`, flag.join("=")]);
  });
  const paths = tables.flatMap((slot) => (files[slot] ? argumentOf(files[slot]) : []));
  return [
    job.command,
    ...paths,
    ...others,
    ...reading,
    ...asWords(givenFlags(flags, options)),
    "--out",
    "result",
  ];
}

/** The line to type in a POSIX shell. */
export function forShell(argv: readonly string[]): string {
  const quote = (word: string): string =>
    /^[\w.,:=/+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
  return ["coot", ...argv].map(quote).join(" ");
}
