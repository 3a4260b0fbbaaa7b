import type { DenseMatrix, MatrixLike, SparseMatrix } from "@coot/core";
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
import { createRandom } from "@coot/core/internal/random";
import { clusterSizes } from "./blocks.ts";
import { fitFree } from "./free/fit.ts";
import { fitPaper } from "./paper/fit.ts";
import type { Search } from "./restarts.ts";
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
  "coot-free": ["weighting"],
  coot: ["epsilon", "start", "maxSweeps", "tolerance", "absoluteTolerance"],
} as const;

/** Up to this many entries, runs cost too little to be worth saving, and often agree on a poor optimum. */
const SMALL = 10_000;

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
 * clusters lose, in nats, under `"kl"`; both are taken after any `weighting`. The result is a local optimum.
 */
export function cocluster(x: MatrixLike, options: CoclusterOptions): CoclusterResult {
  const method = readMethod(options);
  const matrix = readDenseOrSparse("x", x);
  checkMagnitude("x", isSparse(matrix) ? matrix.values : matrix.data, LARGEST);
  const search = readSearch(matrix, method, options);
  const fit =
    method === "coot"
      ? fitPaper(isSparse(matrix) ? sparseToDense(matrix) : matrix, search, options)
      : fitFree(matrix, search, options);
  return {
    ...fit,
    rowSizes: clusterSizes({ labels: fit.rowLabels, clusters: search.rows }),
    columnSizes: clusterSizes({ labels: fit.columnLabels, clusters: search.columns }),
    method,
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

function readSearch(
  x: DenseMatrix | SparseMatrix,
  method: CoclusterMethod,
  options: CoclusterOptions,
): Search {
  const [rows, columns] = (["rows", "columns"] as const).map((side) => {
    const clusters = readInteger(side, options[side], 1);
    if (clusters <= x[side]) return clusters;
    throw inputError`${named(side)} asks for ${clusters} clusters, but ${named("x")} is ${x.rows} x ${x.columns}: some would be empty`;
  });
  const free = method === "coot-free";
  return {
    rows,
    columns,
    random: createRandom(readInteger("seed", options.seed ?? 0, 0)),
    restarts: readInteger("restarts", options.restarts ?? (free ? 29 : 0), 0),
    enough: options.restarts === undefined && x.rows * x.columns > SMALL ? 4 : Infinity,
    maxIterations: readInteger("maxIterations", options.maxIterations ?? (free ? 1000 : 100), 1),
    onIteration: readCallback("onIteration", options.onIteration),
  };
}
