import { argmax, tabulate, toRows, transpose } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { coordinates } from "@coot/geometry";
import type { LabelledTable, PartlyLabelledTable } from "../blocks.ts";
import { leadingColumns, pairQuantiles, range } from "../numbers.ts";
import { judge } from "../search/matching.ts";
import { describeSource } from "../search/source.ts";
import { embed, graphSpectrum } from "../search/space.ts";
import { TERMS } from "../search/terms.ts";
import { prepareTrial, propose } from "../search/trial.ts";

/** The principal components, and the graph's modes, along which a measurement may run. */
const AXES = 3;

/**
 * Guesses a measurement without labels to fit. Each axis of the target, either way round, is transported to the source's
 * `values`; the guess whose intervals lie most like the source's classes wins. Rows outside the sample get `null`.
 */
export function guessValues(
  source: LabelledTable,
  values: readonly number[],
  target: PartlyLabelledTable,
  random: Random,
): (number | null)[] {
  const { table, known } = target;
  const described = describeSource(source, random);
  const count = described.proportions.length;
  const space = embed(target, count, random);
  const { sample } = space;
  const ascending = range(values.length).sort((a, b) => values[a] - values[b]);
  const axes = [leadingColumns(space.linear, AXES), coordinates(graphSpectrum(space, AXES, random), AXES, 0)];
  const guesses = axes
    .flatMap((points) => toRows(transpose(points)))
    .flatMap((axis) => [axis, axis.map((entry) => -entry)])
    .map((axis) => pairQuantiles(axis, ascending));
  const evidence = guesses.map((partners) => {
    const memberships = tabulate(sample.length, count, (i, c) => Number(source.classes[partners[i]] === c));
    const grouping = { memberships, surroundings: memberships, seeded: false, firm: true };
    const trial = prepareTrial(
      described,
      propose(space, grouping),
      sample.map((row) => known[row]),
    );
    return judge(trial, range(count), TERMS).evidence;
  });
  const guessed = new Array<number | null>(table.rows).fill(null);
  for (const [i, partner] of guesses[argmax(evidence)].entries()) guessed[sample[i]] = values[partner];
  return guessed;
}
