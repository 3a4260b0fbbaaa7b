import type { Random } from "@coot/core/internal/random";
import { both } from "../both.ts";
import type { Problem } from "../options.ts";
import type { View } from "../table/view.ts";
import type { Both, Label, Pair } from "../types.ts";
import { pairByName } from "./names.ts";

/** Rows known to be alike: an anchor, or labelled rows of one class. */
export interface Link extends Both<number> {
  /** Links of one class share a number. Each anchor has its own. */
  readonly group: number;
}

/** What the user knows, in the form that guides a search. */
export interface Knowledge {
  readonly links: readonly Link[];
  readonly featurePairs: readonly Pair[];
  /** How all the paired features move. Names do not tell: if it is unknown, "together" is only a guess. */
  readonly direction?: "together" | "opposed";
}

export const NO_KNOWLEDGE: Knowledge = { links: [], featurePairs: [] };

/** More of these would slow a search without changing it. */
const MOST_ANCHORS = 300;
const MOST_LINKS_PER_CLASS = 30;
const MOST_LINKS = 1500;
const MOST_FEATURE_PAIRS = 500;

/** The feature pairs to use: those given, or else those that the column names suggest. */
export function featurePairsOf({ featurePairs, columnNames }: Problem, views: Both<View>): readonly Pair[] {
  return featurePairs ?? (columnNames ? pairByName(views, columnNames) : []);
}

export function gatherKnowledge(
  { anchors, labels, featurePairs: given }: Problem,
  featurePairs: readonly Pair[],
  random: Random,
): Knowledge {
  const sample = <T>(items: readonly T[], count: number): T[] =>
    random
      .permutation(items.length)
      .slice(0, count)
      .map((k) => items[k]);
  const links: Link[] = sample(anchors, MOST_ANCHORS).map(([x, y], group) => ({ x, y, group }));
  const classes = both((side) => rowsByClass(labels[side] ?? []));
  for (const [label, rows] of classes.x) {
    const group = links.length;
    const xs = sample(rows, MOST_LINKS_PER_CLASS);
    const ys = sample(classes.y.get(label) ?? [], xs.length);
    links.push(...ys.map((y, k) => ({ x: xs[k], y, group })));
  }
  return {
    links: links.length > MOST_LINKS ? sample(links, MOST_LINKS) : links,
    featurePairs: featurePairs.slice(0, MOST_FEATURE_PAIRS),
    direction: given && "together",
  };
}

/** Splits the knowledge for one fold of a cross-validation. */
export function holdOut(
  { links, featurePairs, direction }: Knowledge,
  fold: number,
  folds: number,
): { kept: Knowledge; heldOut: Knowledge } {
  const part = (inFold: boolean): Knowledge => ({
    links: links.filter((_, k) => (k % folds === fold) === inFold),
    featurePairs: featurePairs.filter((_, k) => (k % folds === fold) === inFold),
    direction,
  });
  return { kept: part(false), heldOut: part(true) };
}

export function rowsByClass<L extends Label>(labels: readonly (L | null)[]): Map<L, number[]> {
  const rows = new Map<L, number[]>();
  for (const [row, label] of labels.entries()) {
    if (label !== null && !rows.get(label)?.push(row)) rows.set(label, [row]);
  }
  return rows;
}
