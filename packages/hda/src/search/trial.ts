import type { DenseMatrix, SparseMatrix } from "@coot/core";
import { dot, mapEntries, rowOf, squaredDistances, tabulate, zeros } from "@coot/core/internal/matrix";
import { inverse, type Partition, partitionOf } from "@coot/geometry";
import type { Known } from "../classes.ts";
import { at, byName, mean, range, winners } from "../numbers.ts";
import {
  type ClassGeometry,
  describeClasses,
  offDiagonal,
  RELATIONS,
  type Relation,
  TRAITS,
  type Trait,
} from "./descriptors.ts";
import type { Grouping } from "./groupings.ts";
import type { Source } from "./source.ts";
import type { Space } from "./space.ts";

/** The group of each class. A class that is matched with an empty group is absent from the target. */
export type Matching = readonly number[];

/** A grouping of the target, with all that can be said of it without the source or the labels. */
export interface Proposal {
  readonly grouping: Grouping;
  /** Each row's likeliest group, and the groups that are no row's. */
  readonly groups: readonly number[];
  readonly empty: readonly number[];
  /** Each group's place among those that have rows, or −1. `sizes` and `geometry` have only these. */
  readonly places: readonly number[];
  readonly sizes: Float64Array;
  readonly geometry: ClassGeometry;
  readonly features: number;
  readonly cohesion: number;
}

/** One relation on the two sides. The target's has zeros for the empty groups. */
export interface Comparison {
  readonly source: DenseMatrix;
  readonly target: DenseMatrix;
  /** The mean squared difference to expect of a random matching. */
  readonly chance: number;
}

/** A proposal set beside the source and the labels: all that is needed to judge its matchings. */
export interface Trial extends Proposal {
  readonly proportions: Float64Array;
  /** The classes without a labelled row. */
  readonly unlabelled: readonly number[];
  /** How odd it is that such a class has none. The more rows are labelled, the likelier it is to be absent. */
  readonly surprise: number;
  /** The classes that a matching may move. A group that grew from a class's labelled rows stays with that class. */
  readonly movable: readonly number[];
  /** Near 0 if either table has few features, and near 1 if both have many. */
  readonly breadth: number;
  readonly relations: Readonly<Record<Relation, Comparison>>;
  /** Classes x places: the mean squared difference in each trait, and the mean of that over all pairs. */
  readonly traits: Readonly<Record<Trait, { readonly errors: DenseMatrix; readonly chance: number }>>;
  /** Classes x groups: the log-likelihood of a class's labelled rows, if it is that group. */
  readonly votes: DenseMatrix;
}

/** The chance that a labelled row lies in another group than its class's. */
const STRAY = 0.1;

/** With this many features on the narrower side, the breadth is a half. */
const HALFWAY = 200;

export function propose(space: Space, grouping: Grouping): Proposal {
  const count = grouping.memberships.columns;
  const groups = winners(grouping.memberships);
  const filled = range(count).filter((group) => groups.includes(group));
  const places = range(count).map((group) => filled.indexOf(group));
  const partition = partitionOf(
    groups.map((group) => places[group]),
    filled.length,
  );
  return {
    grouping,
    groups,
    empty: range(count).filter((group) => places[group] < 0),
    places,
    sizes: partition.sizes,
    geometry: describeClasses(space, partition),
    features: space.table.columns,
    cohesion: cohesionOf(space.walk, partition),
  };
}

export function prepareTrial(source: Source, proposal: Proposal, known: Known): Trial {
  const classes = range(source.proportions.length);
  const unlabelled = classes.filter((c) => !known.includes(c));
  return {
    ...proposal,
    proportions: source.proportions,
    unlabelled,
    surprise: Math.log1p(known.filter((label) => label !== null).length) * inverse(unlabelled.length),
    movable: proposal.grouping.seeded ? unlabelled : classes,
    breadth: 1 / (1 + HALFWAY / Math.min(source.features, proposal.features)),
    ...compare(source.geometry, proposal),
    votes: countVotes(proposal, known),
  };
}

/** Sets the geometry of the source's classes beside that of a proposal's groups. */
export function compare(
  source: ClassGeometry,
  { geometry, places }: Proposal,
): Pick<Trial, "relations" | "traits"> {
  return {
    relations: byName(RELATIONS, (name) => compareRelation(source[name], geometry[name], places)),
    traits: byName(TRAITS, (name) => {
      const errors = mapEntries(
        squaredDistances(source[name], geometry[name]),
        (square) => square / geometry[name].columns,
      );
      return { errors, chance: mean(errors.data) };
    }),
  };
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

/** A class with a labelled row is hardly absent, so an empty group counts twice against it. */
function countVotes({ grouping: { surroundings }, places }: Proposal, known: Known): DenseMatrix {
  const count = surroundings.columns;
  const votes = zeros(count, count);
  known.forEach((label, row) => {
    if (label === null) return;
    for (const [group, share] of rowOf(surroundings, row).entries())
      votes.data[label * count + group] +=
        (places[group] < 0 ? 2 : 1) * Math.log(STRAY / count + (1 - STRAY) * share);
  });
  return votes;
}
