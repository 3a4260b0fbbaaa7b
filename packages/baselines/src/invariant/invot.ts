import {
  type DenseMatrix,
  type EmdResult,
  emd,
  InputError,
  type MatrixLike,
  type Plan,
  type SinkhornResult,
  type Status,
  sinkhorn,
} from "@coot/core";
import {
  checkOptions,
  describe,
  inputError,
  named,
  readInteger,
  readMatrix,
  readNonNegative,
} from "@coot/core/internal/checks";
import {
  dot,
  mapEntries,
  multiplyTransposed,
  squaredDistances,
  sum,
  tabulate,
} from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { crossProduct } from "../arrays.ts";
import { nearestOrthogonal } from "../decompose.ts";
import { iterateUntilStable, type StopRule, worstStatus } from "../iterate.ts";
import { alignAxes, frobeniusStep, type MapStep } from "./maps.ts";

export interface InvotOptions {
  /** The Schatten norm that the map shares with the identity: `Infinity` (the default) for orthogonal maps, or 2. */
  readonly norm?: number;
  /** Further runs from random orthogonal maps; the lowest value wins. Default 9. */
  readonly restarts?: number;
  /** Seeds the restarts. Default 0. */
  readonly seed?: number;
  /** The most exact sweeps in one run, after the annealing. Default 1,000. */
  readonly maxIterations?: number;
  /** Stop when a sweep moves the value by at most this share of the rows' mean squared length. Default 1e-9. */
  readonly tolerance?: number;
}

export interface InvotResult {
  /** The exact plan T between the rows of x and the rows of y. */
  readonly plan: Plan;
  /** The d × d matrix A: row j of y goes to A y_j. */
  readonly map: DenseMatrix;
  /** Σ T_ij ‖x_i − A y_j‖². */
  readonly value: number;
  readonly status: Status;
  /** The number of exact sweeps in the best run. */
  readonly iterations: number;
}

/** The entropy falls from 1 to 1e-3 of the mean cost, by 5 % a round. */
const SCHEDULE = Array.from({ length: 136 }, (_, round) => 0.95 ** round);

/**
 * Optimal transport with a global invariance (Alvarez-Melis, Jegelka and Jaakkola 2019): InvOT, in the section
 * "Relation with Invariant OT" of the paper's supplement. For x (n × d) and y (m × d),
 * it minimises Σ T_ij ‖x_i − A y_j‖² over plans T with uniform marginals and over maps A that are orthogonal
 * (`norm: Infinity`) or have ‖A‖_F = sqrt(d) (`norm: 2`). The result is a local optimum. A is linear: centre both data
 * sets first if they differ by a shift.
 *
 * This project's choices: a first start that aligns the two clouds' axes, tried with and without annealing; random
 * orthogonal restarts; the annealing schedule; exact plans at the end; and for `norm: 2` a map step that is exact
 * whether or not y is whitened, with each start also annealed over orthogonal maps.
 */
export function invot(xInput: MatrixLike, yInput: MatrixLike, options: InvotOptions = {}): InvotResult {
  checkOptions("options", options, ["norm", "restarts", "seed", "maxIterations", "tolerance"]);
  const [x, y] = [readMatrix("x", xInput), readMatrix("y", yInput)];
  if (x.columns !== y.columns) {
    throw new InputError(`x and y must have the same number of columns; got ${x.columns} and ${y.columns}`);
  }
  const problem: Problem = {
    x,
    y,
    bestMap: readMapStep(options.norm ?? Infinity, y),
    maxIterations: readInteger("maxIterations", options.maxIterations ?? 1000, 1),
    tolerance: readNonNegative("tolerance", options.tolerance ?? 1e-9),
  };
  const restarts = readInteger("restarts", options.restarts ?? 9, 0);
  const random = createRandom(readInteger("seed", options.seed ?? 0, 0));
  const aligned = alignAxes(x, y);
  const drawn = Array.from({ length: restarts }, () =>
    nearestOrthogonal(tabulate(x.columns, x.columns, random.normal)),
  );
  // Also anneal over orthogonal maps, which have the right norm: under high entropy a free map can collapse onto one axis.
  const guides = [...new Set([nearestOrthogonal, problem.bestMap])];
  const annealed = [aligned, ...drawn].flatMap((start) =>
    guides.map((bestMap) => anneal({ ...problem, bestMap }, start)),
  );
  const runs = [aligned, ...annealed].map((start) => polish(problem, start));
  return runs.reduce((a, b) => (b.value < a.value ? b : a));
}

interface Problem extends StopRule {
  readonly x: DenseMatrix;
  readonly y: DenseMatrix;
  readonly bestMap: MapStep;
}

function readMapStep(norm: number, y: DenseMatrix): MapStep {
  if (norm === Infinity) return nearestOrthogonal;
  if (norm === 2) return frobeniusStep(mapEntries(crossProduct(y), (total) => total / y.rows));
  throw inputError`${named("norm")} must be 2 or Infinity; got ${describe(norm)}`;
}

function costOf({ x, y }: Problem, map: DenseMatrix): DenseMatrix {
  return squaredDistances(x, multiplyTransposed(y, map));
}

function mapOf({ x, y, bestMap }: Problem, plan: Plan): DenseMatrix {
  return bestMap(crossProduct(x, plan.multiply(y)));
}

/** Only finds a start for the exact sweeps, so its plans may be rough. */
function anneal(problem: Problem, start: DenseMatrix): DenseMatrix {
  let map = start;
  let solution: SinkhornResult | undefined;
  for (const share of SCHEDULE) {
    const cost = costOf(problem, map);
    const epsilon = (share * sum(cost.data)) / cost.data.length;
    if (epsilon === 0) break;
    solution = sinkhorn(cost, { epsilon, start: solution, tolerance: 1e-3, maxIterations: 50 });
    map = mapOf(problem, solution.plan);
  }
  return map;
}

function polish(problem: Problem, start: DenseMatrix): InvotResult {
  const { x, y } = problem;
  let map = start;
  let solution: EmdResult = emd(costOf(problem, map));
  const { history, status } = iterateUntilStable(
    problem,
    dot(x.data, x.data) / x.rows + dot(y.data, y.data) / y.rows,
    () => {
      map = mapOf(problem, solution.plan);
      solution = emd(costOf(problem, map), { start: solution });
      return solution.value;
    },
  );
  const { plan, value } = solution;
  return { plan, map, value, status: worstStatus([solution.status, status]), iterations: history.length };
}
