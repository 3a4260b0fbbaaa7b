import { inputError, named } from "../error.ts";
import { absoluteSum, readSparse, toDense } from "../input/matrix.ts";
import { checkOptions, isObject, readChoice } from "../input/options.ts";
import { checkRoom, isLargeForPoints } from "../matrix/limits.ts";
import { isLargeAndEmpty, isSparse, sparseToDense } from "../matrix/sparse.ts";
import { filterStored } from "../matrix/sparse-entries.ts";
import type { MatrixLike, SparseMatrix } from "../matrix/types.ts";
import { type Clouds, type Points, readClouds } from "./clouds.ts";
import { Cost, DenseCost } from "./cost.ts";
import type { Absent } from "./forms.ts";
import { NegatedCost, negateCosts } from "./negated.ts";
import { PointCost } from "./points.ts";
import { SparseCost } from "./sparse.ts";

/** A matrix of costs, dense or sparse, or two sets of points. */
export type TransportCost = MatrixLike | Points | Cost;

export interface SparseCostOptions {
  /**
   * What a pair that a `SparseMatrix` lacks stands for: a cost of `"zero"`, which is the default, or a `"forbidden"`
   * pair. A stored 0 is always a cost.
   */
  readonly absent?: "zero" | "forbidden";
}

interface Purpose {
  /** An entropic plan has mass on every absent pair that is not forbidden. */
  readonly entropic?: boolean;
  readonly negate?: boolean;
}

/** The kind of cost that an argument is best solved as. */
export function readCost(input: TransportCost, { absent }: SparseCostOptions, purpose: Purpose): Cost {
  if (isObject(input) && isSparse(input))
    return readSparseCost(input, readChoice("absent", absent ?? "zero", ["zero", "forbidden"]), purpose);
  if (absent !== undefined)
    throw inputError`${named("absent")} needs a sparse ${named("cost")}; in a dense one, Infinity forbids a pair`;
  const given = isPoints(input) ? costBetween(readPoints(input)) : input;
  if (given instanceof Cost) return purpose.negate ? new NegatedCost(given) : given;
  // A matrix is negated before it is checked, since −Infinity then forbids a pair too.
  const matrix = toDense("cost", given);
  return new DenseCost(purpose.negate ? { ...matrix, data: negateCosts(matrix.data) } : matrix);
}

/** As any sparse argument, but an entry may be `Infinity`. */
function readSparseCost(input: SparseMatrix, absent: Absent, { entropic, negate }: Purpose): Cost {
  const typed = input.values instanceof Float64Array;
  const values = typed && negate ? negateCosts(input.values) : input.values;
  const infinite = typed && !(absoluteSum(values) < Infinity) && values.includes(Infinity);
  const finite = infinite ? values.map((cost) => (cost === Infinity ? 0 : cost)) : values;
  const matrix = { ...readSparse("cost", { ...input, values: finite }), values };
  if (absent === "forbidden")
    return new SparseCost(
      infinite ? filterStored(matrix, (_i, _j, cost) => cost < Infinity) : matrix,
      absent,
    );
  const pairs = matrix.rows * matrix.columns;
  if (!entropic && isLargeAndEmpty(matrix)) return new SparseCost(matrix, absent);
  // The solver holds a copy of the cost and, if entropic, a kernel.
  checkRoom(
    entropic ? 2 * pairs : pairs,
    `a ${matrix.rows} x ${matrix.columns} cost whose absent pairs count as zero`,
  );
  return new DenseCost(sparseToDense(matrix));
}

export function isPoints(input: TransportCost): input is Points {
  return isObject(input) && !("rows" in input) && ("x" in input || "y" in input);
}

export function readPoints(points: Points): Clouds {
  checkOptions("cost", points, ["x", "y", "distance"]);
  return readClouds(points);
}

/** A small cost is quicker when it is stored. */
function costBetween(clouds: Clouds): Cost {
  const cost = new PointCost(clouds);
  return isLargeForPoints(cost.rows * cost.columns, clouds.x.columns) ? cost : new DenseCost(cost.toMatrix());
}
