import { InputError } from "@coot/core";
import { ChoiceError } from "./choice.ts";
import { about, listSome, quote } from "./messages.ts";

/** Something that the user may choose. */
export interface Offer {
  readonly name: string;
  /** Its shape, or its first values. */
  readonly summary?: string;
}

/** One of the things in a file that may hold several: a variable, an array or a sheet. */
export interface Part<T> extends Offer {
  read(): T;
}

/** The refusal of a file until one of its parts is named. */
export class PartsError extends ChoiceError {
  readonly parts: Offer[];

  constructor(cause: string, parts: readonly Offer[]) {
    const choices = parts.map(({ name, summary }) => quote(name) + (summary ? ` (${summary})` : ""));
    super(
      `${cause}; choose one of ${listSome(choices)} by writing FILE:NAME in a command, or { variable: NAME } in code`,
      { option: "variable", among: parts.map(({ name }) => name) },
    );
    this.parts = parts.map(({ name, summary }) => ({ name, summary }));
  }
}

/** Reads the part called `wanted`, or the only one. It never picks among several. */
export function readPart<T>(noun: string, parts: Part<T>[], wanted: string | undefined, notes: string[]): T {
  if (parts.length === 0) throw new InputError(`it holds no ${noun} with data`);
  const only = parts.length === 1 ? parts[0] : undefined;
  const part = wanted === undefined ? only : parts.find(({ name }) => name === wanted);
  if (part === undefined) {
    const several = `several ${noun === "modality" ? "modalities" : `${noun}s`}`;
    throw new PartsError(`it holds ${wanted === undefined ? several : `no ${noun} ${quote(wanted)}`}`, parts);
  }
  const subject = `${noun} ${quote(part.name)}`;
  notes.push(subject);
  return about(subject, part.read);
}

/** The refusal of `FILE:NAME` for a file that has no parts. */
export function oneTable(variable: string): InputError {
  return new InputError(
    `it holds one table, and no variable or sheet ${quote(variable)}; leave that name out`,
  );
}
