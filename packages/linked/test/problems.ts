import { argmax, rowOf, tabulate } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { range } from "@coot/geometry/internal";
import { alignLinked, type LinkedProblem } from "../src/index.ts";

/** Gaussian classes in two tables, whose first `shared` columns are the same features. */
export function planted(seed: number, xSizes: number[], ySizes: number[], shared = 16, own = 16) {
  const random = createRandom(seed);
  const centres = (columns) => xSizes.map(() => range(columns).map(() => 1.2 * random.normal()));
  const common = centres(shared);
  const draw = (sizes) => {
    const means = centres(own).map((rest, c) => [...common[c], ...rest]);
    const labels = sizes.flatMap((size, c) => range(size).map(() => c));
    return {
      labels,
      table: tabulate(labels.length, shared + own, (i, k) => means[labels[i]][k] + random.normal()),
    };
  };
  const [x, y] = [draw(xSizes), draw(ySizes)];
  const run = (changes: Partial<LinkedProblem> = {}) => {
    const result = alignLinked({
      tables: { x: x.table, y: y.table },
      links: range(shared).map((k) => [k, k]),
      stated: false,
      anchors: [],
      batches: { x: undefined, y: undefined },
      classes: { x: x.labels, y: undefined },
      seed: 0,
      ...changes,
    });
    const labels = result.alignment
      ? range(y.labels.length).map((row) => argmax(rowOf(result.alignment.probabilities, row)))
      : [];
    const right = labels.filter((label, row) => label === y.labels[row]).length / y.labels.length;
    return { ...result, ...result.alignment, labels, right };
  };
  /** The tables, with each entry of Y changed. */
  const changed = (change) => ({
    x: x.table,
    y: tabulate(y.table.rows, y.table.columns, (i, k) => change(rowOf(y.table, i)[k], i, k)),
  });
  return { x, y, run, changed, random };
}
