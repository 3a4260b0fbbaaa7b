import type { DenseMatrix, MatrixLike } from "@coot/core";
import {
  checkNonNegative,
  checkOptions,
  inputError,
  named,
  position,
  readChoice,
  readInteger,
  readMatrix,
  readNonNegative,
} from "@coot/core/internal/checks";
import { mapEntries, sum, transpose } from "@coot/core/internal/matrix";
import { columnSums } from "../arrays.ts";
import type { StopRule } from "../iterate.ts";
import type { ClusteringOptions, NonNegativeOptions } from "./types.ts";

/** One way of looking at the matrix: the items to cluster are the rows of `x`. */
export interface Mode {
  readonly x: DenseMatrix;
  readonly clusters: number;
}

export interface Problem extends StopRule {
  readonly rows: Mode;
  /** Holds the transposed matrix. */
  readonly columns: Mode;
  readonly start: "kmeans" | "random";
  readonly restarts: number;
  readonly seed: number;
}

export const UNTIL_STABLE: StopRule = { maxIterations: 100, tolerance: 1e-9 };
/** For updates whose objective creeps on long after the labels have settled. */
export const UNTIL_SLOW: StopRule = { maxIterations: 100, tolerance: 1e-6 };

const KEYS = ["rows", "columns", "start", "restarts", "seed", "maxIterations", "tolerance"] as const;

/** For the methods that a common offset does not change. It is removed, so that sums of squares keep their digits. */
export function readCentred(
  input: MatrixLike,
  options: ClusteringOptions,
  defaults: StopRule = UNTIL_STABLE,
): Problem {
  checkOptions("options", options, KEYS);
  const x = readMatrix("x", input);
  const mean = sum(x.data) / x.data.length;
  const centred = mapEntries(x, (value) => value - mean);
  return readProblem(centred, options, defaults);
}

/** For the methods that read a row or a column as a profile, which needs entries ≥ 0 and some mass. */
export function readProfiles(
  method: string,
  input: MatrixLike,
  options: NonNegativeOptions,
  defaults: StopRule = UNTIL_STABLE,
): Problem {
  checkOptions("options", options, [...KEYS, "negatives"]);
  let x = readMatrix("x", input);
  if (readChoice("negatives", options.negatives ?? "refuse", ["refuse", "clip"]) === "clip") {
    x = mapEntries(x, (value) => Math.max(0, value));
  }
  checkNonNegative("x", x, `for ${method}, unless negatives is "clip"`);
  const problem = readProblem(x, options, defaults);
  for (const [item, other] of [["row", problem.columns] as const, ["column", problem.rows] as const]) {
    const empty = columnSums(other.x).indexOf(0);
    if (empty >= 0) {
      throw inputError`${named("x")} has no entry above 0 in ${position({ [item]: empty })}, so ${method} cannot place that ${item}`;
    }
  }
  return problem;
}

/** A number of clusters, between 1 and the number of items. */
export function readClusterCount(name: "rows" | "columns", count: unknown, items: number): number {
  const clusters = readInteger(name, count, 1);
  if (clusters > items)
    throw inputError`${named(name)} asks for ${clusters} clusters, but ${named("x")} has ${items} ${name}`;
  return clusters;
}

function readProblem(x: DenseMatrix, options: ClusteringOptions, defaults: StopRule): Problem {
  return {
    rows: { x, clusters: readClusterCount("rows", options.rows, x.rows) },
    columns: { x: transpose(x), clusters: readClusterCount("columns", options.columns, x.columns) },
    start: readChoice("start", options.start ?? "kmeans", ["kmeans", "random"]),
    restarts: readInteger("restarts", options.restarts ?? 4, 0),
    seed: readInteger("seed", options.seed ?? 0, 0),
    maxIterations: readInteger("maxIterations", options.maxIterations ?? defaults.maxIterations, 1),
    tolerance: readNonNegative("tolerance", options.tolerance ?? defaults.tolerance),
  };
}
