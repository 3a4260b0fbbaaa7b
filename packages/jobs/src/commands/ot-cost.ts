// The cost of `ot`: one table, dense or sparse, or the distances between two tables of points.
import { InputError, type MatrixLike, type Points } from "@coot/core";
import { isSparse, tabulate } from "@coot/core/internal/matrix";
import { matchNames } from "@coot/core/internal/names";
import type { Coupling, NamedTable } from "@coot/report/axis";
import { basename, shortNames } from "@coot/report/text";
import { withoutOwnColumns } from "../input/labels-and-weights.ts";
import { type ReadingFlags, readingOf } from "../input/reading.ts";
import { loadPair, loadTable } from "../input/tables.ts";
import type { Session, Vocabulary } from "../session.ts";
import type { MarginalFlags } from "./marginals.ts";

export interface CostFlags extends ReadingFlags, MarginalFlags {
  readonly points?: boolean;
  readonly absent?: "zero" | "forbidden";
}

export interface CostInput extends Omit<Coupling, "plan"> {
  readonly cost: MatrixLike | Points;
  /** Ends a title: "for costs.csv". */
  readonly subject: string;
  readonly vocabulary: Vocabulary;
  /** The number of coordinates, for points. */
  readonly width?: number;
  /** The number of stored entries, for a sparse cost. */
  readonly entries?: number;
}

export function loadCost(session: Session, paths: readonly string[], flags: CostFlags): CostInput {
  if (flags.points && paths.length < 2)
    throw new InputError("--points needs two tables, each with one point per row");
  if (!flags.points && (paths.length > 1 || flags.second))
    throw new InputError("ot takes one table of costs; add --points if these are two tables of points");
  const reading = withoutOwnColumns(session, paths, [flags.rowWeights, flags.columnWeights], flags);
  return flags.points
    ? loadPoints(session, paths, reading)
    : loadCostTable(session, paths[0], reading, flags.absent);
}

function loadCostTable(
  session: Session,
  path: string,
  reading: ReadingFlags,
  absent: CostFlags["absent"],
): CostInput {
  const options = { ...readingOf(reading, "first"), allowInfinity: true };
  const { name, matrix, rows, columns } = loadTable(session, path, options);
  if (absent !== undefined && !isSparse(matrix)) {
    throw new InputError(
      `--absent needs a sparse file or a --long list, but ${name} has every pair; write Inf to forbid one`,
    );
  }
  const lacking = isSparse(matrix) ? matrix.rows * matrix.columns - matrix.values.length : 0;
  if (absent === undefined && lacking > 0) {
    session.warn(
      `${name} gives no cost for ${lacking} of its ${matrix.rows} x ${matrix.columns} pairs, so they count as free; ` +
        "add --absent forbidden to use only the pairs that it lists, or --absent zero to confirm this",
    );
  }
  return {
    cost: matrix,
    entries: isSparse(matrix) ? matrix.values.length : undefined,
    rows,
    columns,
    sides: ["row", "column"],
    subject: `for ${basename(name)}`,
    vocabulary: { cost: name },
  };
}

function loadPoints(session: Session, paths: readonly string[], reading: ReadingFlags): CostInput {
  const [x, y] = loadPair(session, paths, reading);
  const sides = shortNames(x.name, y.name);
  return {
    cost: { x: x.matrix, y: inSameOrder(session, x, y) },
    width: x.columns.length,
    rows: x.rows,
    columns: y.rows,
    sides,
    subject: `from ${sides[0]} to ${sides[1]}`,
    vocabulary: { x: x.name, y: y.name, cost: "squared distance" },
  };
}

/** The second table's coordinates in the order of the first's: by name if both have the same names, or else as they are. */
function inSameOrder(session: Session, x: NamedTable, y: NamedTable): MatrixLike {
  const [first, second] = [x.columns.names, y.columns.names];
  const spellings = matchNames(first ?? [], second ?? []);
  const positions = new Map<string | undefined, number>(second?.map((name, j) => [name, j]));
  const order = first?.map((name) => positions.get(spellings.get(name)) ?? -1) ?? [-1];
  const sameNames =
    !order.includes(-1) && new Set(order).size === y.columns.length && order.length === y.columns.length;
  if (sameNames) {
    if (order.every((position, k) => position === k)) return y.matrix;
    session.note(`${y.name}: columns put in the order of ${x.name}, by their names`);
    return tabulate(y.rows.length, order.length, (i, k) => y.matrix.data[i * order.length + order[k]]);
  }
  if (`${x.columns.kept?.positions}` !== `${y.columns.kept?.positions}`) {
    throw new InputError(
      `${x.name} and ${y.name} lost different columns to missing values, so their points cannot be compared; use --missing drop-rows or mean`,
    );
  }
  if (first && second && first.length === second.length && `${first}` !== `${second}`)
    session.warn(`${x.name} and ${y.name} name their columns differently; they are compared by position`);
  return y.matrix;
}
