import { InputError } from "@coot/core";
import { listOf } from "./flags.ts";
import { combinations } from "./job.ts";
import type { Flag } from "./types.ts";

/** The values to try for each hyperparameter. `[null]` leaves every method at its own default. */
export type Grid<K extends string> = Readonly<Record<K, readonly (number | null)[]>>;

/** One value for each hyperparameter, and `setting`, which names those that were given: "epsilon=0.1". */
export type GridPoint<K extends string> = Record<K, number | null> & { setting: string | null };

export function gridFlag(help: string, parse: (text: string) => number): Flag<readonly (number | null)[]> {
  return { argument: "<list>", help, fallback: [null], parse: listOf(parse) };
}

/**
 * The points of a grid at which each method runs. `consumers` lists the methods that have each hyperparameter: the
 * others are not run again for each of its values.
 */
export function gridPoints<K extends string, M extends string>(
  grid: Grid<NoInfer<K>>,
  consumers: Readonly<Record<K, readonly string[]>>,
  methods: readonly M[],
): (GridPoint<K> & { method: M })[] {
  const names = Object.keys(consumers) as K[];
  for (const name of names) {
    if (grid[name][0] !== null && !methods.some((method) => consumers[name].includes(method))) {
      throw new InputError(
        `--${name} affects only ${consumers[name].join(", ")}, and none of those is being run`,
      );
    }
  }
  return methods.flatMap((method) => {
    const lists = names.map((name) => [name, consumers[name].includes(method) ? grid[name] : [null]]);
    return combinations(Object.fromEntries(lists) as Grid<K>).map((values) => {
      const given = names.filter((name) => values[name] !== null).map((name) => `${name}=${values[name]}`);
      return { ...values, setting: given.join(" ") || null, method };
    });
  });
}
