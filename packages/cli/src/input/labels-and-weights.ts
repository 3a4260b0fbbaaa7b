// The files that go with a table: labels, weights and priors.
import { type DenseMatrix, InputError } from "@coot/core";
import { sum, tabulate } from "@coot/core/internal/matrix";
import { type ListOptions, readLabels, readWeights } from "@coot/io";
import type { Axis, NamedTable } from "@coot/report/axis";
import { formatNumber } from "@coot/report/text";
import { isSameFile, splitPath } from "../files.ts";
import type { Session } from "../session.ts";
import { type Reading, type ReadingFlags, readingOf } from "./reading.ts";
import { loadDense } from "./tables.ts";

export interface WeightFlags extends Reading {
  readonly normalizeWeights?: boolean;
}

/** A side of a plan, and the file of its weights if there is one. */
type Margin = readonly [file: string | undefined, axis: Axis];

/** The column that a list such as `table.csv:weight` names in the table's own file, if it does. */
export function ownColumn(table: string, list: string | undefined): string | undefined {
  if (list === undefined) return undefined;
  const [whole, part] = [table, list].map(splitPath);
  if (!isSameFile(whole.path, part.path)) return undefined;
  if (whole.variable === part.variable) {
    throw new InputError(
      `${list} is given both as a table and as its labels or weights; name their column of a text file ` +
        "by writing FILE:NAME, or keep them in a file or sheet of their own",
    );
  }
  const namesVariable = whole.variable !== undefined || /\.(mat|npz)(\.gz)?$/i.test(part.path);
  return namesVariable ? undefined : part.variable;
}

/** The reading flags, with each table leaving out those of its columns that `lists` name, since they are not data. */
export function withoutOwnColumns(
  session: Session,
  tables: readonly string[],
  lists: readonly (string | undefined)[],
  flags: ReadingFlags,
): ReadingFlags {
  const [first, second] = tables.map((table, index): Reading | undefined => {
    const side = index === 0 ? "first" : "second";
    const { dropColumns = [] } = readingOf(flags, side);
    const own = new Set(
      lists
        .flatMap((list) => ownColumn(table, list) ?? [])
        .filter((column) => column !== flags[side]?.labelColumn),
    );
    for (const column of own)
      session.note(`${table}: column "${column}" holds weights or labels, so it is not data`);
    return own.size === 0 ? flags[side] : { ...flags[side], dropColumns: [...dropColumns, ...own] };
  });
  return { ...flags, first, second };
}

export function loadLabels(
  session: Session,
  name: string,
  axis: Axis,
  flags: Reading,
): Pick<NamedTable, "labels" | "labelPlaces"> {
  const { labels, places, notes } = readLabels(...openList(session, name, axis, flags));
  session.note([`${name}: ${labels.length} labels`, ...notes].join("; "));
  return { labels, labelPlaces: places };
}

/**
 * The weights of a plan's two sides. A side without a file is uniform, with the other's total.
 * Totals that differ are refused here, where the message can name the files, unless the problem is unbalanced.
 */
export function loadMarginals(
  session: Session,
  margins: readonly [Margin, Margin],
  flags: WeightFlags & { readonly rho?: number },
): (Float64Array | undefined)[] {
  const weights = margins.map(([name, axis]) =>
    name === undefined ? undefined : loadWeights(session, name, axis, flags),
  );
  const totals = weights.flatMap((list) => (list ? [sum(list)] : []));
  if (totals.length === 0) return weights;
  const [first, second = first] = totals;
  if (flags.rho === undefined && Math.abs(first - second) > 1e-5 * Math.max(first, second)) {
    throw new InputError(
      `${margins[0][0]} sums to ${formatNumber(first, 9)} but ${margins[1][0]} to ${formatNumber(second, 9)}; ` +
        "make the totals equal, or add --normalize-weights to divide each by its total",
    );
  }
  return margins.map(
    ([, { length }], side) => weights[side] ?? new Float64Array(length).fill(first / length),
  );
}

/** A cost for each pair. If both it and the tables have names, its rows and columns may come in any order. */
export function loadPrior(
  session: Session,
  name: string | undefined,
  [rows, columns]: readonly [Axis, Axis],
  { encoding, decimal }: Reading,
): DenseMatrix | undefined {
  if (name === undefined) return undefined;
  const prior = loadDense(session, name, { encoding, decimal, allowInfinity: true });
  const { matrix } = prior;
  if (matrix.rows !== rows.length || matrix.columns !== columns.length) {
    throw new InputError(
      `${name} is ${matrix.rows} x ${matrix.columns}, but a prior has one cost for each pair: ` +
        `${rows.length} rows for the first table by ${columns.length} columns for the second`,
    );
  }
  const rowOrder = orderByName(`${name} has no row`, prior.rows, rows);
  const columnOrder = orderByName(`${name} has no column`, prior.columns, columns);
  return tabulate(
    rows.length,
    columns.length,
    (i, j) => matrix.data[rowOrder[i] * matrix.columns + columnOrder[j]],
  );
}

/** Where each entry of `wanted` stands in `found`: by name if both have names, and otherwise by position. */
export function orderByName(
  complaint: string,
  found: Axis,
  wanted: Axis,
  remedy: string = "use the table's names",
): number[] {
  if (!found.names || !wanted.names) return Array.from({ length: wanted.length }, (_, index) => index);
  const positions = new Map<string, number[]>(found.names.map((name) => [name, []]));
  for (const [index, name] of found.names.entries()) positions.get(name)?.push(index);
  return wanted.names.map((name) => {
    const position = positions.get(name)?.shift();
    if (position !== undefined) return position;
    throw new InputError(`${complaint} named "${name}"; ${remedy}, or none to go by position`);
  });
}

function loadWeights(session: Session, name: string, axis: Axis, flags: WeightFlags): Float64Array {
  const { weights, notes } = readWeights(...openList(session, name, axis, flags));
  const total = sum(weights);
  if (total === 0) throw new InputError(`${name} has only zeros; some weight must be above 0`);
  session.note(
    [`${name}: ${weights.length} weights with a total of ${formatNumber(total)}`, ...notes].join("; "),
  );
  return flags.normalizeWeights ? weights.map((weight) => weight / total) : weights;
}

function openList(
  session: Session,
  name: string,
  { length, names }: Axis,
  { encoding, decimal }: Reading,
): [Uint8Array, ListOptions] {
  const { path, variable, bytes } = session.read(name);
  return [bytes, { name: path, variable, length, names, encoding, decimal }];
}
