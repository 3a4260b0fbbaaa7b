import type { Random } from "@coot/core/internal/random";
import type { Partition } from "@coot/geometry";
import type { Known } from "../classes.ts";
import { mean } from "../numbers.ts";
import { clusteredGroupings, populationGroupings, seededGroupings } from "./groupings.ts";
import { bestEvidence, type Candidate, findCandidates } from "./matching.ts";
import type { Source } from "./source.ts";
import type { Space } from "./space.ts";
import type { Term } from "./terms.ts";
import { compare, type Proposal, prepareTrial, propose, type Trial } from "./trial.ts";

/** The part of a search that the target's labels do not change, so that it serves for any subset of them. */
export interface Scene {
  readonly source: Source;
  readonly space: Space;
  /** Whether the target's proportions may differ from the source's. */
  readonly free: boolean;
  readonly clusterings: readonly Proposal[];
  /** The clustering into populations, if those are as many as the classes and one of them is rare. */
  readonly withRare?: Proposal;
}

/** Matching takes time in the cube of the classes, and many more are usually row names or measurements given as labels. */
export const MOST_MATCHED = 100;

/** A population is rare if it has less than this share of the rows of an average one. */
const RARE = 0.25;

export function setScene(
  source: Source,
  space: Space,
  populations: Partition,
  free: boolean,
  random: Random,
): Scene {
  const count = source.proportions.length;
  if (count > MOST_MATCHED) return { source, space, free, clusterings: [] };
  const [clustered, apart] = [
    clusteredGroupings(space, source.proportions, free, random),
    free ? populationGroupings(space, populations, count, random) : [],
  ].map((groupings) => groupings.map((grouping) => propose(space, grouping)));
  const { sizes } = populations;
  const hasRare = sizes.length === count && Math.min(...sizes) < RARE * mean(sizes);
  return {
    source,
    space,
    free,
    clusterings: [...clustered, ...apart],
    withRare: hasRare ? apart[0] : undefined,
  };
}

/**
 * The likeliest answers. The source's proportions weigh against a rare population, and could have it swallow part of a
 * large one. So if the labels give each population a class of its own, no other grouping is considered.
 */
export function candidatesOf(scene: Scene, known: Known, terms: readonly Term[]): Candidate[] {
  const { source, withRare } = scene;
  const labelled = known.flatMap((label, i) =>
    label === null ? [] : [{ label, group: withRare?.groups[i] }],
  );
  const kinds = [
    labelled.map(({ label }) => label),
    labelled.map(({ group }) => group),
    labelled.map(({ label, group }) => `${label} ${group}`),
  ];
  const settled =
    withRare && kinds.every((list) => new Set<unknown>(list).size === source.proportions.length);
  return findCandidates(settled ? [prepareTrial(source, withRare, known)] : trialsOf(scene, known), terms);
}

/** Every grouping of the target, given these labels of its sampled rows. */
export function trialsOf({ source, space, free, clusterings }: Scene, known: Known): Trial[] {
  const seeded = seededGroupings(space, known, source.proportions, free).map((grouping) =>
    propose(space, grouping),
  );
  return [...seeded, ...clusterings].map((proposal) => prepareTrial(source, proposal, known));
}

/**
 * How much better the source fits the winner's groups than its decoys do, in the same search. The best of many matchings
 * fits even an unrelated table. The lead is infinite if the labels leave the geometry no choice to make.
 */
export function leadOverLuck(
  source: Source,
  candidates: readonly Candidate[],
  terms: readonly Term[],
): number {
  const { trial, evidence } = candidates.reduce((best, next) =>
    next.evidence > best.evidence ? next : best,
  );
  if (trial.unlabelled.length < 2) return Infinity;
  return (
    evidence -
    mean(source.decoys.map((geometry) => bestEvidence({ ...trial, ...compare(geometry, trial) }, terms)))
  );
}
