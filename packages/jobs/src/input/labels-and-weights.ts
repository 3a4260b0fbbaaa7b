// The files that go with a table: labels and weights.
import { InputError } from "@coot/core";
import { sum } from "@coot/core/internal/matrix";
import { type ListOptions, readLabels, readWeights, type Table } from "@coot/io";
import { type Axis, wholeAxis } from "@coot/report/axis";
import { counted, formatNumber } from "@coot/report/text";
import { splitPath } from "../host.ts";
import type { Session } from "../session.ts";
import { type Reading, type ReadingFlags, readingOf, spellForSideFile } from "./reading.ts";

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

/** `classes` are those of another table, which help to find the column in a file that has several. */
export function loadLabels(
  session: Session,
  name: string,
  axis: Axis,
  flags: Reading,
  classes?: readonly string[],
): Pick<Table, "labels" | "labelPlaces" | "labelName"> {
  const {
    labels,
    places,
    heading,
    notes,
    warnings = [],
  } = readList(session, name, axis, flags, (bytes, options) => readLabels(bytes, { ...options, classes }));
  const known = labels.filter((label) => label !== null).length;
  const amount =
    known === labels.length ? counted(known, "label") : `labels for ${known} of ${labels.length} rows`;
  session.note([`${name}: ${amount}`, ...notes].join("; "));
  for (const warning of warnings) session.warn(`${name}: ${warning}`);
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

function loadWeights(session: Session, name: string, axis: Axis, flags: WeightFlags): Float64Array {
  const { weights, notes, warnings = [] } = readList(session, name, axis, flags, readWeights);
  const total = sum(weights);
  if (total === 0) throw new InputError(`${name} has only zeros; some weight must be above 0`);
  session.note(
    [`${name}: ${weights.length} weights with a total of ${formatNumber(total)}`, ...notes].join("; "),
  );
  for (const warning of warnings) session.warn(`${name}: ${warning}`);
  return flags.normalizeWeights ? weights.map((weight) => weight / total) : weights;
}

/**
 * Reads a list for the user's own rows, and returns the entries of those that were not dropped. What follows the
 * file's name may be a sheet or variable, a column, or SHEET:COLUMN.
 */
function readList<T>(
  session: Session,
  name: string,
  axis: Axis,
  { encoding, decimal }: Reading,
  read: (bytes: Uint8Array, options: ListOptions) => T,
): T {
  const { path, variable, bytes } = session.read(name);
  const { length, names } = wholeAxis(axis);
  const options = {
    name: path,
    length,
    names,
    positions: axis.kept?.positions,
    encoding,
    decimal,
    spellFlag: spellForSideFile,
  };
  try {
    return read(bytes, { ...options, variable });
  } catch (error) {
    if (variable === undefined || !(error instanceof InputError)) throw error;
    const colon = variable.lastIndexOf(":");
    try {
      return read(bytes, {
        ...options,
        variable: variable.slice(0, Math.max(0, colon)) || undefined,
        column: variable.slice(colon + 1),
      });
    } catch (other) {
      throw colon > 0 ? other : error;
    }
  }
}
