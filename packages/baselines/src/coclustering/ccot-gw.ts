import { type DenseMatrix, type MatrixLike, type SinkhornResult, type Status, sinkhorn } from "@coot/core";
import { checkOptions, readMatrix } from "@coot/core/internal/checks";
import {
  dot,
  mapEntries,
  multiply,
  squaredDistances,
  sum,
  tabulate,
  transpose,
} from "@coot/core/internal/matrix";
import { columnSums, crossProduct, distanceBetween } from "../arrays.ts";
import { outOfIterations, worstStatus } from "../iterate.ts";
import { type CcotGwOptions, readStaircaseOptions, toClusters } from "./ccot.ts";
import { cutStaircase } from "./jumps.ts";
import type { Clusters } from "./types.ts";

const ROUNDS = 10;
const STEPS = 100;
/** The relative change, in Frobenius norm, at which the barycentre or a coupling has settled. */
const TOLERANCE = 1e-4;

/**
 * CCOT-GW (Laclau et al. 2017). Gaussian kernels between the rows and between the columns of x are both coupled with
 * their entropic Gromov-Wasserstein barycentre B, by T ← Sinkhorn(−K T B, ε). Each coupling's scaling vector on the
 * kernel's side, sorted, is a staircase whose steps are the clusters. Nothing is random. Time grows as the cube of the
 * number of rows.
 *
 * Partly a reconstruction. This project's choices: the kernel exp(−distance² / 2h²), with the authors' bandwidth h, the
 * mean distance; relative stop rules; no final step at ε = 0; steps are cut by exact one-dimensional k-means if their
 * number is given, and otherwise by a rule on the gaps, in place of the original multiscale jump detection.
 */
export function ccotGw(input: MatrixLike, options: CcotGwOptions = {}): Clusters {
  checkOptions("options", options, ["rows", "columns", "epsilon"]);
  const x = readMatrix("x", input);
  const { rows, columns, epsilon } = readStaircaseOptions(x, options);
  const { couplings, status } = coupleWithBarycentre([x, transpose(x)].map(gaussianKernel), epsilon);
  const steps = [rows, columns].map((count, k) =>
    cutStaircase(
      couplings[k].potentials.rows.map((f) => f / epsilon),
      count,
    ),
  );
  return toClusters(steps, status);
}

function gaussianKernel(points: DenseMatrix): DenseMatrix {
  const distances = squaredDistances(points);
  const bandwidth = sum(distances.data.map(Math.sqrt)) / distances.data.length || 1;
  return mapEntries(distances, (distance) => Math.exp(-distance / (2 * bandwidth ** 2)));
}

/** Alternates the couplings and B ← mean of T'KT ⊘ pp', from B = the first kernel. */
function coupleWithBarycentre(
  kernels: DenseMatrix[],
  epsilon: number,
): { couplings: SinkhornResult[]; status: Status } {
  let barycentre = kernels[0];
  for (let round = 1; ; round++) {
    const couplings = kernels.map((kernel) => couple(kernel, barycentre, epsilon));
    const [first, second] = couplings.map(({ plan }, k) => {
      const dense = plan.toMatrix();
      return crossProduct(dense, multiply(kernels[k], dense));
    });
    const next = mapEntries(first, (value, p) => ((value + second.data[p]) * first.data.length) / 2);
    const residual = relativeChange(barycentre, next);
    barycentre = next;
    if (residual <= TOLERANCE)
      return { couplings, status: worstStatus(couplings.map(({ status }) => status)) };
    if (round === ROUNDS) return { couplings, status: outOfIterations("barycentre", residual) };
  }
}

/** The entropic Gromov-Wasserstein iteration from the product plan, written out because its scalings are the answer. */
function couple(kernel: DenseMatrix, barycentre: DenseMatrix, epsilon: number): SinkhornResult {
  const entries = kernel.rows * barycentre.rows;
  const [left, right] = [kernel, barycentre].map(columnSums);
  let plan = tabulate(kernel.rows, barycentre.rows, () => 1 / entries);
  let cost = tabulate(kernel.rows, barycentre.rows, (i, j) => (-left[i] * right[j]) / entries);
  let result: SinkhornResult | undefined;
  for (let step = 1; ; step++) {
    result = sinkhorn(cost, { epsilon, start: result });
    const next = result.plan.toMatrix();
    const residual = relativeChange(plan, next);
    plan = next;
    if (residual <= TOLERANCE) return result;
    if (step === STEPS) return { ...result, status: outOfIterations("descent", residual) };
    cost = mapEntries(multiply(multiply(kernel, plan), barycentre), (value) => -value);
  }
}

function relativeChange(before: DenseMatrix, after: DenseMatrix): number {
  return distanceBetween(before, after) / Math.sqrt(dot(after.data, after.data));
}
