import type { Status } from "@coot/core";

export interface ClusteringOptions {
  /** The number of row clusters. */
  readonly rows: number;
  /** The number of column clusters. */
  readonly columns: number;
  /** The first labels: those of a k-means run on each mode (the default), or random ones. */
  readonly start?: "kmeans" | "random";
  /** Further starts. The lowest objective wins, among the runs that left no cluster empty if there are any. Default 4. */
  readonly restarts?: number;
  /** Seeds the starts. Default 0. */
  readonly seed?: number;
  /** The most sweeps in one run. Default 100, and 50 for `residualBayes`. */
  readonly maxIterations?: number;
  /**
   * Stop when a sweep moves the objective by at most this share of the data's scale. Default 1e-9, and 1e-6 for `nmf`,
   * `triNmf` and `residualBayes`.
   */
  readonly tolerance?: number;
}

/** For the methods that are defined only on entries ≥ 0. */
export interface NonNegativeOptions extends ClusteringOptions {
  /** What to do with a negative entry: throw (the default), or read it as 0. */
  readonly negatives?: "refuse" | "clip";
}

/** A cluster for each row and each column, numbered from 0. */
export interface Clusters {
  readonly rowLabels: number[];
  readonly columnLabels: number[];
  /** The number of rows with each label. A 0 means that the method did not find all the requested clusters. */
  readonly rowSizes: number[];
  /** The same for the columns. */
  readonly columnSizes: number[];
  readonly status: Status;
}

export interface ClusteringResult extends Clusters {
  /** What the method minimises: its doc comment gives the formula. */
  readonly objective: number;
  /** The number of sweeps in the best run. */
  readonly iterations: number;
  /** The objective after each of them. */
  readonly history: readonly number[];
}
