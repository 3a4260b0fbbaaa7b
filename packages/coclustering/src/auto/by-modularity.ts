import type { SparseMatrix } from "@coot/core";
import { createRandom } from "@coot/core/internal/random";
import type { Model } from "../free/model.ts";
import { spectralRows } from "../free/spectral.ts";
import { applyWeighting } from "../free/weighting.ts";
import { restartRandom } from "../restarts.ts";
import type { Evidence } from "../types.ts";
import { climb, MOST_CLUSTERS, rivalsOf } from "./candidates.ts";
import { modularity, shuffleEntries } from "./modularity.ts";

/** Modularity levels off rather than falls, so the score is modularity / g^this: twice the clusters must gain 7 %. */
const PARSIMONY = 0.1;
/** The best score must be this many times the highest of this many shuffled tables. */
const ABOVE_CHANCE = 1.1;
const SHUFFLES = 3;

/**
 * The number of row clusters for the spectral search. ICL would not do: no block model fits text, so it keeps rising.
 * The answer is 1 if shuffling the entries leaves clusters that are nearly as good.
 */
export function chooseByModularity(
  { x, weighting }: Model,
  seed: number,
): { rows: number; evidence: Evidence } {
  const scoreOf = (table: SparseMatrix, clusters: number): number => {
    const rows = spectralRows(table, clusters, restartRandom(seed, 0));
    return modularity(applyWeighting(table, weighting, "kl"), rows) / clusters ** PARSIMONY;
  };
  const scores = new Map([[1, 0]]);
  let best = { clusters: 1, score: 0 };
  const attempt = (clusters: number): boolean => {
    const score = scores.get(clusters) ?? scoreOf(x, clusters);
    scores.set(clusters, score);
    if (score > best.score) best = { clusters, score };
    return best.clusters === clusters;
  };
  climb(x.rows, attempt);
  for (let count = 0; count < scores.size; ) {
    count = scores.size;
    for (const rival of rivalsOf(best.clusters, x.rows)) attempt(rival);
  }

  const random = createRandom(seed);
  const shuffled = Array.from({ length: SHUFFLES }, () => scoreOf(shuffleEntries(x, random), best.clusters));
  const threshold = ABOVE_CHANCE * Math.max(...shuffled);
  const rows = best.score > threshold ? best.clusters : 1;
  const candidates = [...scores]
    .map(([clusters, score]) => ({ clusters, score }))
    .sort((a, b) => a.clusters - b.clusters);
  const atLimit = rows === MOST_CLUSTERS && x.rows > MOST_CLUSTERS;
  return { rows, evidence: { criterion: "modularity", candidates, threshold, atLimit } };
}
