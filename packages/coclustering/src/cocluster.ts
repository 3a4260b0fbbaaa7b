import type { MatrixLike } from "@coot/core";
import {
  checkMagnitude,
  checkOptions,
  inputError,
  named,
  readCallback,
  readChoice,
  readDenseOrSparse,
  readInteger,
} from "@coot/core/internal/checks";
import { isSparse, sparseToDense } from "@coot/core/internal/matrix";
import type { DescentProgress } from "@coot/core/internal/progress";
import { partitionOf } from "@coot/geometry";
import { DIMENSIONS, type Dimension, type Shape, type Wanted } from "./auto/by-icl.ts";
import { chooseClusters } from "./auto/choose.ts";
import { defaultRestarts, isSmall } from "./free/defaults.ts";
import { fitFree } from "./free/fit.ts";
import { type Model, readModel } from "./free/model.ts";
import { fitPaper } from "./paper/fit.ts";
import type { RunSettings } from "./restarts.ts";
import type { CoclusterMethod, CoclusterOptions, CoclusterResult } from "./types.ts";

const SHARED = [
  "rows",
  "columns",
  "method",
  "seed",
  "restarts",
  "maxIterations",
  "onIteration",
  "loss",
] as const;
const OWN = {
  "coot-free": ["weighting", "search", "absent"],
  coot: ["epsilon", "start", "maxSweeps", "tolerance", "absoluteTolerance"],
} as const;

/** Beyond this size, or below its inverse, sums of squares leave double precision. */
const LARGEST = 1e140;

/**
 * Clusters the n rows of x into g groups and its d columns into m, by finding the g x m summary S nearest to x in COOT:
 *
 *     value = Σ_ijkl L(x_ij, S_kl) P_ik Q_jl
 *
 * P (n x g) and Q (d x m) are transport plans, and each label is the heaviest entry in a row of one of them. The method
 * `"coot"` gives all clusters equal weights, as the paper does; `"coot-free"` optimises the weights too. Its value is the
 * mean of (x_ij − its block's mean)² under the squared loss, and the mutual information between rows and columns that the
 * clusters lose, in nats, under `"kl"`; both are taken after any `weighting`. The result is a local optimum,
 * except that the `"spectral"` search, the default on sparse counts, optimises the value over the columns alone.
 *
 * Distances come from inner products, so differences below about a millionth of a row's length, measured from a typical
 * entry, are ties. If x has fewer distinct rows than `rows`, equal rows are split to fill the clusters.
 */
export function cocluster(x: MatrixLike, options: CoclusterOptions): CoclusterResult {
  const method = readMethod(options);
  const matrix = readDenseOrSparse("x", x);
  checkMagnitude("x", isSparse(matrix) ? matrix.values : matrix.data, LARGEST);
  const wanted = readClusters(matrix, options);
  const model = method === "coot" ? undefined : readModel(matrix, options);
  const settings = readRuns(matrix, model, options);
  // The paper's method has no criterion of its own, and takes the numbers of "coot-free" under the same loss.
  const { rows, columns, evidence } = isGiven(wanted)
    ? { ...wanted, evidence: undefined }
    : chooseClusters(model ?? readModel(matrix, { loss: "squared" }), wanted, settings);
  const runs = { ...settings, rows, columns };
  const fit = model
    ? fitFree(model, runs)
    : fitPaper(isSparse(matrix) ? sparseToDense(matrix) : matrix, runs, options);
  return {
    ...fit,
    rowSizes: [...partitionOf(fit.rowLabels, rows).sizes],
    columnSizes: [...partitionOf(fit.columnLabels, columns).sizes],
    method,
    ...(evidence && { evidence }),
  };
}

/** An option of the other method would be ignored, so it is refused. */
function readMethod(options: CoclusterOptions): CoclusterMethod {
  checkOptions("options", options, [...SHARED, ...OWN["coot-free"], ...OWN.coot]);
  const method = readChoice("method", options.method ?? "coot-free", ["coot-free", "coot"]);
  const other = method === "coot" ? "coot-free" : "coot";
  const foreign = OWN[other].find((key) => options[key] !== undefined);
  if (foreign)
    throw inputError`${named(foreign)} belongs to the method "${other}", but the method is "${method}"`;
  return method;
}

function readClusters(size: Shape, options: CoclusterOptions): Wanted {
  const [rows, columns] = DIMENSIONS.map((side) => {
    if (options[side] === "auto") return "auto";
    const clusters = readInteger(side, options[side], 1);
    if (clusters <= size[side]) return clusters;
    throw inputError`${named(side)} asks for ${clusters} clusters, but ${named("x")} is ${size.rows} x ${size.columns}: some would be empty`;
  });
  return { rows, columns };
}

function isGiven(wanted: Wanted): wanted is Shape {
  return wanted.rows !== "auto" && wanted.columns !== "auto";
}

/** `model` is absent for the paper's method. */
function readRuns(
  size: Shape,
  model: Model | undefined,
  options: CoclusterOptions,
): Omit<RunSettings, Dimension> {
  const onIteration = readCallback("onIteration", options.onIteration);
  let stopped = false;
  return {
    seed: readInteger("seed", options.seed ?? 0, 0),
    restarts: readInteger(
      "restarts",
      options.restarts ?? (model ? defaultRestarts(model.x, model.loss, model.search) : 0),
      0,
    ),
    enough: options.restarts === undefined && !isSmall(size) ? 4 : Infinity,
    maxIterations: readInteger("maxIterations", options.maxIterations ?? (model ? 1000 : 100), 1),
    onIteration:
      onIteration &&
      ((progress: DescentProgress): boolean => {
        // A stop during the trials of "auto" also ends the fit that follows them.
        stopped ||= onIteration(progress) === false;
        return !stopped;
      }),
  };
}
