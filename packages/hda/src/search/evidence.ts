import type { DenseMatrix, SparseMatrix } from "@coot/core";
import { dot, mapEntries, rowOf, squaredDistances, sum, tabulate, zeros } from "@coot/core/internal/matrix";
import { inverse, type Partition, partitionOf } from "@coot/geometry";
import type { Known } from "../classes.ts";
import { at, mean, range, winners } from "../numbers.ts";
import {
  type ClassGeometry,
  describeClasses,
  offDiagonal,
  RELATIONS,
  TRAITS,
  whitenWithin,
} from "./descriptors.ts";
import type { Grouping } from "./groupings.ts";
import type { Space } from "./space.ts";

/** A matching's evidence, or log-odds, is a weighted sum of these terms. The first ones compare the class geometries. */
export const GEOMETRY_TERMS = [...RELATIONS, ...TRAITS] as const;
export const TERMS = [
  ...GEOMETRY_TERMS,
  "votes",
  "proportions",
  "unlabelled",
  "absent",
  "cohesion",
  "volume",
  "seeded",
] as const;

/** The group of each class. A class that is matched with an empty group is absent from the target. */
export type Matching = readonly number[];

export interface Source {
  readonly geometry: ClassGeometry;
  readonly proportions: Float64Array;
  readonly features: number;
}

/** One relation on the two sides. The target's has zeros for the empty groups. */
export interface Comparison {
  readonly source: DenseMatrix;
  readonly target: DenseMatrix;
  /** The mean squared difference to expect of a random matching. */
  readonly chance: number;
}

/** A grouping, with all that is needed to judge its matchings. */
export interface Trial {
  readonly grouping: Grouping;
  /** Each row's likeliest group, and the groups that are no row's. */
  readonly groups: readonly number[];
  readonly empty: readonly number[];
  /** The classes that a matching may move. A group that grew from a class's labelled rows stays with that class. */
  readonly movable: readonly number[];
  /** Each counts by its relevance to tables of this many features, from 0 to 1. */
  readonly relations: readonly (Comparison & { readonly relevance: number })[];
  /** Classes x groups: the log-likelihood of a class's labelled rows, if it is that group. */
  readonly votes: DenseMatrix;
  readonly cohesion: number;
  /** The value of each of `TERMS`. */
  terms(matching: Matching): number[];
}

/** The chance that a labelled row lies in another group than its class's. */
const STRAY = 0.1;

/** The squared difference that sampling alone leaves in a descriptor, so that a closer fit is luck. A relation's is for classes of one row. */
const NOISE = { relation: 0.01, size: 0.01, spread: 0.005, profile: 0.001 };

/** The descriptors that suit tables of many features, whose angles are alike in any two descriptions. The others suit few. */
const ANGULAR: readonly string[] = ["near", "far", "rooted", "reach"];

/** With this many features on the narrower side, the two kinds of descriptor count alike. */
const HALFWAY = 200;

export function prepareTrial(source: Source, space: Space, known: Known, grouping: Grouping): Trial {
  const count = source.proportions.length;
  const groups = winners(grouping.memberships);
  const filled = range(count).filter((group) => groups.includes(group));
  const places = range(count).map((group) => filled.indexOf(group));
  const partition = partitionOf(
    groups.map((group) => places[group]),
    filled.length,
  );
  const geometry = describeClasses(space, partition);
  const breadth = 1 / (1 + HALFWAY / Math.min(source.features, space.table.columns));
  const relations = RELATIONS.map((name) => ({
    ...compareRelation(source.geometry[name], geometry[name], places),
    relevance: ANGULAR.includes(name) ? breadth : 1 - breadth,
  }));
  const traits = TRAITS.map((name) => {
    const errors = mapEntries(
      squaredDistances(source.geometry[name], geometry[name]),
      (square) => square / geometry[name].columns,
    );
    return { errors, chance: mean(errors.data), noise: NOISE[name] };
  });
  const votes = countVotes(grouping, known);
  const unlabelled = range(count).filter((c) => !known.includes(c));
  const surprise = Math.log1p(known.filter((label) => label !== null).length) * inverse(unlabelled.length);
  const cohesion = cohesionOf(space.walk, partition);
  // Minus half the log-determinant of the scatter within the groups, for each class.
  const white = whitenWithin(space.points, partition, 0.05);
  const volume = sum(range(white.rows).map((k) => Math.log(at(white, k, k)))) / count;

  const terms = (matching: Matching): number[] => {
    const classes = range(count).filter((c) => places[matching[c]] >= 0);
    const pairs = (classes.length * (classes.length - 1)) / 2;
    const total = sum(classes.map((c) => source.proportions[c]));
    const hellinger = classes.map(
      (c) =>
        (Math.sqrt(partition.sizes[places[matching[c]]] / groups.length) -
          Math.sqrt(source.proportions[c] / total)) **
        2,
    );
    return [
      // Against chance, Gaussian errors have a log-likelihood ratio of half their degrees of freedom times the gain.
      ...relations.map((relation, k) => {
        const noise = (NOISE.relation * count) / groups.length;
        const gain = gainOverChance(relationErrors(relation, matching, classes), relation.chance, noise);
        const counted = ANGULAR.includes(RELATIONS[k]) ? gain : discountLuck(gain);
        return (relation.relevance * Math.max(0, pairs - 1) * counted) / 2;
      }),
      ...traits.map(({ errors, chance, noise }) => {
        const own = classes.map((c) => at(errors, c, places[matching[c]]));
        return ((1 - breadth) * (classes.length - 1) * discountLuck(gainOverChance(own, chance, noise))) / 2;
      }),
      sum(matching.map((group, c) => at(votes, c, group))),
      // Proportions that differ at all may differ by any amount, so the penalty has a limit.
      -10 * Math.min(0.12, sum(hellinger)),
      // The more rows are labelled, the less likely it is that a class is present and has none of them.
      -surprise * unlabelled.filter((c) => places[matching[c]] >= 0).length,
      count - filled.length,
      cohesion,
      volume,
      Number(grouping.seeded && grouping.firm),
    ];
  };
  const empty = range(count).filter((group) => places[group] < 0);
  return {
    grouping,
    groups,
    empty,
    movable: grouping.seeded ? unlabelled : range(count),
    relations,
    votes,
    cohesion,
    terms,
  };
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

/** The two sides may differ in contrast, so the tables are brought to one deviation, as far as they have entries to spare. */
function compareRelation(first: DenseMatrix, second: DenseMatrix, places: readonly number[]): Comparison {
  const [x, y] = [first, second].map(offDiagonal);
  const power = Math.max(0, 1 - 6 * inverse(second.rows * (second.rows - 1)));
  const [a, b] = [x, y].map(
    ({ deviation }) => (Math.sqrt(x.deviation * y.deviation) * inverse(deviation)) ** power,
  );
  return {
    source: mapEntries(x.centred, (entry) => a * entry),
    target: tabulate(first.rows, first.rows, (g, h) =>
      places[g] < 0 || places[h] < 0 ? 0 : b * at(y.centred, places[g], places[h]),
    ),
    chance: (a * x.deviation) ** 2 + (b * y.deviation) ** 2,
  };
}

/** Minus the log of the chance that a step of the walk leaves its group, relative to random groups of these sizes. */
function cohesionOf(
  { rows, rowStarts, columnIndices, values }: SparseMatrix,
  { groups, sizes }: Partition,
): number {
  let leaving = 0;
  for (let i = 0; i < rows; i++)
    for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++)
      if (groups[columnIndices[k]] !== groups[i]) leaving += values[k];
  return sizes.length === 1 ? 0 : -Math.log(leaving / (rows - dot(sizes, sizes) / rows) + 0.02);
}

function countVotes({ surroundings }: Grouping, known: Known): DenseMatrix {
  const count = surroundings.columns;
  const votes = zeros(count, count);
  known.forEach((label, row) => {
    if (label === null) return;
    for (const [group, share] of rowOf(surroundings, row).entries())
      votes.data[label * count + group] += Math.log(STRAY / count + (1 - STRAY) * share);
  });
  return votes;
}
