import type { DenseMatrix, MatrixLike, Status } from "@coot/core";
import type { DescentProgress, OnIteration } from "@coot/core/internal/progress";

export type CoclusterMethod = "coot-free" | "coot";
export type CoclusterLoss = "squared" | "kl";
export type CoclusterSearch = "descent" | "spectral";
export type Weighting = "none" | "unit-rows" | "tf-idf";

/** An option of the other method is an error, and so is asking for more clusters than there are rows or columns. */
export interface CoclusterOptions {
  /** The number of row clusters. `"auto"` chooses it, up to 40, and the result has the `evidence`. */
  readonly rows: number | "auto";
  /** The number of column clusters, or `"auto"`. */
  readonly columns: number | "auto";
  /** `"coot-free"` (the default) learns the clusters' weights; `"coot"`, the paper's method, holds them equal. */
  readonly method?: CoclusterMethod;
  /** Default 0. */
  readonly seed?: number;
  /**
   * Further runs from other starts; the lowest objective wins. By default `"coot"` and the `"spectral"` search make none.
   * The `"descent"` makes up to 29: on more than 10,000 entries it stops once four runs have reached the lowest objective,
   * and under `"kl"` it makes fewer on more than 100,000 non-zero entries.
   */
  readonly restarts?: number;
  /** The most rounds (updates of plans and summary) in one run. Default 1,000 for `"coot-free"` and 100 for `"coot"`. */
  readonly maxIterations?: number;
  /** Called after each round. Return `false` to stop, and get the best run so far. */
  readonly onIteration?: OnIteration<DescentProgress>;

  /**
   * `"squared"` suits measurements. `"kl"`, for `"coot-free"` only, suits counts: it compares the profiles of rows and
   * of columns, whatever their totals. The default is `"squared"`, except that `"coot-free"` takes `"kl"` for a matrix
   * with no negative entry and more than 90 % zeros, and for counts with uneven totals. Under `"kl"`, rows or columns of
   * zeros have no profile: they join the largest cluster, or a spare one if there is one.
   */
  readonly loss?: CoclusterLoss;
  /**
   * For `"coot-free"`: how x is rescaled first. `"unit-rows"` gives each row a length of 1 (a sum of 1 under `"kl"`);
   * `"tf-idf"` first multiplies column j, which n_j rows use, by 1 + log((1 + n) / (1 + n_j)). Default `"tf-idf"` with the
   * `"kl"` loss, and `"none"` otherwise.
   */
  readonly weighting?: Weighting;
  /**
   * For `"coot-free"`: how the clusters are found. `"descent"` moves rows and columns until the value is at a local
   * optimum. `"spectral"`, for the `"kl"` loss, clusters the rows in a way that rare columns cannot mislead, and descends
   * on the columns alone. It is the default with `"kl"` and `"tf-idf"` on more than 80 % zeros.
   */
  readonly search?: CoclusterSearch;
  /**
   * For `"coot-free"` and a sparse x: what an entry that is not stored means. The default, `"zero"`, suits counts.
   * `"missing"` suits ratings: the squared loss, the value and the summary are then taken over the stored entries alone.
   */
  readonly absent?: "zero" | "missing";

  /**
   * For `"coot"`: the weight of each plan's entropy, in the loss's units, between the rows (samples) and between the
   * columns (features); a number sets both, and 0 is exact. The default is 1 % of x's variance, or 0 if that leaves a
   * cluster empty.
   */
  readonly epsilon?: number | { readonly samples?: number; readonly features?: number };
  /**
   * For `"coot"`: the first summary. `"scaled"` (the default) draws normal values with x's mean and spread;
   * `"standard-normal"` is the paper's start; `"random-plans"` also starts the first round from random plans, as in its
   * initialisation study. A matrix is the summary itself. Restarts always take a scaled summary and random plans.
   */
  readonly start?: "scaled" | "standard-normal" | "random-plans" | MatrixLike;
  /** For `"coot"`: the most sweeps in one round. Default 100. */
  readonly maxSweeps?: number;
  /** For `"coot"`: stop when the value moves by at most this share of x's variance. Default 1e-7. */
  readonly tolerance?: number;
  /** For `"coot"`: the same bound in the value's own units. It replaces `tolerance`. */
  readonly absoluteTolerance?: number;
}

/** A cluster for each row and each column of a matrix, numbered from 0: by `"coot-free"`, in order of first appearance. */
export interface Coclustering {
  readonly rowLabels: number[];
  readonly columnLabels: number[];
}

export interface CoclusterResult extends Coclustering {
  /**
   * One entry per pair of row cluster and column cluster: the mean of x over that block, in x's own units. It is NaN for
   * a block whose entries are all missing.
   */
  readonly summary: DenseMatrix;
  /** The number of rows with each label. Never 0 for `"coot-free"`. */
  readonly rowSizes: number[];
  /** The number of columns with each label. Never 0 for `"coot-free"`. */
  readonly columnSizes: number[];
  /** The transport cost alone: see `cocluster` for the formula. */
  readonly value: number;
  /** The value plus the plans' entropy terms, if any. */
  readonly objective: number;
  readonly status: Status;
  /** The number of rounds in the best run. */
  readonly iterations: number;
  /** The value after each of those rounds. */
  readonly history: readonly number[];
  /** The number of sweeps (updates of both plans) over all those rounds. */
  readonly sweeps: number;
  /** The method, loss, weighting and search that were used. */
  readonly method: CoclusterMethod;
  readonly loss: CoclusterLoss;
  readonly weighting: Weighting;
  readonly search: CoclusterSearch;
  /** The epsilon that was used on each side: 0 for exact plans. */
  readonly epsilon: { readonly samples: number; readonly features: number };
  /** For each side that was `"auto"`. The numbers chosen are the summary's `rows` and `columns`. */
  readonly evidence?: { readonly rows?: Evidence; readonly columns?: Evidence };
}

/** Why `"auto"` chose a side's number of clusters. */
export interface Evidence {
  /**
   * `"icl"`: the integrated classification likelihood of a block model, in nats, less that of the chosen number.
   * `"modularity"`: bipartite modularity / g^0.1, for the rows under the `"spectral"` search.
   */
  readonly criterion: "icl" | "modularity";
  /** The numbers that were tried, in rising order, with the other side as chosen. The highest score wins. */
  readonly candidates: readonly { readonly clusters: number; readonly score: number }[];
  /** For `"modularity"`: 1.1 times the score of shuffled copies of x. Unless the best is above it, one cluster is chosen. */
  readonly threshold?: number;
  /** Whether the choice is the most that `"auto"` tries, so that the data may have no natural number of clusters. */
  readonly atLimit: boolean;
}

/** What a method finds. */
export type Fit = Omit<CoclusterResult, "rowSizes" | "columnSizes" | "method" | "evidence">;
