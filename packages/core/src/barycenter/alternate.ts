// The loop of the COOT, Gromov-Wasserstein and free Wasserstein barycenters.
import { checkShape, readMatrix } from "../input/matrix.ts";
import { readCallback, readInteger, readNonNegative } from "../input/options.ts";
import type { DenseMatrix, MatrixLike } from "../matrix/types.ts";
import { createRandom, type Random } from "../random.ts";
import type { DescentProgress, OnIteration, Status } from "../status.ts";
import { type Aligned, type Refitted, refit } from "./means.ts";
import { readShares, type WeightLists } from "./tables.ts";

export interface BarycenterOptions {
  /** How much each table counts. They are divided by their total, and are equal by default. */
  readonly weights?: ArrayLike<number>;
  /** The weights of each table's rows. Each list is divided by its total. The barycenter's own rows weigh the same. */
  readonly rowWeights?: WeightLists;
  /** The barycenter's number of rows. Default: that of `start`, or else of the first table. */
  readonly rows?: number;
  /** The barycenter that the first run begins with. By default it is drawn from a table. */
  readonly start?: MatrixLike;
  /** Further runs, each of which begins with a draw from the next table. The lowest objective wins. Default 0. */
  readonly restarts?: number;
  /** Seeds the draws. Default 0. */
  readonly seed?: number;
  /** The weight of each plan's entropy, in the data's units squared. Default 0: exact. */
  readonly epsilon?: number;
  /** Stop when a round lowers the objective by at most this share of it. Default 1e-9. */
  readonly tolerance?: number;
  /** The most rounds in one run. Default 1,000. */
  readonly maxIterations?: number;
  readonly onIteration?: OnIteration<DescentProgress>;
}

export interface BarycenterResult<Plans> {
  readonly barycenter: DenseMatrix;
  /** For each table, the plans from it to the barycenter. The barycenter is the weighted mean of what they carry. */
  readonly plans: readonly Plans[];
  /** The weighted mean of the tables' values under those plans. */
  readonly value: number;
  /** The same with the plans' entropy. */
  readonly objective: number;
  readonly status: Status;
  /** The number of rounds. */
  readonly iterations: number;
  /** The objective after each round. It never rises. */
  readonly history: readonly number[];
}

export const BARYCENTER_KEYS = [
  "weights",
  "rowWeights",
  "rows",
  "start",
  "restarts",
  "seed",
  "epsilon",
  "tolerance",
  "maxIterations",
  "onIteration",
] as const satisfies readonly (keyof BarycenterOptions)[];

/** Two objectives within this share of each other are taken for one optimum. */
const AGREEMENT = 1e-10;

export interface Alignment<Plans> extends Aligned {
  readonly plans: Plans;
  readonly status: Status;
}

/** What sets one kind of barycenter apart. `t` is a table's place in the list. */
export interface Method<Plans, Found extends Alignment<Plans> = Alignment<Plans>> {
  readonly rows: number;
  readonly columns: number;
  /** See `refit`. */
  readonly parts?: number;
  /** A first barycenter, made of a table's entries. */
  draw(t: number, random: Random): DenseMatrix;
  /** Improves on the last round's plans, if there are any. */
  align(t: number, barycenter: DenseMatrix, last?: Found): Found;
  /** Plans that owe nothing to the last round's, the likeliest first. A method has this if its plans are only local optima. */
  alternatives?(t: number, barycenter: DenseMatrix): Iterable<Found>;
}

interface Settings extends Required<Pick<BarycenterOptions, "tolerance" | "maxIterations">> {
  readonly weights: Float64Array;
  readonly onIteration: BarycenterOptions["onIteration"];
}

/** The number of rows or columns that the barycenter is to have. */
export function readLength(
  axis: "rows" | "columns",
  options: Pick<BarycenterOptions, "rows" | "start"> & { readonly columns?: number },
  first: DenseMatrix,
): number {
  const model = options.start === undefined ? first : readMatrix("start", options.start);
  return readInteger(axis, options[axis] ?? model[axis], 1);
}

/** `count` positions that have weight: all of them in order if they are that many, and otherwise a random choice. */
export function drawPositions(weights: Float64Array, count: number, random: Random): number[] {
  const held = Array.from(weights.keys()).filter((k) => weights[k] > 0);
  if (held.length === count) return held;
  const order = random.permutation(held.length);
  return Array.from({ length: count }, (_, k) => held[order[k % held.length]]);
}

/** The best of the runs. */
export function findBarycenter<Plans, Found extends Alignment<Plans>>(
  tables: readonly DenseMatrix[],
  method: Method<Plans, Found>,
  options: BarycenterOptions,
): BarycenterResult<Plans> {
  const settings: Settings = {
    weights: readShares("weights", options.weights, tables.length),
    tolerance: readNonNegative("tolerance", options.tolerance ?? 1e-9),
    maxIterations: readInteger("maxIterations", options.maxIterations ?? 1000, 1),
    onIteration: readCallback("onIteration", options.onIteration),
  };
  const restarts = readInteger("restarts", options.restarts ?? 0, 0);
  const random = createRandom(readInteger("seed", options.seed ?? 0, 0));
  const start = options.start === undefined ? undefined : readMatrix("start", options.start);
  if (start) checkShape("start", start, method.rows, method.columns);
  // Tables that are too small must repeat their rows, so they come last. Of the others, the heaviest comes first.
  const isSmall = (t: number): number =>
    Number(tables[t].rows < method.rows || tables[t].columns < method.columns);
  const donors = Array.from(tables.keys())
    .filter((t) => settings.weights[t] > 0)
    .sort((s, t) => isSmall(s) - isSmall(t) || settings.weights[t] - settings.weights[s]);

  let best = alternate(method, start ?? method.draw(donors[0], random), settings, 0);
  for (let restart = 1, run = best; restart <= restarts && !wasStopped(run); restart++) {
    run = alternate(method, method.draw(donors[restart % donors.length], random), settings, restart);
    if (run.objective < best.objective) best = run;
    if (wasStopped(run)) best = { ...best, status: run.status };
  }
  return best;
}

function wasStopped({ status }: { readonly status: Status }): boolean {
  return status !== "converged" && status.reason === "callback";
}

/**
 * Block coordinate descent: each round aligns every table with the barycenter, and then refits the barycenter. The first
 * round also searches for plans afresh, and so does any that follows a stall. The run ends if that one stalls too.
 */
function alternate<Plans, Found extends Alignment<Plans>>(
  method: Method<Plans, Found>,
  start: DenseMatrix,
  { weights, tolerance, maxIterations, onIteration }: Settings,
  restart: number,
): BarycenterResult<Plans> {
  let state: Refitted = { barycenter: start, value: Infinity, objective: Infinity };
  let aligned: Found[] = [];
  const history: number[] = [];
  for (let iteration = 1, searching = true; ; iteration++) {
    const next = Array.from(weights, (_, t) =>
      searching
        ? search(method, t, state.barycenter, aligned[t])
        : method.align(t, state.barycenter, aligned[t]),
    );
    const refitted = refit(state.barycenter, next, weights, method.parts);
    const residual = iteration === 1 ? refitted.objective : state.objective - refitted.objective;
    // A round can be worse only by the rounding of its solves. It is then dropped.
    if (refitted.objective <= state.objective) [state, aligned] = [refitted, next];
    const { value, objective } = state;
    history.push(objective);

    const stalled = iteration > 1 && residual <= tolerance * objective;
    const settled = stalled && (searching || !method.alternatives);
    const interrupted = onIteration?.({ iteration, residual, restart, value, objective }) === false;
    searching = stalled;
    if (!settled && !interrupted && iteration < maxIterations) continue;
    const status: Status =
      settled && !interrupted
        ? (aligned.find((found) => found.status !== "converged")?.status ?? "converged")
        : { loop: "barycenter", reason: interrupted ? "callback" : "max-iterations", residual };
    return { ...state, plans: aligned.map(({ plans }) => plans), status, iterations: iteration, history };
  }
}

/** The best of a table's alignments from several starts. The search ends once two of them agree, or one leaves nothing to gain. */
function search<Plans, Found extends Alignment<Plans>>(
  method: Method<Plans, Found>,
  t: number,
  barycenter: DenseMatrix,
  last: Found | undefined,
): Found {
  function* candidates(): Iterable<Found> {
    if (last) yield method.align(t, barycenter, last);
    yield* method.alternatives?.(t, barycenter) ?? [];
    if (!last) yield method.align(t, barycenter);
  }
  let best: Found | undefined;
  for (const found of candidates()) {
    if (best && Math.abs(found.objective - best.objective) <= AGREEMENT * best.objective) break;
    if (!best || found.objective < best.objective) best = found;
    if (best.objective === 0) break;
  }
  return best as Found;
}
