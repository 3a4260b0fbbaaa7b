import { type CootResult, coot, type DenseMatrix, type Plan } from "@coot/core";
import { readMatrix } from "@coot/core/internal/checks";
import type { Matrix } from "@coot/core/internal/matrix";
import { dot, sum, tabulate, transpose } from "@coot/core/internal/matrix";
import { centre, groupMeans, type Partition, squaredLengths } from "@coot/geometry";
import { blockMeans, blockVariances, type LabelledTable, partitionBy, singletons } from "./blocks.ts";
import { classSizes, type Known } from "./classes.ts";
import { range } from "./numbers.ts";
import type { Settings } from "./options.ts";
import { PooledPlan } from "./pooled-plan.ts";
import { classPrior } from "./prior.ts";

/** A table as the solver sees it: the mean entry for each pool of rows and pool of columns. */
interface Pooled {
  readonly means: DenseMatrix;
  readonly rows: Partition;
  readonly columns: Partition;
  /** The class of each pool of rows, and the variance of its entries about their means. */
  readonly classes: readonly number[];
  readonly variances: Float64Array;
}

/** The paper's ratio of the penalty to epsilon. */
const PENALTY_RATIO = 100;

/** The default method pools the rows and the columns of a table that has more than these. */
const MOST_ROWS = 1000;
const MOST_COLUMNS = 500;

/** The paper's method (Section 4.1): COOT from the product plan, with only the labelled rows held to a class. */
export function solvePlain(
  source: LabelledTable,
  target: Matrix,
  known: Known,
  settings: Settings,
  estimate?: readonly number[],
): CootResult {
  const [x, y] = [readMatrix("source", source.table), readMatrix("target", target)];
  const { epsilon, penalty } = scaleSettings(x, y, settings);
  const prior = { samples: classPrior({ source: source.classes, target: known }, penalty) };
  const weights = estimate && { xSamples: reweigh(source.classes, estimate) };
  return coot(x, y, { ...settings.solver, epsilon, prior, weights });
}

/**
 * COOT with every row held to its class by the prior, from the plan that pairs rows of one class evenly. Pooling
 * restricts the plans to those that treat a pool's members alike. Their value is the pooled tables' plus the variance
 * within the pools.
 */
export function solveGuided(source: LabelledTable, target: LabelledTable, settings: Settings): CootResult {
  const [x, y] = [source, target].map((side) => pool(side, settings.method === "default"));
  const rowWeights =
    settings.proportions === "estimated" ? reweigh(source.classes, target.classes) : undefined;
  const xSamples = shares(x.rows, rowWeights);
  const ySamples = shares(y.rows);
  const { epsilon, penalty } = scaleSettings(x.means, y.means, settings);
  const sizes = classSizes(source.classes);
  const start = tabulate(x.means.rows, y.means.rows, (i, j) =>
    x.classes[i] === y.classes[j] ? (x.rows.sizes[i] * ySamples[j]) / sizes[x.classes[i]] : 0,
  );
  const result = coot(x.means, y.means, {
    ...settings.solver,
    epsilon,
    weights: { xSamples, ySamples, xFeatures: shares(x.columns), yFeatures: shares(y.columns) },
    prior: { samples: classPrior({ source: x.classes, target: y.classes }, penalty) },
    start: { samples: start },
  });
  const within = dot(xSamples, x.variances) + dot(ySamples, y.variances);
  return {
    ...result,
    samples: unpool(result.samples, x.rows, y.rows),
    features: unpool(result.features, x.columns, y.columns),
    value: result.value + within,
    objective: result.objective + within,
    history: result.history.map((value) => value + within),
  };
}

/**
 * Fills in epsilon and the penalty, in the data's units. Up to row and column terms, which no plan can change, the
 * sample cost is −2 x'Qy on centred rows, so it scales with the product of the two sides' deviations, and so do these.
 */
function scaleSettings(
  x: DenseMatrix,
  y: DenseMatrix,
  { epsilon, penalty }: Settings,
): Required<Pick<Settings, "epsilon" | "penalty">> {
  const squares = [x, y].map((table) =>
    squaredLengths(centre(table)).map((square) => square / table.columns),
  );
  // Identical rows make every plan as good as any other, and then any scale will do.
  const [typicalX, typicalY] = squares.map((list) => Math.sqrt(sum(list) / list.length) || 1);
  const [largestX, largestY] = squares.map((list) => Math.sqrt(list.reduce((a, b) => Math.max(a, b))) || 1);
  const typical = typicalX * typicalY;
  return {
    epsilon:
      typeof epsilon === "number"
        ? epsilon
        : { ...epsilon, samples: epsilon.samples === undefined ? typical : epsilon.samples },
    // |2 x'Qy| is at most 2 largestX largestY, and an exchange of partners involves four such terms.
    penalty: penalty ?? PENALTY_RATIO * typical + 8 * largestX * largestY,
  };
}

/** Weights for the source's rows that give each class the share that it has of the target. */
function reweigh(source: readonly number[], target: readonly number[]): number[] {
  const [inSource, inTarget] = [source, target].map((classes) => classSizes(classes));
  return source.map((c) => (inTarget[c] ?? 0) / (target.length * inSource[c]));
}

/** Each pool's total weight. By default all members weigh the same. */
function shares({ groups, sizes }: Partition, weights?: readonly number[]): Float64Array {
  const totals = new Float64Array(sizes.length);
  for (let i = 0; i < groups.length; i++) totals[groups[i]] += weights?.[i] ?? 1 / groups.length;
  return totals;
}

/** Rows are pooled within their class. Columns that tell the classes apart stay alone, and the rest are pooled by level. */
function pool({ table, classes }: LabelledTable, mayPool: boolean): Pooled {
  let [rows, columns] = [singletons(table.rows), singletons(table.columns)];
  if (mayPool && table.rows > MOST_ROWS) {
    const [length, seen] = [Math.ceil(table.rows / MOST_ROWS), classSizes(classes).fill(0)];
    rows = partitionBy(classes.map((c) => `${c} ${Math.floor(seen[c]++ / length)}`));
  }
  if (mayPool && table.columns > MOST_COLUMNS) {
    const means = blockMeans(table, partitionBy(classes));
    const contrasts = squaredLengths(transpose(centre(means)));
    const levels = groupMeans(means, partitionBy(range(means.rows).fill(0))).data;
    const rest = range(table.columns)
      .sort((a, b) => contrasts[b] - contrasts[a])
      .slice(MOST_COLUMNS / 2)
      .sort((a, b) => levels[a] - levels[b]);
    const keys = range(table.columns);
    for (const [place, column] of rest.entries())
      keys[column] = -1 - Math.floor((place * MOST_COLUMNS) / (2 * rest.length));
    columns = partitionBy(keys);
  }
  const pooled = new Array<number>(rows.sizes.length);
  for (const [row, c] of classes.entries()) pooled[rows.groups[row]] = c;
  const means = blockMeans(table, rows, columns);
  const variances = blockVariances(table, rows, columns, means);
  return {
    means,
    rows,
    columns,
    classes: pooled,
    variances: groupMeans(
      tabulate(table.rows, 1, (row) => variances[row]),
      rows,
    ).data,
  };
}

function unpool(plan: Plan, from: Partition, to: Partition): Plan {
  return plan.rows === from.groups.length && plan.columns === to.groups.length
    ? plan
    : new PooledPlan(plan, from, to);
}
