// Generated problems that are made to mislead `adapt`.
import { multiply, tabulate, toRows } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { range } from "../../runner/job.ts";

export interface Problem {
  readonly source: number[][];
  readonly target: number[][];
  readonly sourceLabels: string[];
  readonly targetLabels: (string | null)[];
  readonly truth: string[];
  readonly batches?: { readonly target: number[] };
  /** A wild row of the target, and the class that the kind is about. */
  readonly wildRow?: number;
  readonly special?: string;
}

export const KINDS = {
  plain: (random: Random): Problem => labelled(drawClasses(random, several(random)), 1),
  noise,
  typo,
  outlier,
  "new-class": (random: Random): Problem => labelled(newClass(random), 2),
  "new-class-unlabelled": newClass,
  rare,
  batches,
} as const;

export type Kind = keyof typeof KINDS;

/** Three to five classes of 30 rows. */
function several(random: Random): number[] {
  return range(3 + random.integer(3)).map(() => 30);
}

/**
 * Classes of deviation 1 about random means in five hidden dimensions, which lie at least six apart. Each table sees
 * them through its own random linear map, in 6 to 15 noisy columns.
 */
function drawClasses(
  random: Random,
  sizes: readonly number[],
  targetSizes: readonly number[] = sizes,
): Problem {
  const means: number[][] = [];
  while (means.length < targetSizes.length) {
    const mean = range(5).map(() => 3 * random.normal());
    if (means.every((other) => Math.hypot(...other.map((entry, k) => entry - mean[k])) > 6)) means.push(mean);
  }
  const [source, target] = [sizes, targetSizes].map((counts) => {
    const sorted = counts.flatMap((count, c) => range(count).map(() => c));
    const classes = random.permutation(sorted.length).map((row) => sorted[row]);
    const hidden = tabulate(classes.length, 5, (i, k) => means[classes[i]][k] + random.normal());
    const rows = toRows(
      multiply(
        hidden,
        tabulate(5, 6 + random.integer(10), () => random.normal()),
      ),
    );
    return {
      rows: rows.map((row) => row.map((entry) => entry + 0.3 * random.normal())),
      labels: classes.map((c) => `c${c}`),
    };
  });
  return {
    source: source.rows,
    target: target.rows,
    sourceLabels: source.labels,
    targetLabels: target.labels.map(() => null),
    truth: target.labels,
  };
}

/** Shows the labels of the first `count` target rows of each of the source's classes. */
function labelled(problem: Problem, count: number): Problem {
  const { truth, sourceLabels } = problem;
  const isShown = (label: string, row: number): boolean =>
    sourceLabels.includes(label) && truth.slice(0, row).filter((other) => other === label).length < count;
  return { ...problem, targetLabels: truth.map((label, row) => (isShown(label, row) ? label : null)) };
}

/** The target's two clusters have nothing to do with its classes, as 20 known labels show. */
function noise(random: Random): Problem {
  const problem = drawClasses(random, [60, 60], [100, 100]);
  const truth = problem.truth.map(() => `c${random.integer(2)}`);
  return { ...problem, truth, targetLabels: truth.map((label, row) => (row < 20 ? label : null)) };
}

/** Two classes of one size, no known label, and one source label in capitals. */
function typo(random: Random): Problem {
  const problem = drawClasses(random, [60, 60]);
  return { ...problem, sourceLabels: problem.sourceLabels.with(0, problem.sourceLabels[0].toUpperCase()) };
}

/** One more target row, which holds −9999 throughout. */
function outlier(random: Random): Problem {
  const { target, truth, targetLabels, ...rest } = KINDS.plain(random);
  const wildRow = random.integer(target.length);
  return {
    ...rest,
    target: target.toSpliced(
      wildRow,
      0,
      target[0].map(() => -9999),
    ),
    truth: truth.toSpliced(wildRow, 0, "none"),
    targetLabels: targetLabels.toSpliced(wildRow, 0, null),
    wildRow,
  };
}

/** The target has one class more than the source. */
function newClass(random: Random): Problem {
  const sizes = several(random);
  return { ...drawClasses(random, sizes, [...sizes, 30]), special: `c${sizes.length}` };
}

/** One class has six rows in the target, where the others have 80 each. */
function rare(random: Random): Problem {
  const sizes = several(random);
  return {
    ...labelled(
      drawClasses(
        random,
        sizes,
        sizes.map((_, c) => (c === 0 ? 6 : 80)),
      ),
      1,
    ),
    special: "c0",
  };
}

/** Two known batches that lie about as far apart as the classes do. The second holds most of one class. */
function batches(random: Random): Problem {
  const problem = KINDS.plain(random);
  const offset = problem.target[0].map(() => 6 * random.normal());
  const batch = problem.truth.map((label) => Number(random.uniform() < (label === "c0" ? 0.8 : 0.4)));
  const target = problem.target.map((row, i) => row.map((entry, k) => entry + batch[i] * offset[k]));
  return { ...problem, target, batches: { target: batch } };
}
