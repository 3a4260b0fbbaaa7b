// The files that go with a table: labels, weights and priors.
import { type DenseMatrix, InputError } from "@coot/core";
import { sum, tabulate } from "@coot/core/internal/matrix";
import { type ListOptions, readLabels, readWeights, type Table } from "@coot/io";
import { type Axis, indexInFile, wholeAxis } from "@coot/report/axis";
import { formatNumber } from "@coot/report/text";
import { splitPath } from "../host.ts";
import type { Session } from "../session.ts";
import { type Reading, type ReadingFlags, readingOf } from "./reading.ts";
import { orderByName } from "./rearrange.ts";
import { loadDense } from "./tables.ts";

export interface WeightFlags extends Reading {
  readonly normalizeWeights?: boolean;
}

/** A side of a plan, and the file of its weights if there is one. */
type Margin = readonly [file: string | undefined, axis: Axis];

/** The column that a list such as `table.csv:weight` names in the table's own file, if it does. */
export function ownColumn(
  { host: { disk } }: Session,
  table: string,
  list: string | undefined,
): string | undefined {
  if (list === undefined) return undefined;
  const [whole, part] = [table, list].map((argument) => splitPath(disk, argument));
  if (!disk.isSameFile(whole.path, part.path)) return undefined;
  if (whole.variable === part.variable) {
    throw new InputError(
      `${list} is given both as a table and as its labels or weights; name their column of a text file ` +
        "by writing FILE:NAME, or keep them in a file or sheet of their own",
    );
  }
  const namesVariable =
    whole.variable !== undefined || /\.(mat|npz|h5|h5ad|h5mu|hdf5?|loom)(\.gz)?$/i.test(part.path);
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
        .flatMap((list) => ownColumn(session, table, list) ?? [])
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
): Pick<Table, "labels" | "labelPlaces" | "labelName"> {
  const { labels, places, heading, notes } = readLabels(...openList(session, name, axis, flags));
  session.note([`${name}: ${labels.length} labels`, ...notes].join("; "));
  return { labels, labelPlaces: places, labelName: heading };
}

/**
 * The weights of a plan's two sides. A side without a file is uniform, with the other's total.
 * Totals that differ are refused here, where the message can name the files, unless the problem is unbalanced or partial.
 */
export function loadMarginals(
  session: Session,
  marginals: readonly [Margin, Margin],
  flags: WeightFlags & { readonly rho?: unknown; readonly mass?: unknown },
): (Float64Array | undefined)[] {
  const weights = marginals.map(([name, axis]) =>
    name === undefined ? undefined : loadWeights(session, name, axis, flags),
  );
  const totals = weights.flatMap((list) => (list ? [sum(list)] : []));
  if (totals.length === 0) return weights;
  const [first, second = first] = totals;
  if (
    flags.rho === undefined &&
    flags.mass === undefined &&
    Math.abs(first - second) > 1e-5 * Math.max(first, second)
  ) {
    throw new InputError(
      `${marginals[0][0]} sums to ${formatNumber(first, 9)} but ${marginals[1][0]} to ${formatNumber(second, 9)}` +
        `${marginals.some(([, { kept }]) => kept) ? ", without what was dropped" : ""}; ` +
        "make the totals equal, or add --normalize-weights to divide each by its total",
    );
  }
  return marginals.map(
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
  const prior = loadDense(session, name, { encoding, decimal, allowInfinity: true, spellFlag });
  const { matrix } = prior;
  const fits = (length: number, axis: Axis): boolean =>
    length === axis.length || length === axis.kept?.length;
  if (!fits(matrix.rows, rows) || !fits(matrix.columns, columns)) {
    throw new InputError(
      `${name} is ${matrix.rows} x ${matrix.columns}, but a prior has one cost for each pair: ` +
        `${wholeAxis(rows).length} rows for the first table by ${wholeAxis(columns).length} columns for the second`,
    );
  }
  const rowOrder = orderInPrior(`${name} has no row`, prior.rows, rows);
  const columnOrder = orderInPrior(`${name} has no column`, prior.columns, columns);
  return tabulate(
    rows.length,
    columns.length,
    (i, j) => matrix.data[rowOrder[i] * matrix.columns + columnOrder[j]],
  );
}

/** Where each of the table's entries stands in a prior, which may or may not cover the dropped ones. */
function orderInPrior(complaint: string, found: Axis, wanted: Axis): number[] {
  if (found.length === wanted.length) return orderByName(complaint, found, wanted);
  const order = orderByName(complaint, found, wholeAxis(wanted));
  return Array.from({ length: wanted.length }, (_, index) => order[indexInFile(wanted, index)]);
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

/** A list has an entry for each of the user's rows. Those of dropped rows are passed over. */
function openList(
  session: Session,
  name: string,
  axis: Axis,
  { encoding, decimal, missing }: Reading,
): [Uint8Array, ListOptions] {
  const { path, variable, bytes } = session.read(name);
  const { length, names } = wholeAxis(axis);
  const positions = axis.kept?.positions;
  return [bytes, { name: path, variable, length, names, positions, encoding, decimal, missing, spellFlag }];
}

/** Of the flags for the tables, only the decimal mark reaches these files. */
function spellFlag(name: string, value?: string): string {
  return name === "decimal"
    ? `--decimal ${value}`
    : `no flag, but edit the file (${name} is for the tables alone)`;
}
