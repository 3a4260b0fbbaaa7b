// The form's settings as a command line.
import { type Job, ROLES, type Role } from "./jobs.ts";

/** What has been chosen for one role. */
export interface Choice {
  readonly file?: string;
  /** A sheet or variable of that file. */
  readonly part?: string;
  readonly transpose?: boolean;
  /** For labels that have no file: their column in the table. */
  readonly column?: string;
}

export interface Settings {
  readonly job: Job;
  readonly choices: Readonly<Partial<Record<Role, Choice>>>;
  /** The options that this job shows, by name. An empty one takes the command's default. */
  readonly options: Readonly<Record<string, string>>;
}

const SIDES = ["first", "second"] as const;
type Side = (typeof SIDES)[number];

/** `FILE` or `FILE:NAME`. */
export function argumentOf({ file, part }: Choice = {}): string | undefined {
  return file && part ? `${file}:${part}` : file;
}

/** The roles that the job cannot do without, and that are still empty. */
export function missingRoles({ job, choices }: Settings): Role[] {
  return ROLES.filter((role) => {
    const input = job.inputs[role];
    return input && !input.optional && !choices[role]?.file && !choices[role]?.column;
  });
}

export function commandLine(settings: Settings): string[] {
  const { job, choices } = settings;
  const sides = SIDES.filter((side) => job.inputs[side]);
  const lists = ROLES.flatMap((role) => {
    const [flag, file] = [job.inputs[role]?.flag, argumentOf(choices[role])];
    return flag && file ? [flag, file] : [];
  });
  const reading = sides.flatMap((side) =>
    readingOf(settings, side).flatMap((flag) => (sides.length === 1 ? [`--${flag}`] : [`--${side}`, flag])),
  );
  const tables = sides.flatMap((side) => argumentOf(choices[side]) ?? []);
  return [job.command, ...tables, ...lists, ...reading, ...optionsOf(settings), "--out", "result"];
}

/**
 * The command line whose dry run shows how the files are read, even while the job's own lacks a file.
 * `cocluster` reads one table alone, and `integrate` reads two without asking for labels.
 */
export function readingLine(settings: Settings): string[] | undefined {
  const { job, choices, options } = settings;
  if (missingRoles(settings).length === 0) return commandLine(settings);
  const sides = SIDES.filter((side) => job.inputs[side] && choices[side]?.file);
  if (sides.length === 0) return undefined;
  const shared = { missing: options.missing, flags: options.flags };
  const { first, second } = job.inputs;
  return commandLine(
    sides.length === 1
      ? {
          job: { ...job, command: "cocluster", inputs: { first } },
          choices: { first: choices[sides[0]] },
          options: shared,
        }
      : { job: { ...job, command: "integrate", inputs: { first, second } }, choices, options: shared },
  );
}

function readingOf({ job, choices }: Settings, side: Side): string[] {
  const labels = job.inputs[`${side}Labels`] && choices[`${side}Labels`];
  return [
    ...(choices[side]?.transpose ? ["transpose"] : []),
    ...(labels?.column && !labels.file ? [`label-column=${labels.column}`] : []),
  ];
}

function optionsOf({ options: { flags = "", regress, ...valued } }: Settings): string[] {
  return [
    ...(regress ? ["--regress"] : []),
    ...Object.entries(valued).flatMap(([name, value]) => (value ? [`--${name}`, value] : [])),
    ...splitWords(flags),
  ];
}

/** Splits at spaces, except between quotes. */
export function splitWords(text: string): string[] {
  return (text.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? []).map((word) =>
    word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"),
  );
}

/** The line to type in a POSIX shell. */
export function forShell(argv: readonly string[]): string {
  const quote = (word: string): string =>
    /^[\w.,:=/+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
  return ["coot", ...argv].map(quote).join(" ");
}
