import type { SparseMatrix } from "@coot/core";
import { denseToSparse, dot, sum } from "@coot/core/internal/matrix";
import { inverse } from "@coot/geometry";
import { columnTotals, rowTotals } from "@coot/geometry/internal";
import { type Blocks, blockSizes, blockSums, type Clusters } from "../blocks.ts";
import { asDistribution, mutualInformation } from "../free/kl.ts";
import { xlogx } from "../free/log-sums.ts";
import type { Model } from "../free/model.ts";
import { centreStored, observedBlocks } from "../free/observed.ts";
import { blockSquaredErrors, centre } from "../free/squared.ts";

/**
 * The terms of the integrated classification likelihood (ICL) of a latent block model. In nats, and up to a constant,
 * ICL = −misfit / dispersion − penalty.
 */
export interface IclTerms {
  readonly misfit: number;
  /** The noise's variance as a multiple of the one that `misfit` assumes. */
  readonly dispersion: number;
  readonly penalty: number;
}

/** The least variance, for data scaled to about 1, so that an exact fit has a finite score. */
const LEAST_NOISE = 1e-12;

/**
 * Normal noise of one variance around each block's mean: the misfit is (n d / 2) log(variance). The dispersion is above 1
 * if the blocks' variances differ, which keeps the noisiest blocks from being split for their noise alone.
 */
export function normalIcl(x: SparseMatrix, absent: Model["absent"] = "zero"): (blocks: Blocks) => IclTerms {
  const missing = absent === "missing";
  const centred = missing ? centreStored(x) : centre(x);
  const entries = missing ? x.values.length : x.rows * x.columns;
  const scale = sumOfSquares(centred.values) / entries || 1;
  return ({ rows, columns }: Blocks): IclTerms => {
    const blocks = missing
      ? observedBlocks(centred, rows, columns)
      : { counts: blockSizes(rows, columns), errors: blockSquaredErrors(centred, rows, columns) };
    const errors = blocks.errors.map((error) => error / scale);
    const variances = blocks.counts.map((size, block) => errors[block] / Math.max(1, size - 1));
    const pooled = Math.max(LEAST_NOISE, sum(errors) / Math.max(1, entries - errors.length));
    const weighted = dot(errors, variances) * inverse(sum(errors));
    return {
      misfit: (entries * Math.log(pooled)) / 2,
      dispersion: Math.max(1, weighted / pooled),
      penalty: penalty({ rows, columns }, entries),
    };
  };
}

/**
 * Poisson counts with means e_ij = r_i c_j δ_kl, for row totals r, column totals c and one δ for each block. The
 * dispersion is Σ (x_ij − e_ij)² over what Poisson noise would give, so units and overdispersion make no clusters.
 */
export function poissonIcl(x: SparseMatrix): (blocks: Blocks) => IclTerms {
  const p = asDistribution(x);
  const { rowStarts, columnIndices, values } = p;
  const information = mutualInformation(p);
  const [r, c] = [rowTotals(p), columnTotals(p)];
  // Whole numbers are taken to be at least as noisy as Poisson counts.
  const least = x.values.every(Number.isInteger) ? 1 / Math.max(1, sum(x.values)) : LEAST_NOISE;
  // Fitting the totals takes up some of the noise.
  const unfitted = Math.max(LEAST_NOISE, (1 - sumOfSquares(r)) * (1 - sumOfSquares(c)));
  return ({ rows, columns }: Blocks): IclTerms => {
    const blocks = blockSums(p, rows, columns);
    const [heights, widths] = [sumByCluster(r, rows), sumByCluster(c, columns)];
    const [rowSquares, columnSquares] = [
      sumByCluster(r.map(square), rows),
      sumByCluster(c.map(square), columns),
    ];
    let squares = 0;
    const factors = blocks.data.map((mass, block) => {
      const [k, l] = [Math.floor(block / columns.sizes.length), block % columns.sizes.length];
      const factor = mass > 0 ? mass / heights[k] / widths[l] : 0;
      squares += factor * factor * rowSquares[k] * columnSquares[l];
      return factor;
    });
    // So far `squares` is Σ e², as if every entry were 0.
    for (let i = 0; i < p.rows; i++) {
      for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++) {
        const j = columnIndices[k];
        const expected = r[i] * c[j] * factors[rows.groups[i] * columns.sizes.length + columns.groups[j]];
        squares += values[k] * (values[k] - 2 * expected);
      }
    }
    return {
      misfit: Math.max(0, information - mutualInformation(denseToSparse(blocks))),
      dispersion: Math.max(least, squares / unfitted),
      penalty: penalty({ rows, columns }, x.rows * x.columns),
    };
  };
}

/** The cost of stating the labels of both sides and the g m block parameters. */
function penalty({ rows, columns }: Blocks, entries: number): number {
  return (
    labelCost(rows) + labelCost(columns) + (rows.sizes.length * columns.sizes.length * Math.log(entries)) / 2
  );
}

/** n H(the clusters' shares) + (g − 1) log(n) / 2. */
function labelCost(partition: Clusters): number {
  const count = partition.groups.length;
  return (
    xlogx(count) - sum(partition.sizes.map(xlogx)) + ((partition.sizes.length - 1) * Math.log(count)) / 2
  );
}

function sumByCluster(values: Float64Array, { groups, sizes }: Clusters): Float64Array {
  const sums = new Float64Array(sizes.length);
  for (let i = 0; i < values.length; i++) sums[groups[i]] += values[i];
  return sums;
}

function square(value: number): number {
  return value * value;
}

function sumOfSquares(values: Float64Array): number {
  return dot(values, values);
}
