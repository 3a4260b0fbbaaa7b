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
import type { Matrix } from "@coot/core/internal/matrix";
import { isSparse } from "@coot/core/internal/matrix";
import { CONTENTS, deviations } from "@coot/geometry/internal";
import { both, type Knowledge, readKnowledge, tame } from "@coot/linked/internal";
import type { Both, IntegrateOptions, IntegrateProgress, Label, TableKind } from "./types.ts";

/** The checked arguments of `integrate`. */
export interface Problem<L extends Label = Label> extends Knowledge {
  /** In these, a copy of another row stands in for each wild one. Nothing is known of a wild row. */
  readonly tables: Both<Matrix>;
  readonly wild: Both<number[]>;
  readonly kinds: Both<TableKind | undefined>;
  readonly labels: Both<(L | null)[] | undefined>;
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
    "batches",
    "kinds",
    "seed",
    "onProgress",
  ]);
  const { kinds = {}, seed = 0 } = options;
  checkOptions("kinds", kinds, ["x", "y"]);
  const tamed = { x: readTable("x", x), y: readTable("y", y) };
  const tables = both((side) => tamed[side].table);
  const wild = both((side) => new Set(tamed[side].wild));
  const knowledge = readKnowledge(options, tables, { x: "x", y: "y" });
  return {
    ...knowledge,
    anchors: knowledge.anchors.filter(([i, j]) => !wild.x.has(i) && !wild.y.has(j)),
    tables,
    wild: both((side) => tamed[side].wild),
    kinds: both((side) => readKind(side, kinds[side], tables[side])),
    labels: both((side) =>
      readLabels(`${side}Labels`, options[`${side}Labels`], tables[side].rows)?.map((label, row) =>
        wild[side].has(row) ? null : label,
      ),
    ),
    seed: readInteger("seed", seed, 0),
    onProgress: readCallback("onProgress", options.onProgress),
  };
}

function readTable(name: string, input: MatrixLike): ReturnType<typeof tame> {
  const table = readDenseOrSparse(name, input);
  checkMagnitude(name, isSparse(table) ? table.values : table.data, LARGEST_ENTRY);
  if (table.rows < FEWEST_ROWS)
    throw inputError`${named(name)} needs at least ${FEWEST_ROWS} rows to have a shape to align; got ${table.rows}`;
  if (deviations(table).every((deviation) => deviation === 0))
    throw inputError`the rows of ${named(name)} are all the same, so there is nothing to align`;
  return tame(table);
}

function readKind(side: string, kind: unknown, table: Matrix): TableKind | undefined {
  if (kind === undefined) return undefined;
  if (kind === "counts") checkNonNegative(side, table, "to be counts");
  return readChoice(`kinds.${side}`, kind, CONTENTS);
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
