import { inputError, named } from "../error.ts";
import { absoluteSum, checkMagnitude, readMatrix, readSparse, toDense } from "../input/matrix.ts";
import { checkOptions, isObject, readChoice } from "../input/options.ts";
import { checkRoom, isLargeForPoints } from "../matrix/limits.ts";
import { isLargeAndEmpty, isSparse, sparseToDense } from "../matrix/sparse.ts";
import { filterStored } from "../matrix/sparse-entries.ts";
import type { MatrixLike, SparseMatrix } from "../matrix/types.ts";
import { Cost, DenseCost } from "./cost.ts";
import type { Absent } from "./forms.ts";
import { NegatedCost, negateCosts } from "./negated.ts";
import { PointCost } from "./points.ts";
import { SparseCost } from "./sparse.ts";

/** The cost C_ij = ‖x_i − y_j‖² between the rows of two matrices with the same columns. A large one is never stored. */
export interface Points {
  readonly x: MatrixLike;
  readonly y: MatrixLike;
}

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
  const given = isPoints(input) ? readPoints(input) : input;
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

function isPoints(input: TransportCost): input is Points {
  return isObject(input) && !("rows" in input) && ("x" in input || "y" in input);
}

function readPoints(points: Points): Cost {
  checkOptions("cost", points, ["x", "y"]);
  const [x, y] = [readMatrix("x", points.x), readMatrix("y", points.y)];
  if (x.columns !== y.columns) {
    throw inputError`${named("x")} has ${x.columns} columns but ${named("y")} has ${y.columns}; distances need the same columns in both`;
  }
  checkMagnitude("x", x.data, 1e140);
  checkMagnitude("y", y.data, 1e140);
  const cost = new PointCost(x, y);
  return isLargeForPoints(x.rows * y.rows, x.columns) ? cost : new DenseCost(cost.toMatrix());
}
