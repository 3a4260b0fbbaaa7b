import type { DenseMatrix } from "@coot/core";
import { mapEntries, multiply, tabulate } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { range } from "../../../runner/job.ts";
import type { Case } from "../../case.ts";
import type { Task } from "../../task.ts";

const [ROWS, COLUMNS, POPULATIONS, HIDDEN] = [100_000, 50, 10, 8];

/** Ten populations in eight hidden dimensions. Each table measures its own individuals, through its own noisy map. */
function task(seed: number): Task {
  const random = createRandom(seed);
  const centres = tabulate(POPULATIONS, HIDDEN, () => 1.5 * random.normal());
  const shares = range(POPULATIONS).map(() => 0.5 + random.uniform());
  const [[x, xLabels], [y, yLabels]] = range(2).map((): DenseMatrix[] => {
    const labels = tabulate(ROWS, 1, () => random.choose(shares));
    const hidden = tabulate(
      ROWS,
      HIDDEN,
      (i, k) => centres.data[labels.data[i] * HIDDEN + k] + 0.5 * random.normal(),
    );
    const mixed = multiply(
      hidden,
      tabulate(HIDDEN, COLUMNS, () => random.normal() / Math.sqrt(HIDDEN)),
    );
    return [mapEntries(mixed, (value) => value + Math.tanh(value) / 2 + 0.4 * random.normal()), labels];
  });
  return { solver: "integrate", settings: {}, problems: [{ x, y, xLabels, yLabels }] };
}

export const CASES: Readonly<Record<string, Case>> = {
  integrate: {
    title: "integrate, 100,000 x 50 a side, made up (value: share of classes carried rightly)",
    seconds: 120,
    megabytes: 2000,
    values: "shown",
    task,
  },
};
