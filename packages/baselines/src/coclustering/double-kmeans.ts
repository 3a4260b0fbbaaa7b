import type { MatrixLike } from "@coot/core";
import { dot } from "@coot/core/internal/matrix";
import { alternate, type BlockCriterion } from "./alternate.ts";
import { type Blocks, explained, nearestMeans } from "./blocks.ts";
import { readCentred } from "./problem.ts";
import { fitJointly } from "./runs.ts";
import type { ClusteringOptions, ClusteringResult } from "./types.ts";

/**
 * Double k-means (Vichi 2001). Minimises Σ_ij (x_ij − μ[z_i, w_j])² over the row labels z, the column labels w and
 * the block means μ.
 *
 * This project's choices: the best of five k-means starts. The updates were not checked against the original paper.
 */
export function doubleKmeans(x: MatrixLike, options: ClusteringOptions): ClusteringResult {
  const problem = readCentred(x, options);
  const total = dot(problem.rows.x.data, problem.rows.x.data);
  const criterion: BlockCriterion = {
    assign: nearestMeans,
    objective: (blocks: Blocks): number => Math.max(0, total - explained(blocks)),
    scale: total,
  };
  return fitJointly(problem, (start) => alternate(problem, start, criterion));
}
