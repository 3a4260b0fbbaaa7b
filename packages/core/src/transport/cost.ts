import { checkMagnitude } from "../input/magnitude.ts";
import { absoluteSum, readDenseOrSparse, readMatrix } from "../input/matrix.ts";
import { inputError, named } from "../input/message.ts";
import { checkOptions, readChoice } from "../input/options.ts";
import { checkRoom, isLarge, isLargeForPoints } from "../linear/limits.ts";
import type { SparseCostOptions } from "../linear/types.ts";
import { isSparse, sparseToDense } from "../matrix/sparse.ts";
import { filterStored } from "../matrix/sparse-entries.ts";
import type { MatrixLike, SparseMatrix } from "../matrix/types.ts";
import { PointCost } from "../points/point-cost.ts";
import { AllowedPairs } from "../sparse/allowed-pairs.ts";
import { MostlyZero } from "../sparse/mostly-zero.ts";
import type { Points, TransportCost } from "./types.ts";

/** A cost in the form in which it is solved. A dense one is yet to be checked. */
export type ReadCost =
  | { readonly dense: MatrixLike; readonly unstored?: undefined }
  | { readonly unstored: AllowedPairs | MostlyZero | PointCost };

/** A sparse cost, and whether any of its entries is `Infinity`. */
interface CheckedCost {
  readonly matrix: SparseMatrix;
  readonly infinite: boolean;
}

/** With more than this share of its entries stored, a matrix is solved more quickly as dense. */
const DENSE_FROM = 1 / 16;

/** Checks a cost that is sparse or made of points, multiplies it by `sign`, and chooses its form for the solver. */
export function readCostForm(
  cost: TransportCost,
  { absent }: SparseCostOptions,
  { entropic = false, sign = 1 }: { readonly entropic?: boolean; readonly sign?: number },
): ReadCost {
  const isObject = typeof cost === "object" && cost !== null;
  if (isObject && isSparse(cost)) {
    const meaning = readChoice("absent", absent ?? "zero", ["zero", "forbidden"]);
    return sparseForm(readSparseCost(cost, sign), meaning === "forbidden", entropic);
  }
  if (absent !== undefined)
    throw inputError`${named("absent")} needs a sparse ${named("cost")}; in a dense one, Infinity forbids a pair`;
  if (!isObject || "rows" in cost || !("x" in cost || "y" in cost)) return { dense: cost as MatrixLike };
  const points = readPoints(cost as Points, sign);
  return isLargeForPoints(points.rows * points.columns, points.width)
    ? { unstored: points }
    : { dense: points.toMatrix() };
}

/** The negated costs. An infinite one of either sign forbids its pair. */
export function negateCosts(costs: Float64Array): Float64Array {
  const negated = new Float64Array(costs.length);
  for (let k = 0; k < costs.length; k++) negated[k] = costs[k] === Infinity ? Infinity : -costs[k];
  return negated;
}

function sparseForm({ matrix, infinite }: CheckedCost, forbidden: boolean, entropic: boolean): ReadCost {
  if (forbidden) {
    const finite = infinite ? filterStored(matrix, (_i, _j, cost) => cost < Infinity) : matrix;
    return { unstored: new AllowedPairs(finite) };
  }
  const pairs = matrix.rows * matrix.columns;
  // An entropic plan has mass on every absent pair.
  const sparse = !entropic && isLarge(pairs) && matrix.values.length < DENSE_FROM * pairs;
  if (sparse) return { unstored: new MostlyZero(matrix) };
  // The solver holds a copy of the cost and, if entropic, a kernel.
  checkRoom(
    entropic ? 2 * pairs : pairs,
    `a ${matrix.rows} x ${matrix.columns} cost whose absent pairs count as zero`,
  );
  return { dense: sparseToDense(matrix) };
}

/** As any sparse argument, but an entry may be `Infinity`. */
function readSparseCost(input: SparseMatrix, sign: number): CheckedCost {
  if (!(input.values instanceof Float64Array))
    return { matrix: readDenseOrSparse("cost", input) as SparseMatrix, infinite: false };
  const values = sign < 0 ? negateCosts(input.values) : input.values;
  const infinite = !(absoluteSum(values) < Infinity) && values.includes(Infinity);
  const finite = infinite ? values.map((cost) => (cost === Infinity ? 0 : cost)) : values;
  const checked = readDenseOrSparse("cost", { ...input, values: finite }) as SparseMatrix;
  return { matrix: { ...checked, values }, infinite };
}

function readPoints(points: Points, sign: number): PointCost {
  checkOptions("cost", points, ["x", "y"]);
  const [x, y] = [readMatrix("x", points.x), readMatrix("y", points.y)];
  if (x.columns !== y.columns) {
    throw inputError`${named("x")} has ${x.columns} columns but ${named("y")} has ${y.columns}; distances need the same columns in both`;
  }
  checkMagnitude("x", x.data, 1e140);
  checkMagnitude("y", y.data, 1e140);
  return new PointCost(x, y, sign);
}
