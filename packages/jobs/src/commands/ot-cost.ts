// The cost of `ot`: one table, dense or sparse, or the distances between two tables of points.
import { type Distance, InputError, type MatrixLike, type Points } from "@coot/core";
import { isSparse } from "@coot/core/internal/matrix";
import type { Coupling, NamedTable } from "@coot/report/axis";
import { basename, shortNames } from "@coot/report/text";
import { withoutOwnColumns } from "../input/labels-and-weights.ts";
import { type ReadingFlags, readingOf } from "../input/reading.ts";
import { orderLike, selectColumns } from "../input/same-columns.ts";
import { loadPair, loadTable } from "../input/tables.ts";
import type { Session, Vocabulary } from "../session.ts";
import type { MarginalFlags } from "./marginals.ts";

export interface CostFlags extends ReadingFlags, MarginalFlags {
  readonly points?: boolean;
  readonly distance?: Distance;
  readonly absent?: "zero" | "forbidden";
}

export interface CostInput extends Omit<Coupling, "plan"> {
  readonly cost: MatrixLike | Points;
  /** Ends a title: "for costs.csv". */
  readonly subject: string;
  readonly vocabulary: Vocabulary;
  /** For points: their tables, how those were read, and where each of x's columns stands in y. */
  readonly points?: {
    readonly x: NamedTable;
    readonly y: NamedTable;
    readonly reading: ReadingFlags;
    readonly order: readonly number[];
  };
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
    ? loadPoints(session, paths, reading, flags.distance)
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

function loadPoints(
  session: Session,
  paths: readonly string[],
  reading: ReadingFlags,
  distance: CostFlags["distance"],
): CostInput {
  const [x, y] = loadPair(session, paths, reading);
  const sides = shortNames(x.name, y.name);
  const order = orderLike(session, x, y);
  return {
    cost: { x: x.matrix, y: selectColumns(y.matrix, order), distance },
    points: { x, y, order, reading },
    width: x.columns.length,
    rows: x.rows,
    columns: y.rows,
    sides,
    subject: `from ${sides[0]} to ${sides[1]}`,
    vocabulary: { x: x.name, y: y.name, cost: `${distance ?? "squared"} distance`, distance: "--distance" },
  };
}
