import { resolve } from "node:path";
import { InputError } from "@coot/core";
import type { Flag } from "./types.ts";

type Parser<T> = (text: string) => T;

function numberWhere(expected: string, accepts: (value: number) => boolean): Parser<number> {
  return (text: string): number => {
    const value = text.trim() === "" ? Number.NaN : Number(text);
    if (Number.isFinite(value) && accepts(value)) return value;
    throw new InputError(`expected ${expected}, got "${text}"`);
  };
}

export const nonNegative: Parser<number> = numberWhere("a number of at least 0", (value) => value >= 0);

export function integer(least: number, most: number = Number.MAX_SAFE_INTEGER): Parser<number> {
  const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
  return numberWhere(
    `a whole number ${range}`,
    (value) => Number.isInteger(value) && value >= least && value <= most,
  );
}

/** One of a list of words, in any case. */
export function choice<const T extends string>(choices: readonly T[]): Parser<T> {
  return (text: string): T => {
    const found = choices.find((word) => word.toLowerCase() === text.trim().toLowerCase());
    if (found !== undefined) return found;
    throw new InputError(`expected one of ${choices.join(", ")}, got "${text}"`);
  };
}

/** Values separated by commas. One given twice counts once, or its jobs would weigh double in the tables. */
export function listOf<T>(parse: Parser<T>): Parser<T[]> {
  return (text: string): T[] => [...new Set(text.split(",").map((item) => parse(item)))];
}

/** A path, relative to where the user typed the command. pnpm runs scripts from the root, and keeps that in INIT_CWD. */
export function folder(text: string): string {
  if (text === "") throw new InputError("expected a folder, got nothing");
  return resolve(process.env.INIT_CWD ?? ".", text);
}

/** A flag that has no value unless it is given. */
export function optional<T>(argument: string, help: string, parse: (text: string) => T): Flag<T | undefined> {
  return { argument, help, fallback: undefined, parse };
}

/** A flag without an argument. */
export function toggle(help: string): Flag<boolean> {
  return { help, fallback: false, parse: (): boolean => true };
}

/** A flag that takes some of a list of words. */
export function subset<const T extends string>(
  help: string,
  choices: readonly T[],
  fallback: readonly T[] = choices,
): Flag<readonly T[]> {
  const listed = fallback === choices ? help : `${help}, of ${choices.join(", ")}`;
  return { argument: "<list>", help: listed, fallback, parse: listOf(choice(choices)) };
}
