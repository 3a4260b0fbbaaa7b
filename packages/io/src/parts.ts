import { InputError } from "@coot/core";
import { about, listSome, quote } from "./messages.ts";

/** One of the things in a file that may hold several: a variable, an array or a sheet. */
export interface Part<T> {
  readonly name: string;
  /** Its shape, for the message that lists the choices. */
  readonly summary?: string;
  read(): T;
}

/** Reads the part called `wanted`, or the only one. It never picks among several. */
export function readPart<T>(noun: string, parts: Part<T>[], wanted: string | undefined, notes: string[]): T {
  if (parts.length === 0) throw new InputError(`it holds no ${noun} with data`);
  const only = parts.length === 1 ? parts[0] : undefined;
  const part = wanted === undefined ? only : parts.find(({ name }) => name === wanted);
  if (part === undefined) {
    const choices = parts.map(({ name, summary }) => quote(name) + (summary ? ` (${summary})` : ""));
    const cause = wanted === undefined ? `several ${noun}s` : `no ${noun} ${quote(wanted)}`;
    throw new InputError(
      `it holds ${cause}; choose one of ${listSome(choices)} by writing FILE:NAME in a command, or { variable: NAME } in code`,
    );
  }
  const subject = `${noun} ${quote(part.name)}`;
  notes.push(subject);
  return about(subject, part.read);
}
