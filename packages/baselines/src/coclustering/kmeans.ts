import type { MatrixLike } from "@coot/core";
import { readCentred } from "./problem.ts";
import { fitEachMode, kmeansRuns } from "./runs.ts";
import type { ClusteringOptions, ClusteringResult } from "./types.ts";

/**
 * K-means on the rows of x (n × d) and, separately, on its columns. The objective is the sum over both modes of
 * Σ ‖item − mean of its cluster‖².
 *
 * This project's choices: greedy k-means++ seeding, and the best of five starts on each mode.
 */
export function kmeans(x: MatrixLike, options: ClusteringOptions): ClusteringResult {
  const problem = readCentred(x, options);
  return fitEachMode(problem, (mode, random) => kmeansRuns(problem, mode, random));
}
