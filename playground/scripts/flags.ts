// The flags of the page's jobs, read from the command's own definitions, so that each has a control and none is forgotten.
import { COMMANDS } from "@coot/jobs/internal/commands/index";
import { addCommonFlags } from "@coot/jobs/internal/flags";
import { addReadingFlags } from "@coot/jobs/internal/input/reading";
import { Command } from "commander";
import { type Flag, JOBS } from "../src/jobs.ts";

/** These concern a terminal or a disk, or are the page's own to set. */
const LEFT_OUT = ["json", "out", "quiet", "threads", "first", "second", "model"];

export function describeFlags(): Record<string, Flag[]> {
  const reader = new Command();
  addReadingFlags(reader, 1);
  const reading = new Set(reader.options.map((option) => option.name()));
  const subcommands = COMMANDS.filter(({ name }) => JOBS.some(({ command }) => command === name));
  return Object.fromEntries(
    subcommands.map(({ name, define }) => {
      const command = new Command();
      define(command);
      addCommonFlags(command);
      const names = command.options.map((option) => option.name());
      const flags = command.options
        .filter((option) => !option.negate && !option.hidden && !LEFT_OUT.includes(option.name()))
        .map((option): Flag => {
          const valueless = names.includes(`no-${option.name()}`) ? "either" : "switch";
          const valued = option.flags.endsWith("<file>") ? "file" : option.argChoices ? "choice" : "text";
          return {
            name: option.name(),
            kind: option.required ? valued : valueless,
            help: option.description,
            choices: option.argChoices,
            preset: option.defaultValue?.toString(),
            reading: reading.has(option.name()),
          };
        });
      return [name, flags];
    }),
  );
}
