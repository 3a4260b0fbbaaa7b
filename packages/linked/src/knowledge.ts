// What a user knows of two tables, checked once for both `adapt` and `integrate`.
import {
  checkOptions,
  describe,
  inputError,
  named,
  position,
  readLabelList,
} from "@coot/core/internal/checks";
import { matchNames } from "@coot/core/internal/names";
import { type Both, both, type Pair } from "./pairs.ts";

export interface Knowledge {
  /** Columns that hold the same feature. */
  readonly links: readonly Pair[];
  /** Whether the links were stated, and not just read from the names. */
  readonly stated: boolean;
  /** Rows that are the same individual. */
  readonly anchors: readonly Pair[];
  /** The batch of each row, numbered from 0. */
  readonly batches: Both<readonly number[] | undefined>;
}

export interface KnowledgeOptions<Key extends string> {
  readonly featurePairs?: readonly Pair[];
  readonly columnNames?: Readonly<Record<Key, readonly string[]>>;
  readonly anchors?: readonly Pair[];
  readonly batches?: Readonly<Partial<Record<Key, ArrayLike<string | number>>>>;
}

type Shapes = Both<{ readonly rows: number; readonly columns: number }>;

/** The names that programs give to columns that have none: 0, V1, X1, PC_1, "Unnamed: 3", feature_7, and so on. */
const DEFAULT_NAME =
  /^(|[vxcf]|pc|ic|lv|var|variable|col|column|dim|dimension|feat|feature|attr|attribute|field|comp|component|factor|latent|embedding|(x_)?(pca|lsi|umap|t-?sne)|unnamed)[\s_.:#-]*\d+(\.0)?$/i;

/** `keys` are the caller's words for the two tables, in its options and in errors. */
export function readKnowledge<Key extends string>(
  { featurePairs, columnNames, anchors = [], batches }: KnowledgeOptions<Key>,
  shapes: Shapes,
  keys: Both<Key>,
): Knowledge {
  if (columnNames !== undefined) checkOptions("columnNames", columnNames, [keys.x, keys.y]);
  if (batches !== undefined) checkOptions("batches", batches, [keys.x, keys.y]);
  const names =
    columnNames &&
    both((side) => readNames(`columnNames.${keys[side]}`, columnNames[keys[side]], shapes[side].columns));
  const stated = featurePairs !== undefined;
  const byName = names && !stated ? linksByName(names) : [];
  return {
    links: stated ? readPairs("featurePairs", featurePairs, shapes, keys, "columns") : byName,
    stated,
    anchors: readPairs("anchors", anchors, shapes, keys, "rows"),
    batches: both((side) => readBatches(`batches.${keys[side]}`, batches?.[keys[side]], shapes[side].rows)),
  };
}

/** The columns that have the same name in both tables, in X's order. Repeated names and default names link nothing. */
export function linksByName(names: Both<readonly string[]>): Pair[] {
  const columns = both((side) => columnsByName(names[side]));
  return [...matchNames(columns.x.keys(), columns.y.keys())]
    .map(([x, y]): Pair => [columns.x.get(x) as number, columns.y.get(y) as number])
    .sort((a, b) => a[0] - b[0]);
}

function columnsByName(names: readonly string[]): Map<string, number> {
  const trimmed = names.map((name) => name.trim());
  const columns = new Map(trimmed.map((name, column) => [name, column]));
  const repeated = trimmed.filter((name, column) => columns.get(name) !== column);
  // C3 and F8 are genes too, and 3043 is a gene's number. Default names are those that count the columns.
  const numbered = trimmed.filter((name) => DEFAULT_NAME.test(name));
  const series = new Map<string, string[]>();
  for (const name of numbered) {
    const stem = name.replace(/\d+(\.0)?$/, "").toLowerCase();
    if (!series.get(stem)?.push(name)) series.set(stem, [name]);
  }
  const defaults = [...series].flatMap(([stem, members]) =>
    countsColumns(members, names.length) || (stem.length > 1 && /^[a-z]/.test(stem)) ? members : [],
  );
  for (const name of [...repeated, ...defaults]) columns.delete(name);
  return columns;
}

/** Whether names of one stem make up most of a table, with numbers that could be the columns' positions. */
function countsColumns(names: readonly string[], columns: number): boolean {
  const numbers = names.map((name) => Number(/\d+(?=(\.0)?$)/.exec(name)?.[0]));
  return 2 * numbers.filter((number) => number <= 2 * columns).length >= columns;
}

/** The distinct pairs. A repeat is dropped, so that it cannot vouch for itself when it is held out. */
function readPairs(
  name: string,
  pairs: readonly Pair[],
  shapes: Shapes,
  keys: Both<string>,
  axis: "rows" | "columns",
): Pair[] {
  if (!Array.isArray(pairs))
    throw inputError`${named(name)} must be an array of pairs; got ${describe(pairs)}`;
  const distinct = new Map<string, Pair>();
  for (const [index, pair] of pairs.entries()) {
    if (pair?.length !== 2)
      throw inputError`${named(name)} has ${describe(pair)} at ${position({ index })}; entries must be pairs [${keys.x}, ${keys.y}]`;
    for (const [k, side] of (["x", "y"] as const).entries()) {
      const count = shapes[side][axis];
      if (!Number.isInteger(pair[k]) || pair[k] < 0 || pair[k] >= count)
        throw inputError`${named(name)} has ${describe(pair[k])} at ${position({ index })}, but the ${axis} of ${named(keys[side])} run from 0 to ${count - 1}`;
    }
    distinct.set(`${pair[0]} ${pair[1]}`, [pair[0], pair[1]]);
  }
  return [...distinct.values()];
}

function readNames(name: string, names: readonly string[], columns: number): readonly string[] {
  if (Array.isArray(names) && names.length === columns && names.every((each) => typeof each === "string"))
    return names;
  throw inputError`${named(name)} must be an array of ${columns} strings, one per column`;
}

function readBatches(
  name: string,
  list: ArrayLike<string | number> | undefined,
  rows: number,
): number[] | undefined {
  if (list === undefined) return undefined;
  const numbers = new Map<string | number, number>();
  return readLabelList(name, list, rows).map((batch, index) => {
    if (typeof batch !== "string" && !Number.isFinite(batch))
      throw inputError`${named(name)} has ${describe(batch)} at ${position({ index })}; batches must be strings or finite numbers`;
    if (!numbers.has(batch)) numbers.set(batch, numbers.size);
    return numbers.get(batch) as number;
  });
}
