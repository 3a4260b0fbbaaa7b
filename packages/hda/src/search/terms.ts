// The evidence for a matching, or its log-odds, is a weighted sum of the terms in this file's table.
import { sum } from "@coot/core/internal/matrix";
import { at, mean } from "../numbers.ts";
import type { Relation, Trait } from "./descriptors.ts";
import fitted from "./fitted.json" with { type: "json" };
import type { Comparison, Matching, Trial } from "./trial.ts";

interface Measure {
  /** `present` lists the classes that the matching gives a group with rows. */
  value(trial: Trial, matching: Matching, present: readonly number[]): number;
  /** Whether it compares the two sides' class geometries. */
  readonly geometric?: boolean;
  /** The relation that it compares, and how much that counts for the trial's tables, from 0 to 1. */
  readonly relation?: { readonly name: Relation; relevance(trial: Trial): number };
}

export interface Term extends Measure {
  readonly name: string;
  readonly weight: number;
}

/** The squared difference that sampling alone leaves in a size, or in a relation between classes of one row. A closer fit is luck. */
const NOISE = 0.01;

/** Proportions that differ by this squared Hellinger distance may as well differ by any amount. */
const MOST_HELLINGER = 0.12;

const MEASURES: Readonly<Record<keyof typeof fitted.evidence, Measure>> = {
  near: relation("near", "angles"),
  mahalanobis: relation("mahalanobis", "distances"),
  affine: relation("affine", "distances"),
  uncentred: relation("uncentred", "distances"),
  rooted: relation("rooted", "angles"),
  reach: relation("reach", "angles"),
  size: trait("size", NOISE),
  profile: trait("profile", 0.001),
  votes: { value: ({ votes }, matching) => sum(matching.map((group, c) => at(votes, c, group))) },
  proportions: { value: fitOfProportions },
  absent: { value: ({ empty, surprise }) => empty.length * surprise },
  cohesion: { value: ({ cohesion }) => cohesion },
  seeded: { value: ({ grouping }) => Number(grouping.seeded && grouping.firm) },
};

/** Each term's name, function and weight. `pnpm fit:adapt` writes the weights into fitted.json. */
export const TERMS: readonly Term[] = Object.entries(MEASURES).map(([name, measure]) => ({
  name,
  ...measure,
  weight: fitted.evidence[name as keyof typeof MEASURES],
}));

/**
 * How much better than chance a relation agrees. Angles are alike in any two descriptions that have many features, and
 * distances suit tables that have few.
 */
function relation(name: Relation, kind: "angles" | "distances"): Measure {
  const relevance = ({ breadth }: Trial): number => (kind === "angles" ? breadth : 1 - breadth);
  const value: Measure["value"] = (trial, matching, present) => {
    const comparison = trial.relations[name];
    const noise = (NOISE * matching.length) / trial.groups.length;
    const gain = gainOverChance(relationErrors(comparison, matching, present), comparison.chance, noise);
    const pairs = (present.length * (present.length - 1)) / 2;
    // Against chance, Gaussian errors have a log-likelihood ratio of half their degrees of freedom times the gain.
    return (relevance(trial) * Math.max(0, pairs - 1) * (kind === "angles" ? gain : discountLuck(gain))) / 2;
  };
  return { value, geometric: true, relation: { name, relevance } };
}

/** The same for a trait, in which sampling alone leaves a squared difference of `noise`. */
function trait(name: Trait, noise: number): Measure {
  const value: Measure["value"] = ({ traits, places, breadth }, matching, present) => {
    const { errors, chance } = traits[name];
    const own = present.map((c) => at(errors, c, places[matching[c]]));
    return ((1 - breadth) * (present.length - 1) * discountLuck(gainOverChance(own, chance, noise))) / 2;
  };
  return { value, geometric: true };
}

/** From 0 if the groups have the proportions of their classes, down to −1. */
function fitOfProportions(
  { proportions, sizes, places, groups }: Trial,
  matching: Matching,
  present: readonly number[],
): number {
  const total = sum(present.map((c) => proportions[c]));
  const squares = present.map(
    (c) => (Math.sqrt(sizes[places[matching[c]]] / groups.length) - Math.sqrt(proportions[c] / total)) ** 2,
  );
  return -Math.min(1, sum(squares) / MOST_HELLINGER);
}

/** The mean of log(chance / error) over the classes. Each has its own logarithm and a floor, so that none decides alone. */
function gainOverChance(errors: readonly number[], chance: number, noise: number): number {
  const floor = noise + chance / 20;
  return mean(errors.map((error) => Math.log((chance + floor) / (error + floor))));
}

/** The best of many matchings gains about 1 even between unrelated sides, so up to there a gain counts for little. */
function discountLuck(gain: number): number {
  return Math.max(0, gain - 1) + 0.15 * gain;
}

/** For each class a, the mean over the others b of (A_ab − B_π(a)π(b))². */
function relationErrors(
  { source, target }: Comparison,
  matching: Matching,
  classes: readonly number[],
): number[] {
  const [count, first, second] = [matching.length, source.data, target.data];
  return classes.map((a) => {
    let total = 0;
    for (const b of classes) total += (first[a * count + b] - second[matching[a] * count + matching[b]]) ** 2;
    return total / Math.max(1, classes.length - 1);
  });
}
