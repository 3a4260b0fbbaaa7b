import type { DenseMatrix, MatrixLike } from "@coot/core";
import { zeros } from "@coot/core/internal/matrix";
import { StoredPlan } from "@coot/core/internal/plan";
import { createRandom } from "@coot/core/internal/random";
import { joinColumns, range } from "./algebra.ts";
import { align } from "./align.ts";
import { both } from "./both.ts";
import { coverageOf } from "./coverage.ts";
import { partnerDistance } from "./evidence.ts";
import { refine } from "./joint/refine.ts";
import { featurePairsOf, gatherKnowledge } from "./knowledge/knowledge.ts";
import { matchFeatures } from "./matching/features.ts";
import { carryLabels } from "./matching/labels.ts";
import { samplePlan } from "./matching/samples.ts";
import { findUnmatched } from "./matching/unmatched.ts";
import { readProblem } from "./options.ts";
import { createSetting, orient } from "./search/search.ts";
import { suggestAnchors } from "./suggestions.ts";
import { prepare } from "./table/view.ts";
import { confirmationByKnowledge, judge } from "./trust.ts";
import type { IntegrateOptions, IntegrateProgress, IntegrateResult, Label } from "./types.ts";

/** The shares of the work at which each stage begins and ends. */
const STAGES = { preparing: [0, 0.25], searching: [0.25, 0.65], refining: [0.65, 0.8], matching: [0.8, 1] };
/** How far unmatched rows are moved along an axis of their own, beside a sphere of radius 1. */
const UNMATCHED_OFFSET = { x: 0.7, y: -0.7 };

/**
 * Puts the rows of two tables that share no columns in one space, with nothing to tune. It scales each table by its
 * kind, searches for an alignment of their clusters by Augmented Gromov-Wasserstein, and refines that into a map of
 * every row. Read `trusted` before anything else: any two tables can be laid over each other.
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
  const { tables, anchors, labels } = problem;
  const random = createRandom(problem.seed);
  const report = (stage: IntegrateProgress["stage"], share: number): void => {
    const [from, to] = STAGES[stage];
    problem.onProgress?.({ stage, done: from + share * (to - from) });
  };

  const views = both((side) => {
    report("preparing", side === "x" ? 0 : 1 / 2);
    return prepare(tables[side], problem.kinds[side], random);
  });
  const featurePairs = featurePairsOf(problem, views);
  const setting = createSetting(views, random);
  const knowledge = orient(setting, gatherKnowledge(problem, featurePairs, random));
  const aligned = align(setting, knowledge, (share) => report("searching", share));
  const embedding = refine(views, aligned.alignment, anchors, (share) => report("refining", share));

  report("matching", 0);
  const { masses } = aligned.rounds[0].consensus;
  const unmatched = findUnmatched(problem, views, knowledge.links, { embedding, masses }, random);
  const evidence = {
    ...aligned.evidence,
    // Nothing need vouch for the rows that are set apart.
    coverage: coverageOf(views, knowledge.links, unmatched),
    partnerDistance: partnerDistance(views, embedding, random),
  };
  const confirmed =
    aligned.confirmed ??
    (aligned.assumesEqualShares ? undefined : confirmationByKnowledge(evidence, knowledge));
  const { trusted, reason } = judge(evidence, knowledge, confirmed, Math.min(tables.x.rows, tables.y.rows));
  const matched = both((side) => without(tables[side].rows, unmatched[side]));
  const samples = samplePlan(embedding, matched, anchors, random);
  report("matching", 1 / 2);
  const features = matchFeatures(views, samples, featurePairs, random);
  const carried = labels.x && carryLabels(embedding, labels.x, labels.y, unmatched, random);
  const plan = new StoredPlan(samples);
  const result = {
    xEmbedding: setApart(embedding.x, unmatched.x, UNMATCHED_OFFSET.x),
    yEmbedding: setApart(embedding.y, unmatched.y, UNMATCHED_OFFSET.y),
    samples: plan,
    sampleMatches: plan.matches(),
    unmatched,
    features: new StoredPlan(features.plan),
    featureMatches: features.matches,
    featureCorrelations: features.correlations,
    featurePairs,
    ...carried,
    trusted,
    reason,
    evidence,
    suggestedAnchors: trusted
      ? []
      : suggestAnchors(views.x, aligned.rounds, new Set(anchors.map(([row]) => row)), random),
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
