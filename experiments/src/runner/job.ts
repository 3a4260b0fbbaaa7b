import { createHash } from "node:crypto";
import { type ZodType, z } from "zod";
import type { Cell } from "./types.ts";

/** A 48-bit seed that depends on these values alone. Leave the method out, and all methods see the same draw. */
export function seedOf(...parts: readonly Cell[]): number {
  return createHash("sha256").update(JSON.stringify(parts)).digest().readUIntBE(0, 6);
}

/** Calls a method, and measures it to a tenth of a millisecond. */
export function timed<T>(method: () => T): { result: T; seconds: number } {
  const start = performance.now();
  const result = method();
  return { result, seconds: Math.round((performance.now() - start) * 10) / 1e4 };
}

/** A loader that runs once in each thread for each list of arguments. A failure is not remembered. */
export function cached<A extends readonly Cell[], T>(
  load: (...parts: A) => T | Promise<T>,
): (...parts: A) => Promise<T> {
  const loads = new Map<string, Promise<T>>();
  return (...parts: A): Promise<T> => {
    const key = JSON.stringify(parts);
    const loading = loads.get(key) ?? Promise.resolve().then(() => load(...parts));
    loads.set(key, loading);
    loading.catch(() => loads.delete(key));
    return loading;
  };
}

/** Every way to take one value from each list. The last list varies fastest. */
export function combinations<const T extends Record<string, readonly unknown[]>>(
  lists: T,
): { -readonly [K in keyof T]: T[K][number] }[] {
  let all: object[] = [{}];
  for (const [name, values] of Object.entries(lists)) {
    all = all.flatMap((partial) => values.map((value) => ({ ...partial, [name]: value })));
  }
  return all as { [K in keyof T]: T[K][number] }[];
}

/** 0 … count − 1. */
export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** The parameters that every job has. `seed` is the run's `--seed`. */
export function commonFields<const M extends string>(
  methods: readonly M[],
): { method: ZodType<M>; repeat: ZodType<number>; seed: ZodType<number> } {
  return { method: z.literal(methods), repeat: z.int().min(0), seed: z.int().min(0) };
}

/** Six significant digits: more than any table shows, and few enough to keep `runs.csv` small. */
export function rounded(value: number): number {
  return Number(value.toPrecision(6));
}
