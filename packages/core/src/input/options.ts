import { describe } from "../error.ts";
import { inputError, named } from "./message.ts";

/** Refuses anything but an object with known keys: a misspelt option must not be ignored. */
export function checkOptions<T extends object>(name: string, options: T, known: readonly (keyof T)[]): void {
  if (typeof options !== "object" || options === null || Symbol.iterator in options) {
    throw inputError`${named(name)} must be an object with the keys ${known.join(", ")}; got ${describe(options)}`;
  }
  for (const key of Object.keys(options)) {
    if (!known.includes(key as keyof T)) {
      throw inputError`${named(name)} has an unknown key "${key}"; the keys are ${known.join(", ")}`;
    }
  }
}

/** A whole number of at least `least`. */
export function readInteger(name: string, value: unknown, least: number): number {
  if (typeof value === "number" && Number.isSafeInteger(value) && value >= least) return value;
  throw inputError`${named(name)} must be a whole number of at least ${least}; got ${describe(value)}`;
}

/** A finite number ≥ 0. */
export function readNonNegative(name: string, value: unknown): number {
  if (typeof value === "number" && Number.isFinite(value) && value >= 0) return value;
  throw inputError`${named(name)} must be a finite number of at least 0; got ${describe(value)}`;
}

/** A finite number > 0. */
export function readPositive(name: string, value: unknown): number {
  if (typeof value === "number" && Number.isFinite(value) && value > 0) return value;
  throw inputError`${named(name)} must be a finite number above 0; got ${describe(value)}`;
}

export function readBoolean(name: string, value: unknown): boolean {
  if (typeof value === "boolean") return value;
  throw inputError`${named(name)} must be true or false; got ${describe(value)}`;
}

/** One of a fixed list of words. */
export function readChoice<T extends string>(name: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  throw inputError`${named(name)} must be one of ${choices.join(", ")}; got ${describe(value)}`;
}

/** A function, or nothing. */
export function readCallback<T>(name: string, value: T | undefined): T | undefined {
  if (value === undefined || typeof value === "function") return value;
  throw inputError`${named(name)} must be a function; got ${describe(value)}`;
}

/** One number for both of two things, or an object with one for each. */
export function readPair<K extends string, T>(
  name: string,
  value: number | Partial<Record<K, number>>,
  keys: readonly [K, K],
  read: (name: string, value: unknown) => T,
): Record<K, T> {
  const each = typeof value === "object";
  if (each) checkOptions(name, value, keys);
  const entries = keys.map((key) => [key, each ? read(`${name}.${key}`, value[key]) : read(name, value)]);
  return Object.fromEntries(entries);
}
