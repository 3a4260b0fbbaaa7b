import { describe, inputError, named, position } from "../error.ts";
import { isBalanced, type Penalties, type Relaxation } from "../marginals/relaxation.ts";
import { AXES, type Marginals } from "../matrix/types.ts";
import { sum } from "../matrix/vector.ts";
import { readNumber, readPair, readPositive } from "./options.ts";

/** Totals within this share of each other count as equal: weights normalised in single precision differ that much. */
export const WEIGHT_ROUNDING = 1e-5;

/** A copy of `length` weights ≥ 0, not all zero. Uniform, with a total of 1, when absent. */
export function readWeights(
  name: string,
  weights: ArrayLike<number> | undefined,
  length: number,
): Float64Array {
  if (weights === undefined) return new Float64Array(length).fill(1 / length);
  if (typeof weights !== "object" || weights?.length !== length) {
    const got =
      typeof weights === "object" && weights?.length !== undefined ? weights.length : describe(weights);
    throw inputError`${named(name)} must hold ${length} weights; got ${got}`;
  }
  const result = new Float64Array(length);
  for (let i = 0; i < length; i++) {
    if (!Number.isFinite(weights[i]) || weights[i] < 0) {
      throw inputError`${named(name)} has ${describe(weights[i])} at ${position({ index: i })}; weights must be finite and at least 0`;
    }
    result[i] = weights[i];
  }
  const total = sum(result);
  if (!(total >= 1e-100 && total <= 1e100))
    throw inputError`${named(name)} sums to ${total}; the total must lie between 1e-100 and 1e100`;
  return result;
}

/** Rescales the columns to the rows' total if the two differ by rounding, and refuses them otherwise. */
export function balance(rowName: string, columnName: string, { rows, columns }: Marginals): Marginals {
  const rowTotal = sum(rows);
  const columnTotal = sum(columns);
  if (Math.abs(rowTotal - columnTotal) > WEIGHT_ROUNDING * Math.max(rowTotal, columnTotal)) {
    const [first, second] = [rowTotal, columnTotal].map((total) => Number(total.toPrecision(12)));
    throw inputError`${named(rowName)} sums to ${first} but ${named(columnName)} to ${second}; the totals must be equal`;
  }
  if (rowTotal === columnTotal) return { rows, columns };
  return { rows, columns: columns.map((weight) => weight * (rowTotal / columnTotal)) };
}

/** The weights a of the rows and b of the columns. Each is uniform, with a total of 1, by default. */
export interface WeightOptions {
  readonly rowWeights?: ArrayLike<number>;
  readonly columnWeights?: ArrayLike<number>;
}

/** Two ways to let a plan leave mass where it is. Give at most one. The weights' totals may then differ. */
export interface RelaxationOptions {
  /**
   * Unbalanced transport: a penalty of this weight, in the cost's units, draws each marginal to its weights. A number
   * sets both. `Infinity` holds that marginal exactly.
   */
  readonly rho?: number | { readonly rows: number; readonly columns: number };
  /** Partial transport: moves only this much mass, in the weights' units. No row or column exceeds its weight. */
  readonly mass?: number;
}

/** The two weight options, checked, and how far a plan may differ from them. If not at all, their totals must agree. */
export function readMarginals(
  options: WeightOptions & RelaxationOptions,
  rows: number,
  columns: number,
): { weights: Marginals; relaxation: Relaxation } {
  const given = {
    rows: readWeights("rowWeights", options.rowWeights, rows),
    columns: readWeights("columnWeights", options.columnWeights, columns),
  };
  checkExclusive(options);
  const relaxation = { rho: readRho(options.rho, AXES), mass: readMass("mass", options.mass, given) };
  return {
    weights: isBalanced(relaxation) ? balance("rowWeights", "columnWeights", given) : given,
    relaxation,
  };
}

export function checkExclusive({ rho, mass }: { readonly rho?: unknown; readonly mass?: unknown }): void {
  if (rho !== undefined && mass !== undefined) {
    throw inputError`give ${named("rho")} or ${named("mass")}, not both: each decides how much mass is moved`;
  }
}

/** `keys` name the rows' penalty and the columns' in the option. Gives nothing if both marginals are held. */
export function readRho<K extends string>(
  input: number | Record<K, number> | undefined,
  keys: readonly [K, K],
): Penalties | undefined {
  if (input === undefined) return undefined;
  const rho = readPair("rho", input, keys, (name, value) =>
    readNumber(name, value, "a finite number above 0, or Infinity", (x) => x > 0),
  );
  const [rows, columns] = keys.map((key) => rho[key]);
  return Math.min(rows, columns) < Infinity ? { rows, columns } : undefined;
}

/** A mass up to the smaller total of the weights. Gives nothing if it is all of both. */
export function readMass(name: string, input: number | undefined, weights: Marginals): number | undefined {
  if (input === undefined) return undefined;
  const mass = readPositive(name, input);
  const totals = AXES.map((axis) => sum(weights[axis]));
  const [least, most] = [Math.min(...totals), Math.max(...totals)];
  if (mass > (1 + WEIGHT_ROUNDING) * least || mass < 1e-100) {
    throw inputError`${named(name)} must lie between 1e-100 and ${Number(least.toPrecision(12))}, the smaller total of the weights; got ${mass}`;
  }
  const whole = mass >= (1 - 1e-14) * least && most <= (1 + WEIGHT_ROUNDING) * least;
  return whole ? undefined : Math.min(mass, least);
}
