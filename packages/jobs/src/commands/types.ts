import type { Outcome } from "@coot/report/outcome";
import type { Command } from "commander";
import type { CommonFlags } from "../flags.ts";
import type { Session } from "../session.ts";

export interface Subcommand<Flags extends CommonFlags, File extends string = string> {
  readonly name: string;
  readonly examples: readonly string[];
  /** The CSV files that `--out` will hold. They are known beforehand so that a clash is found before the solve. */
  readonly files: readonly File[];
  /** Declares the description, the arguments and the command's own flags. */
  define(command: Command): void;
  /** Reads and checks the inputs, and returns the solve. */
  prepare(paths: readonly string[], flags: Flags, session: Session): () => Outcome<File>;
}
