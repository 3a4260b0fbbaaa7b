// A stranger is a population of the target that belongs to none of the source's classes.
import { argmax, sum, tabulate } from "@coot/core/internal/matrix";
import type { Partition } from "@coot/geometry";
import { partitionBy } from "../blocks.ts";
import type { Known } from "../classes.ts";
import { range, softmax } from "../numbers.ts";
import { bestEvidence, FEW_CLASSES } from "./matching.ts";
import type { Source } from "./source.ts";
import { restrict, type Space } from "./space.ts";
import type { Term } from "./terms.ts";
import { prepareTrial, propose } from "./trial.ts";

export interface Strangers {
  readonly populations: readonly number[];
  /** The probability that these are the strangers, and not some others. */
  readonly chance: number;
}

export const NO_STRANGERS: Strangers = { populations: [], chance: 1 };

/**
 * If every class has a labelled row, the strangers are the populations without one. Otherwise there are strangers only
 * if the populations outnumber the classes, and they are those without which the rest matches the source best. A
 * population is no stranger if one of the source's classes has an offshoot of half its size or more.
 */
export function findStrangers(
  source: Source,
  space: Space,
  { groups, sizes }: Partition,
  known: Known,
  terms: readonly Term[],
): Strangers {
  const count = source.proportions.length;
  const labelled = new Set(known.flatMap((label, i) => (label === null ? [] : [groups[i]])));
  const suspects = range(sizes.length).filter(
    (population) =>
      !labelled.has(population) && sizes[population] > 2 * source.largestOffshoot * known.length,
  );
  if (range(count).every((c) => known.includes(c))) return { populations: suspects, chance: 1 };

  // The choices multiply with the excess, so one stranger is looked for, or two among few classes.
  const excess = sizes.length - count;
  const choices = (
    excess === 1
      ? suspects.map((a) => [a])
      : excess === 2 && count <= FEW_CLASSES
        ? suspects.flatMap((a, k) => suspects.slice(0, k).map((b) => [a, b]))
        : []
  ).filter((choice) => 2 * sum(choice.map((population) => sizes[population])) < known.length);
  if (choices.length === 0) return NO_STRANGERS;
  const evidence = choices.map((choice) => {
    const places = range(known.length).filter((i) => !choice.includes(groups[i]));
    const rest = partitionBy(places.map((i) => groups[i])).groups;
    const memberships = tabulate(places.length, count, (i, c) => Number(rest[i] === c));
    const proposal = propose(restrict(space, places), {
      memberships,
      surroundings: memberships,
      seeded: false,
      firm: false,
    });
    return bestEvidence(
      prepareTrial(
        source,
        proposal,
        places.map((i) => known[i]),
      ),
      terms,
    );
  });
  const best = argmax(evidence);
  return {
    populations: choices[best],
    chance: softmax(tabulate(1, choices.length, (_, k) => evidence[k])).data[best],
  };
}
