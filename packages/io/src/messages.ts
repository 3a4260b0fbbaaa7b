import { InputError } from "@coot/core";
import { ChoiceError } from "./choice.ts";
import type { FileOptions } from "./types.ts";

/** Runs `read`, and puts `subject` in front of whatever it refuses. */
export function about<T>(subject: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof ChoiceError)
      throw new ChoiceError(`${subject}: ${error.message}`, { ...error.choice, file: subject });
    throw error instanceof InputError ? new InputError(`${subject}: ${error.message}`) : error;
  }
}

export function damaged(cause: string): InputError {
  return new InputError(`the file is damaged or cut short (${cause}); save or copy it again`);
}

export function broken(): InputError {
  return damaged("its compressed data do not inflate to what was saved");
}

/** A user's text, shortened, and with no character that could drive a terminal. */
export function quote(text: string | number): string {
  const whole = String(text);
  const short = whole.length > 40 ? `${whole.slice(0, 40)}…` : whole;
  return `"${short.replace(/\p{C}/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`)}"`;
}

/** The first few items, and how many more there are. */
export function listSome(items: readonly (string | number)[], most: number = 12): string {
  const shown = items.slice(0, most).join(", ");
  return items.length > most ? `${shown} and ${items.length - most} more` : shown;
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

/** "line 3", or "lines 3, 7, 9". */
export function places(noun: string, numbers: readonly number[]): string {
  return `${noun}${numbers.length === 1 ? "" : "s"} ${listSome(numbers, 4)}`;
}

/** A flag as the user must type it for this file alone: "--skip 2", or "--first skip=2". */
export function flag(
  { spellFlag }: Pick<FileOptions, "spellFlag">,
  name: string,
  value?: string | number,
): string {
  if (value === undefined) return spellFlag?.(name) ?? `--${name}`;
  return spellFlag?.(name, String(value)) ?? `--${name} ${value}`;
}
