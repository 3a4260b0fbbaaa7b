import { describe, inputError, named } from "../error.ts";

/** Refuses anything but an object with known keys: a misspelt option must not be ignored. */
export function checkOptions<T extends object>(name: string, options: T, known: readonly (keyof T)[]): void {
  if (!isObject(options) || Symbol.iterator in options) {
    throw inputError`${named(name)} must be an object with the keys ${known.join(", ")}; got ${describe(options)}`;
  }
  for (const key of Object.keys(options)) {
    if (!known.includes(key as keyof T)) {
      throw inputError`${named(name)} has an unknown key "${key}"; the keys are ${known.join(", ")}`;
    }
  }
}

/** A number that passes a test. `expected` completes "must be ...". */
export function readNumber(
  name: string,
  value: unknown,
  expected: string,
  test: (value: number) => boolean,
): number {
  if (typeof value === "number" && test(value)) return value;
  throw inputError`${named(name)} must be ${expected}; got ${describe(value)}`;
}

export function readInteger(name: string, value: unknown, least: number): number {
  return readNumber(
    name,
    value,
    `a whole number of at least ${least}`,
    (x) => Number.isSafeInteger(x) && x >= least,
  );
}

export function readNonNegative(name: string, value: unknown): number {
  return readNumber(name, value, "a finite number of at least 0", (x) => x >= 0 && x < Infinity);
}

export function readPositive(name: string, value: unknown): number {
  return readNumber(name, value, "a finite number above 0", (x) => x > 0 && x < Infinity);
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

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}
