import type { Listing } from "../outcome.ts";
import { inNaturalOrder } from "../text.ts";

type Label = string | null;

/** Each distinct value with its count, the commonest first. */
export function countEach<T>(values: Iterable<T>): [value: T, count: number][] {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]);
}

/** "a, b, c and 4 more". */
export function excerpt(names: readonly string[], most: number = 4): string {
  return names.slice(0, most).join(", ") + (names.length > most ? ` and ${names.length - most} more` : "");
}

/** For each group, the classes of its members. Rows of unknown group or class are left out. */
export function crossListing(
  title: string,
  header: readonly [string, string],
  groups: readonly (Label | number)[],
  classes: readonly Label[],
): Listing {
  const members = new Map<Label | number, string[]>();
  groups.forEach((group, row) => {
    const label = classes[row];
    if (group === null || label === null) return;
    if (!members.has(group)) members.set(group, []);
    members.get(group)?.push(label);
  });
  const rows = [...members].map(([group, labels]) => [
    group,
    excerpt(countEach(labels).map(([label, count]) => `${label} (${count})`)),
  ]);
  return {
    title,
    header,
    rows: rows.sort(([a], [b]) => inNaturalOrder(`${a}`, `${b}`)),
  };
}
