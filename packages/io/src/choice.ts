import { InputError } from "@coot/core";

/** What the user must choose before a file can be read. */
export interface Choice {
  /** The `name` under which the file was read. */
  readonly file?: string;
  /** The option that settles it. "variable" is also what follows the colon in `FILE:NAME`. */
  readonly option: "variable" | "long";
  /** The columns, sheets, layers or variables to choose from. Empty for "long", which is true or false. */
  readonly among: readonly string[];
}

/** A refusal that one choice would cure. It carries the choice, so that a program can offer it. */
export class ChoiceError extends InputError {
  readonly choice: Choice;

  constructor(message: string, choice: Choice) {
    super(message);
    this.choice = choice;
  }
}
