import type { Random } from "@coot/core/internal/random";
import { both } from "@coot/linked/internal";
import type { Problem } from "./options.ts";
import type { Both, Label } from "./types.ts";

/** Rows known to be alike: an anchor, or labelled rows of one class. */
export interface KnownPair extends Both<number> {
  /** Pairs of one class share a number. Each anchor has its own. */
  readonly group: number;
  /** The class, unless it is an anchor. */
  readonly label?: Label;
}

/** More of these would slow a search without changing it. */
const MOST_ANCHORS = 300;
const MOST_PAIRS_PER_CLASS = 30;

/** What the user knows of the rows, in the form that guides a search. */
export function knownPairs({ anchors, labels }: Problem, random: Random): KnownPair[] {
  const sample = <T>(items: readonly T[], count: number): T[] =>
    random
      .permutation(items.length)
      .slice(0, count)
      .map((k) => items[k]);
  const pairs: KnownPair[] = sample(anchors, MOST_ANCHORS).map(([x, y], group) => ({ x, y, group }));
  const classes = both((side) => rowsByClass(labels[side] ?? []));
  const perClass = Math.min(MOST_PAIRS_PER_CLASS, Math.ceil(MOST_ANCHORS / classes.y.size));
  for (const [label, rows] of classes.x) {
    const group = pairs.length;
    const xs = sample(rows, perClass);
    const ys = sample(classes.y.get(label) ?? [], xs.length);
    pairs.push(...ys.map((y, k) => ({ x: xs[k], y, group, label })));
  }
  return pairs;
}

export function rowsByClass<L extends Label>(labels: readonly (L | null)[]): Map<L, number[]> {
  const rows = new Map<L, number[]>();
  for (const [row, label] of labels.entries()) {
    if (label !== null && !rows.get(label)?.push(row)) rows.set(label, [row]);
  }
  return rows;
}
