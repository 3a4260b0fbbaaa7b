import type { InputError } from "@coot/core";
import { inputError, named } from "@coot/core/internal/checks";
import { tabulate } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { partitionOf } from "@coot/geometry";
import type { Table } from "@coot/geometry/internal";
import type { LabelledTable } from "../blocks.ts";
import { classSizes, type Known, regimeOf } from "../classes.ts";
import { range, winners } from "../numbers.ts";
import { describeClasses } from "./descriptors.ts";
import { clusteredGroupings, seededGroupings } from "./groupings.ts";
import { findCandidates } from "./matching.ts";
import { CALIBRATION, calibrate, conclude } from "./posterior.ts";
import { refine, spreadLabels } from "./refine.ts";
import { embed, extend, type Space } from "./space.ts";
import { TERMS } from "./terms.ts";
import { prepareTrial, propose, type Source } from "./trial.ts";

/** What the search concludes of the target's rows. Labelled rows keep their class, with a confidence of 1. */
export interface Finding {
  readonly space: Space;
  readonly classes: readonly number[];
  /** The probability that each row's class is right. */
  readonly confidence: readonly number[];
  readonly absent: readonly number[];
  readonly margin: number;
}

/** Matching takes time in the cube of the classes, and many more are usually row names or measurements given as labels. */
const MOST_MATCHED = 100;

/** The error that the search would give for these labels, if any. */
export function obstacleToSearch(known: Known, count: number): InputError | undefined {
  if (count <= MOST_MATCHED || range(count).every((c) => known.includes(c))) return undefined;
  return inputError`${named("sourceLabels")} has ${count} classes, and with over ${MOST_MATCHED} each needs a labelled target row; method "coot" with the source's proportions does without, and ${named("regress")} takes numbers as measurements`;
}

/**
 * Proposes splits of the target, matches their groups with the source's classes, and averages these answers by their
 * evidence. Unless `free`, the target is held to the source's proportions.
 */
export function searchClasses(
  source: LabelledTable,
  table: Table,
  known: Known,
  free: boolean,
  random: Random,
): Finding {
  const described = describeSource(source, random);
  const { proportions } = described;
  const space = embed(table, known, proportions.length, random);
  if (proportions.length === 1)
    return { space, classes: known.map(() => 0), confidence: known.map(() => 1), absent: [], margin: 1 };
  const sampled = space.sample.map((row) => known[row]);
  const groupings = [
    ...seededGroupings(space, sampled, proportions, free),
    ...(proportions.length > MOST_MATCHED ? [] : clusteredGroupings(space, proportions, free, random)),
  ];
  const trials = groupings.map((grouping) => prepareTrial(described, propose(space, grouping), sampled));
  const terms = TERMS[regimeOf(sampled, proportions.length)];
  const posterior = conclude(findCandidates(trials, terms), sampled, terms);
  const chances = calibrate(posterior, CALIBRATION);
  const confidence = extend(
    space,
    tabulate(chances.length, 1, (i) => chances[i]),
    random,
  ).data;
  return {
    space,
    classes: winners(extend(space, posterior.beliefs, random)).map((c, row) => known[row] ?? c),
    confidence: known.map((label, row) => (label === null ? confidence[row] : 1)),
    absent: posterior.absent,
    margin: posterior.margin,
  };
}

export function describeSource({ table, classes }: LabelledTable, random: Random): Source {
  const proportions = classSizes(classes).map((size) => size / classes.length);
  const space = embed(table, classes, proportions.length, random);
  const partition = partitionOf(
    space.sample.map((row) => classes[row]),
    proportions.length,
  );
  return { geometry: describeClasses(space, partition), proportions, features: table.columns };
}

/** A class for every row of a partly labelled table, whose labelled rows only hint at its proportions. */
export function completeLabels(table: Table, known: Known, count: number, random: Random): number[] {
  if (!known.includes(null)) return known as number[];
  const space = embed(table, known, count, random);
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
