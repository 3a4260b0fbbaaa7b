// The solver's state after each sweep, and the order in which the tables are then shown.
import { coot, type DenseMatrix } from "@coot/core";
import { argmax, rowOf, sum, tabulate } from "@coot/core/internal/matrix";
import { MEASURED, type SmallTable, TASTED } from "./tables.ts";

/** The place on the screen of each row, and of each column. */
export interface Places {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

export interface Sweep {
  readonly value: number;
  readonly samples: DenseMatrix;
  readonly features: DenseMatrix;
  readonly places: readonly [Places, Places];
}

export const MOST_SWEEPS = 12;
/** The run ends when a sweep changes the value by less than this, which the page would not show. */
const LEAST_CHANGE = 0.01;

/** The start, and then each sweep. The solver is run afresh up to each, since it returns only its last plans. */
export function sweepsFor(epsilon: number): Sweep[] {
  const sweeps = [start()];
  const first = sortedByPeaks(TASTED);
  for (let maxIterations = 1; maxIterations <= MOST_SWEEPS; maxIterations++) {
    const result = coot(TASTED.values, MEASURED.values, { epsilon, maxIterations, perturb: false });
    if (maxIterations > 1 && Math.abs(result.value - sweeps[maxIterations - 1].value) < LEAST_CHANGE) break;
    const [samples, features] = [result.samples.toMatrix(), result.features.toMatrix()];
    const second = { rows: following(samples, first.rows), columns: following(features, first.columns) };
    sweeps.push({ value: result.value, samples, features, places: [first, second] });
  }
  return sweeps;
}

/** Both plans spread their mass evenly, so the value is the mean squared gap between any two entries. */
function start(): Sweep {
  const even = (side: "rows" | "columns"): DenseMatrix => {
    const [height, width] = [TASTED[side].length, MEASURED[side].length];
    return tabulate(height, width, () => 1 / (height * width));
  };
  const gaps = TASTED.values.flat().flatMap((x) => MEASURED.values.flat().map((y) => (x - y) ** 2));
  const asGiven = ({ rows, columns }: SmallTable): Places => ({
    rows: [...rows.keys()],
    columns: [...columns.keys()],
  });
  return {
    value: sum(gaps) / gaps.length,
    samples: even("rows"),
    features: even("columns"),
    places: [asGiven(TASTED), asGiven(MEASURED)],
  };
}

/** The columns by their largest value, and the rows by where theirs is. Any order would do; this one is easy to see. */
function sortedByPeaks({ columns, values }: SmallTable): Places {
  const places = ranksOf(columns.map((_, j) => -Math.max(...values.map((row) => row[j]))));
  return {
    columns: places,
    rows: ranksOf(values.map((row) => places[argmax(row)] - Math.max(...row) / 100)),
  };
}

/** The second table's entries, by the mean place of their partners in the first. */
function following(plan: DenseMatrix, places: readonly number[]): number[] {
  const centres = Array.from({ length: plan.columns }, (_, j) => {
    // Squaring lets the heavy partners decide.
    const weights = places.map((_, i) => rowOf(plan, i)[j] ** 2);
    return sum(weights.map((weight, i) => weight * places[i])) / sum(weights);
  });
  return ranksOf(centres);
}

function ranksOf(keys: readonly number[]): number[] {
  const order = [...keys.keys()].sort((a, b) => keys[a] - keys[b]);
  return keys.map((_, index) => order.indexOf(index));
}
