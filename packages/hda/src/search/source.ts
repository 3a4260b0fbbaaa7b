import { argmax, rowOf, zeros } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { partitionOf } from "@coot/geometry";
import type { LabelledTable, PartlyLabelledTable } from "../blocks.ts";
import { classSizes } from "../classes.ts";
import { range, winners } from "../numbers.ts";
import { type ClassGeometry, describeClasses, describeDecoy } from "./descriptors.ts";
import { findPopulations } from "./populations.ts";
import { refine, spreadLabels } from "./refine.ts";
import { embed, extend } from "./space.ts";

/** All that the search needs of the source. */
export interface Source {
  readonly geometry: ClassGeometry;
  /** The geometry after its correspondence to the target has been destroyed, a few times over. */
  readonly decoys: readonly ClassGeometry[];
  readonly proportions: Float64Array;
  readonly features: number;
  /** The share of the rows in the largest population that is only a lesser part of a class. */
  readonly largestOffshoot: number;
}

const DECOYS = 3;

export function describeSource({ table, classes, batches }: LabelledTable, random: Random): Source {
  const proportions = classSizes(classes).map((size) => size / classes.length);
  const count = proportions.length;
  const space = embed({ table, known: classes, batches }, count, random);
  const partition = partitionOf(
    space.sample.map((row) => classes[row]),
    count,
  );

  const populations = findPopulations(space.points, count, random);
  const overlaps = zeros(count, populations.sizes.length);
  for (const i of range(space.sample.length)) rowOf(overlaps, partition.groups[i])[populations.groups[i]]++;
  const homes = range(count).map((c) => argmax(rowOf(overlaps, c)));
  const offshoots = populations.sizes.filter((_, population) => !homes.includes(population));
  return {
    geometry: describeClasses(space, partition),
    decoys: range(DECOYS).map(() => describeDecoy(space, partition, random)),
    proportions,
    features: table.columns,
    largestOffshoot: Math.max(0, ...offshoots) / space.sample.length,
  };
}

/** A class for every row of a partly labelled table, whose labelled rows only hint at its proportions. */
export function completeLabels(partial: PartlyLabelledTable, count: number, random: Random): number[] {
  const { known } = partial;
  if (!known.includes(null)) return known as number[];
  const space = embed(partial, count, random);
  const sampled = space.sample.map((row) => known[row]);
  const labelled = known.filter((label) => label !== null).length;
  const proportions = classSizes(known).map((size) => size / labelled);
  const { memberships } = refine(space, spreadLabels(space, sampled, count), {
    known: sampled,
    proportions,
    firmness: 0.5,
  });
  return winners(extend(space, memberships, random)).map((c, row) => known[row] ?? c);
}
