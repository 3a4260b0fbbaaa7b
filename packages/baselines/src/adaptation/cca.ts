import { type DenseMatrix, InputError, type MatrixLike } from "@coot/core";
import { inputError, named, readChoice, readInteger, readNonNegative } from "@coot/core/internal/checks";
import {
  dot,
  mapEntries,
  multiply,
  multiplyTransposed,
  rowOf,
  selectRows,
  squaredDistances,
  sum,
  tabulate,
} from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { centre } from "@coot/geometry";
import { columnSums, crossProduct } from "../arrays.ts";
import { scaleColumns, symmetricEigen } from "../decompose.ts";
import { type Domains, readDomains, toLabels } from "./domains.ts";
import { readClassifier } from "./knn.ts";
import type { CcaOptions, CcaResult, Label } from "./types.ts";

/**
 * Canonical correlation analysis (after Yeh, Huang and Wang 2014). On paired rows A and B, centred, it finds directions
 * that maximise u'A'Bv subject to u'(A'A + κI)u = v'(B'B + κI)v = 1. Both data sets are projected on them, and the
 * three nearest source rows classify each target row.
 *
 * This project's choices, where the paper is silent: how rows are paired; κ is 0.1 of the mean eigenvalue; how many
 * directions are kept. Rows paired at random within k classes share only their class, which takes k − 1 directions. Any
 * further ones fit noise, and would weigh as much as the first in the vote.
 */
export function cca<L extends Label>(
  source: MatrixLike,
  target: MatrixLike,
  options: CcaOptions<L>,
): CcaResult<L> {
  return correlate(source, target, options, (x, paired) => {
    const centred = centre(x);
    return multiplyTransposed(centred, selectRows(centred, paired));
  });
}

/**
 * Kernel CCA: `cca` in the feature space of the Gaussian kernel exp(−‖x − y‖² / d), for rows of d entries.
 *
 * This project's choices: those of `cca`, and this reading of the paper's "width parameter 1/d".
 */
export function kcca<L extends Label>(
  source: MatrixLike,
  target: MatrixLike,
  options: CcaOptions<L>,
): CcaResult<L> {
  return correlate(source, target, options, (x, paired) =>
    // Use exp − 1, which keeps its digits when the kernel is wide. Centring would remove the 1 anyway.
    mapEntries(squaredDistances(x, selectRows(x, paired)), (distance) => Math.expm1(-distance / x.columns)),
  );
}

/** The kernel between all rows of x and the paired ones. */
type Kernel = (x: DenseMatrix, paired: number[]) => DenseMatrix;

function correlate<L extends Label>(
  source: MatrixLike,
  target: MatrixLike,
  options: CcaOptions<L>,
  kernel: Kernel,
): CcaResult<L> {
  const domains = readDomains(source, target, options, [
    "neighbours",
    "ties",
    "pairing",
    "ridge",
    "directions",
    "voters",
    "seed",
  ]);
  const classify = readClassifier(options);
  const ridge = readNonNegative("ridge", options.ridge ?? 0.1);
  const pairing = readChoice("pairing", options.pairing ?? "class", ["class", "index"]);
  const voters = readChoice("voters", options.voters ?? "source", ["source", "target"]);
  const { labelled, labelledClasses } = domains;
  if (voters === "target" && labelled.length === 0)
    throw inputError`the target cannot vote: ${named("targetLabels")} labels no row`;
  const pairs = pairRows(domains, pairing, readInteger("seed", options.seed ?? 0, 0));
  const shared = pairing === "class" ? Math.max(1, new Set(labelledClasses).size - 1) : pairs.source.length;
  const most = readInteger("directions", options.directions ?? shared, 1);
  const [left, right] = (["source", "target"] as const).map((side) =>
    whiten(side, kernel(domains[side], pairs[side]), pairs[side], ridge),
  );
  // The singular vectors of the cross-covariance C are the directions: C'C = V diag(ρ²) V', and U = C V / ρ.
  const covariance = crossProduct(selectRows(left, pairs.source), selectRows(right, pairs.target));
  const { values, vectors } = positiveEigen(crossProduct(covariance), most);
  if (values.length === 0)
    throw new InputError("the paired rows of source and target are not correlated at all");
  const correlations = values.map(Math.sqrt);
  const directions = scaleColumns(
    multiply(covariance, vectors),
    correlations.map((rho) => 1 / rho),
  );
  const projected = multiply(right, vectors);
  const predicted =
    voters === "source"
      ? classify(multiply(left, directions), domains.sourceClasses, projected)
      : classify(selectRows(projected, labelled), labelledClasses, projected);
  return { labels: toLabels(domains, predicted), correlations };
}

function pairRows(
  domains: Domains,
  pairing: CcaOptions["pairing"],
  seed: number,
): { source: number[]; target: number[] } {
  if (pairing === "index") {
    const rows = Array.from({ length: Math.min(domains.source.rows, domains.target.rows) }, (_, i) => i);
    return { source: rows, target: rows };
  }
  const { classes, sourceClasses, labelled, labelledClasses } = domains;
  if (labelled.length < 2) {
    throw new InputError(`pairing by class needs at least 2 labelled target rows; got ${labelled.length}`);
  }
  const shuffled = createRandom(seed).permutation(sourceClasses.length);
  const members = classes.map((_, k) => shuffled.filter((i) => sourceClasses[i] === k));
  const used = classes.map(() => 0);
  // A class with too few source rows uses them again.
  return { source: labelledClasses.map((k) => members[k][used[k]++ % members[k].length]), target: labelled };
}

/** All rows' coordinates K̃ U diag(1 / sqrt(l (l + κ))), where U diag(l) U' is the centred kernel of the paired rows. */
function whiten(name: string, kernel: DenseMatrix, paired: number[], ridge: number): DenseMatrix {
  const { rows, columns } = kernel;
  const means = columnSums(selectRows(kernel, paired)).map((total) => total / columns);
  const offset = sum(means);
  const rowMeans = Array.from({ length: rows }, (_, i) => (sum(rowOf(kernel, i)) - offset) / columns);
  const centred = tabulate(rows, columns, (i, j) => kernel.data[i * columns + j] - means[j] - rowMeans[i]);
  const { values, vectors } = positiveEigen(selectRows(centred, paired));
  const rounding = 1e-13 * Math.sqrt(dot(means, means) * columns);
  if (!(values[0] > rounding))
    throw inputError`the paired rows of ${named(name)} are all equal: nothing varies`;
  const kappa = (ridge * sum(values)) / values.length;
  const scales = values.map((value) => 1 / Math.sqrt(value) / Math.sqrt(value + kappa));
  return multiply(centred, scaleColumns(vectors, scales));
}

/** The eigenvalues above 1e-10 of the largest, but no more than `most`, and their vectors. */
function positiveEigen(
  matrix: DenseMatrix,
  most: number = Infinity,
): { values: number[]; vectors: DenseMatrix } {
  const { values, vectors } = symmetricEigen(matrix);
  const kept = values.filter((value) => value > 0 && value > 1e-10 * values[0]).slice(0, most);
  return {
    values: kept,
    vectors: tabulate(vectors.rows, kept.length, (i, k) => vectors.data[i * vectors.columns + k]),
  };
}
