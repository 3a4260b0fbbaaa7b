// Any two tables fit somewhat. What luck alone gives is measured on tables whose correspondence has been destroyed.
import type { DenseMatrix } from "@coot/core";
import { multiplyTransposed, tabulate } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { coordinates, spectrum } from "@coot/geometry";
import { range } from "@coot/geometry/internal";
import { mean } from "@coot/linked/internal";
import { multiStarts } from "./multi-start.ts";
import { freeRho, type Setting, STARTS } from "./search.ts";
import type { Summary } from "./summary.ts";

/** The mean fit of the search when either table, in turn, is scrambled. */
export function luckyFit({ summaries: [{ x, y }], random }: Setting): number {
  const objectives = [
    { x: scrambled(x, random), y },
    { x, y: scrambled(y, random) },
  ].map((summaries) => ({ summaries, prior: undefined, rho: freeRho([]), matchesColumns: true }));
  return mean(multiStarts(objectives, STARTS.unguided / objectives.length, random).map(([{ fit }]) => fit));
}

/** Each principal axis of the clusters is shuffled on its own. That keeps their spread, and destroys their arrangement. */
function scrambled(summary: Summary, random: Random): Summary {
  const shuffle = ({ rows, columns, data }: DenseMatrix): DenseMatrix => {
    const orders = range(columns).map(() => random.permutation(rows));
    return tabulate(rows, columns, (i, k) => data[orders[k][i] * columns + k]);
  };
  const [similarities, directSimilarities] = [summary.similarities, summary.directSimilarities].map(
    (kernel) => {
      const points = shuffle(coordinates(spectrum(kernel), kernel.rows, 1 / 2));
      return multiplyTransposed(points, points);
    },
  );
  return { ...summary, similarities, directSimilarities };
}
