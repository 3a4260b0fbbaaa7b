import type { MatrixLike } from "@coot/core";
import {
  checkMagnitude,
  checkNonNegative,
  checkOptions,
  describe,
  inputError,
  named,
  position,
  readCallback,
  readChoice,
  readDenseOrSparse,
  readInteger,
  readLabelList,
} from "@coot/core/internal/checks";
import { isSparse } from "@coot/core/internal/matrix";
import { CONTENTS, deviations, type Table } from "@coot/geometry/internal";
import { both } from "./both.ts";
import type { Both, IntegrateOptions, IntegrateProgress, Label, Pair, TableKind } from "./types.ts";

/** The checked arguments of `integrate`. */
export interface Problem<L extends Label = Label> {
  readonly tables: Both<Table>;
  readonly kinds: Both<TableKind | undefined>;
  readonly anchors: readonly Pair[];
  readonly labels: Both<(L | null)[] | undefined>;
  readonly featurePairs: readonly Pair[] | undefined;
  readonly columnNames: Both<readonly string[]> | undefined;
  readonly seed: number;
  readonly onProgress: ((progress: IntegrateProgress) => void) | undefined;
}

const FEWEST_ROWS = 5;
/** Fourth powers of the entries must fit in a double. */
const LARGEST_ENTRY = 1e30;

export function readProblem<L extends Label>(
  x: MatrixLike,
  y: MatrixLike,
  options: IntegrateOptions<L>,
): Problem<L> {
  checkOptions("options", options, [
    "anchors",
    "xLabels",
    "yLabels",
    "featurePairs",
    "columnNames",
    "kinds",
    "seed",
    "onProgress",
  ]);
  const { anchors = [], featurePairs, columnNames, kinds = {}, seed = 0 } = options;
  checkOptions("kinds", kinds, ["x", "y"]);
  if (columnNames !== undefined) checkOptions("columnNames", columnNames, ["x", "y"]);
  const tables = { x: readTable("x", x), y: readTable("y", y) };
  return {
    tables,
    kinds: both((side) => readKind(side, kinds[side], tables[side])),
    anchors: readPairs("anchors", anchors, tables, "rows"),
    labels: both((side) => readLabels(`${side}Labels`, options[`${side}Labels`], tables[side].rows)),
    featurePairs:
      featurePairs === undefined ? undefined : readPairs("featurePairs", featurePairs, tables, "columns"),
    columnNames: columnNames && both((side) => readNames(side, columnNames[side], tables[side].columns)),
    seed: readInteger("seed", seed, 0),
    onProgress: readCallback("onProgress", options.onProgress),
  };
}

function readTable(name: string, input: MatrixLike): Table {
  const table = readDenseOrSparse(name, input);
  checkMagnitude(name, isSparse(table) ? table.values : table.data, LARGEST_ENTRY);
  if (table.rows < FEWEST_ROWS)
    throw inputError`${named(name)} needs at least ${FEWEST_ROWS} rows to have a shape to align; got ${table.rows}`;
  if (deviations(table).every((deviation) => deviation === 0))
    throw inputError`the rows of ${named(name)} are all the same, so there is nothing to align`;
  return table;
}

function readKind(side: string, kind: unknown, table: Table): TableKind | undefined {
  if (kind === undefined) return undefined;
  if (kind === "counts") checkNonNegative(side, table, "to be counts");
  return readChoice(`kinds.${side}`, kind, CONTENTS);
}

/** The distinct pairs. A repeat is dropped, so that it cannot vouch for itself when it is held out. */
function readPairs(
  name: string,
  pairs: readonly Pair[],
  tables: Both<Table>,
  axis: "rows" | "columns",
): Pair[] {
  if (!Array.isArray(pairs))
    throw inputError`${named(name)} must be an array of pairs; got ${describe(pairs)}`;
  const distinct = new Map<string, Pair>();
  for (const [index, pair] of pairs.entries()) {
    if (pair?.length !== 2)
      throw inputError`${named(name)} has ${describe(pair)} at ${position({ index })}; entries must be pairs [x, y]`;
    for (const [k, side] of (["x", "y"] as const).entries()) {
      const count = tables[side][axis];
      if (!Number.isInteger(pair[k]) || pair[k] < 0 || pair[k] >= count)
        throw inputError`${named(name)} has ${describe(pair[k])} at ${position({ index })}, but the ${axis} of ${named(side)} run from 0 to ${count - 1}`;
    }
    distinct.set(`${pair[0]} ${pair[1]}`, [pair[0], pair[1]]);
  }
  return [...distinct.values()];
}

function readLabels<L extends Label>(
  name: string,
  list: ArrayLike<L | null> | undefined,
  rows: number,
): (L | null)[] | undefined {
  if (list === undefined) return undefined;
  const labels = readLabelList(name, list, rows);
  const index = labels.findIndex(
    (label) => label !== null && typeof label !== "string" && !Number.isFinite(label),
  );
  if (index >= 0)
    throw inputError`${named(name)} has ${describe(labels[index])} at ${position({ index })}; labels must be strings, finite numbers or null`;
  return labels.some((label) => label !== null) ? labels : undefined;
}

function readNames(side: string, names: readonly string[], columns: number): readonly string[] {
  if (Array.isArray(names) && names.length === columns && names.every((name) => typeof name === "string"))
    return names;
  throw inputError`${named(`columnNames.${side}`)} must be an array of ${columns} strings, one per column`;
}
