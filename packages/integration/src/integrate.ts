import type { DenseMatrix, MatrixLike } from "@coot/core";
import { zeros } from "@coot/core/internal/matrix";
import { StoredPlan } from "@coot/core/internal/plan";
import { createRandom } from "@coot/core/internal/random";
import { constantColumns, range } from "@coot/geometry/internal";
import { both, joinColumns } from "@coot/linked/internal";
import { byLinks, populationsOf, solveLinks } from "./by-links.ts";
import { bySearch } from "./by-search.ts";
import { matchFeatures } from "./matching/features.ts";
import { samplePlan } from "./matching/samples.ts";
import { readProblem } from "./options.ts";
import type { Route } from "./route.ts";
import { suggestAnchors } from "./suggestions.ts";
import { prepare } from "./table/view.ts";
import type { IntegrateOptions, IntegrateProgress, IntegrateResult, Label } from "./types.ts";

/** Each counts as an equal share of the work. */
const STAGES = ["preparing", "searching", "refining", "matching"] as const;
/** How far unmatched rows are moved along an axis of their own, beside a sphere of radius 1. */
const UNMATCHED_OFFSET = 0.7;

/**
 * Puts the rows of two tables in one space, with nothing to tune. If some columns are linked, by name or by
 * `featurePairs`, fused and unbalanced COOT aligns the tables through them. Otherwise Augmented Gromov-Wasserstein searches
 * for an alignment of their clusters. Read `trusted` before anything else: any two tables can be laid over each other.
 *
 * @param x - n x d: one row for each individual, such as a cell. Dense or sparse.
 * @param y - n' x d'.
 * @throws InputError if an argument is unusable.
 */
export function integrate<L extends Label = Label>(
  x: MatrixLike,
  y: MatrixLike,
  options: IntegrateOptions<L> = {},
): IntegrateResult<L> {
  const problem = readProblem(x, y, options);
  const { tables, anchors, batches } = problem;
  const random = createRandom(problem.seed);
  let done = 0;
  const report = (stage: IntegrateProgress["stage"], share: number): void => {
    done = Math.max(done, (STAGES.indexOf(stage) + share) / STAGES.length);
    problem.onProgress?.({ stage, done });
  };

  report("preparing", 0);
  const linked = solveLinks(problem);
  const populations = linked.alignment && populationsOf(linked.alignment);
  const views = both((side) => {
    report("preparing", side === "x" ? 1 / 3 : 2 / 3);
    return prepare(
      tables[side],
      problem.kinds[side],
      { batches: batches[side], populations: populations?.[side] },
      random,
    );
  });
  const start = { problem, views, random, report };
  // Links that are too few or too weak give way to a search, but only if that one can be trusted.
  const searched = linked.alignment?.trusted ? undefined : bySearch(start);
  const { embedding, rivals, ...route } =
    linked.alignment && !searched?.trusted
      ? byLinks(start, linked, linked.alignment)
      : (searched as Route<L>);
  const { unmatched, links, trusted } = route;

  report("matching", 0);
  const matched = both((side) => without(tables[side].rows, unmatched[side]));
  const samples = samplePlan(embedding, matched, anchors, random);
  report("matching", 1 / 2);
  const features = matchFeatures(views, samples, links, random);

  const plan = new StoredPlan(samples);
  const result = {
    ...route,
    xEmbedding: setApart(embedding.x, unmatched.x, UNMATCHED_OFFSET),
    yEmbedding: setApart(embedding.y, unmatched.y, -UNMATCHED_OFFSET),
    samples: plan,
    sampleMatches: plan.matches(),
    features: new StoredPlan(features.plan),
    featureMatches: features.matches,
    featureCorrelations: features.correlations,
    featurePairs: links,
    contradictedLinks: linked.contradicted,
    wildRows: problem.wild,
    constantColumns: both((side) => constantColumns(tables[side])),
    suggestedAnchors: trusted
      ? []
      : suggestAnchors(views.x, rivals, new Set(anchors.map(([row]) => row)), random),
    preparation: both((side) => views[side].preparation),
  };
  report("matching", 1);
  return result;
}

function without(count: number, rows: readonly number[]): number[] {
  const excluded = new Set(rows);
  return range(count).filter((row) => !excluded.has(row));
}

/** Adds an axis on which only the unmatched rows are not 0, so that no picture shows them among the other table's. */
function setApart(embedding: DenseMatrix, unmatched: readonly number[], offset: number): DenseMatrix {
  const axis = zeros(embedding.rows, 1);
  for (const row of unmatched) axis.data[row] = offset;
  return joinColumns(embedding, axis);
}
