import type { DenseMatrix, InputError } from "@coot/core";
import { inputError, named } from "@coot/core/internal/checks";
import { argmax, tabulate } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { type LabelledTable, type PartlyLabelledTable, partitionBy } from "../blocks.ts";
import type { Known } from "../classes.ts";
import { at, range, winners } from "../numbers.ts";
import { predictHeldOut } from "./held-out.ts";
import type { Candidate } from "./matching.ts";
import { findPopulations } from "./populations.ts";
import { calibrate, conclude } from "./posterior.ts";
import { candidatesOf, leadOverLuck, MOST_MATCHED, type Scene, setScene } from "./scene.ts";
import { describeSource } from "./source.ts";
import { embed, extend, restrict } from "./space.ts";
import { findStrangers, NO_STRANGERS, type Strangers } from "./strangers.ts";
import { TERMS } from "./terms.ts";

/** What the search concludes of the target's rows. Labelled rows keep their class, with a confidence of 1. */
export interface Finding {
  /** The rows that the search looked at, and their coordinates. */
  readonly sample: readonly number[];
  readonly points: DenseMatrix;
  readonly classes: readonly number[];
  /** The probability that each row's class is right, before any held-out label is counted. */
  readonly confidence: readonly number[];
  /** The rows that fit no class. They have the nearest class, with a confidence of 0. */
  readonly unmatched: readonly number[];
  /** For each labelled row that could be held out, the class that the search gave it without its label. */
  readonly heldOut: ReadonlyMap<number, number>;
  readonly absent: readonly number[];
  readonly margin: number;
  /** The classes that the next best naming exchanges. */
  readonly contested: readonly number[];
  /** See `leadOverLuck`. */
  readonly lead: number;
}

/** The answers for the rows that are left when some populations are taken for strangers. */
interface Attempt {
  readonly strangers: Strangers;
  readonly scene: Scene;
  readonly candidates: readonly Candidate[];
}

/** The error that the search would give for these labels, if any. */
export function obstacleToSearch(known: Known, count: number): InputError | undefined {
  if (count <= MOST_MATCHED || range(count).every((c) => known.includes(c))) return undefined;
  return inputError`${named("sourceLabels")} has ${count} classes, and with over ${MOST_MATCHED} each needs a labelled target row; method "coot" with the source's proportions does without, and ${named("regress")} takes numbers as measurements`;
}

/**
 * Proposes splits of the target, matches their groups with the source's classes, and averages these answers by their
 * evidence. Unless `free`, the target is held to the source's proportions, and every row is taken to have a class.
 */
export function searchClasses(
  labelled: LabelledTable,
  target: PartlyLabelledTable,
  free: boolean,
  random: Random,
): Finding {
  const source = describeSource(labelled, random);
  const count = source.proportions.length;
  const whole = embed(target, count, random);
  const populations = findPopulations(whole.points, count, random);
  const labelsIn = (sample: readonly number[]): Known => sample.map((row) => target.known[row]);
  const attempt = (strangers: Strangers): Attempt => {
    const places = range(whole.sample.length).filter(
      (i) => !strangers.populations.includes(populations.groups[i]),
    );
    const space = restrict(whole, places);
    const scene = setScene(
      source,
      space,
      partitionBy(places.map((i) => populations.groups[i])),
      free,
      random,
    );
    return { strangers, scene, candidates: candidatesOf(scene, labelsIn(space.sample), TERMS) };
  };
  // A population without a label may just be part of a class. It is left out only if the rest then fits the source better.
  const suspects = free
    ? findStrangers(source, whole, populations, labelsIn(whole.sample), TERMS)
    : NO_STRANGERS;
  const attempts = [NO_STRANGERS, ...(suspects.populations.length > 0 ? [suspects] : [])].map(attempt);
  const { strangers, scene, candidates } =
    attempts[argmax(attempts.map((each) => Math.max(...each.candidates.map(({ evidence }) => evidence))))];
  const strangeness = extend(
    whole,
    tabulate(whole.sample.length, 1, (i) => Number(strangers.populations.includes(populations.groups[i]))),
    random,
  ).data;
  const isUnmatched = (row: number): boolean => target.known[row] === null && strangeness[row] > 1 / 2;

  const { space } = scene;
  const known = labelsIn(space.sample);
  const lead = leadOverLuck(source, candidates, TERMS);
  const posterior = conclude(candidates, known, lead);
  const chances = count === 1 ? known.map(() => 1) : calibrate(posterior);
  const confidence = extend(
    space,
    tabulate(chances.length, 1, (i) => strangers.chance * chances[i]),
    random,
  );
  return {
    sample: whole.sample,
    points: whole.points,
    classes: winners(extend(space, posterior.beliefs, random)).map((c, row) => target.known[row] ?? c),
    confidence: target.known.map((label, row) =>
      label !== null ? 1 : isUnmatched(row) ? 0 : at(confidence, row, 0),
    ),
    unmatched: range(target.table.rows).filter(isUnmatched),
    heldOut: predictHeldOut(scene, known, TERMS),
    absent: posterior.absent,
    margin: posterior.margin,
    contested: posterior.contested,
    lead,
  };
}
