import type { CheckedLoss } from "../costs/losses/read.ts";
import { toDense } from "../input/matrix.ts";
import { type Workspace, withWorkspace } from "../kernels/workspace.ts";
import type { MatrixLike } from "../matrix/types.ts";
import { StoredPlan } from "../plans/plan.ts";
import { createRandom } from "../random.ts";
import { type Descent, descend, type Run, type RunEvent } from "./minimise.ts";
import { defineSearch, type Runner, type Search } from "./search.ts";
import type { DescentOptions, DescentResult, DescentSettings } from "./settings.ts";
import { sideBySide } from "./side-by-side.ts";

/** What a descent's checked arguments have in common. */
interface Checked {
  readonly settings: DescentSettings;
  readonly loss: CheckedLoss;
}

type RunMaker<Plans> = Runner<RunEvent, Run<Plans> | undefined>;
type Arguments<Options> = readonly [MatrixLike, MatrixLike, Options];

/** What a worker makes its restarts from. */
interface Input<Options> {
  readonly given: Arguments<Options>;
  /** The bits of the best score so far, with which a worker gives up on a worse run as early as the caller would. */
  readonly best: BigInt64Array;
}

/**
 * A solver that checks its arguments by `read`, sweeps from each start until the value and the objective settle, and
 * returns the run of lowest objective. Workers can make its restarts: see `defineSearch` for `url` and `name`.
 */
export function defineDescent<Options extends DescentOptions, Problem extends Checked, Plans>(
  url: string,
  name: string,
  read: (...given: Arguments<Options>) => Problem,
  create: (workspace: Workspace, problem: Problem) => Descent<Plans>,
): (...given: Arguments<Options>) => Plans & DescentResult {
  const search = defineSearch(url, name, ({ given, best }: Input<Options>, workspace): RunMaker<Plans> => {
    const problem = read(...given);
    const run = runnerOf(create(workspace, problem), problem.settings);
    const bestScore = (): number => new Float64Array(BigInt64Array.of(Atomics.load(best, 0)).buffer)[0];
    return (index, report) => run(index, (event) => report(event) && canWin(event, bestScore()));
  });
  return (...given) => {
    const problem = read(...given);
    const { settings, loss } = problem;
    const found = withWorkspace((workspace) => {
      const own = runnerOf(create(workspace, problem), settings);
      // A worker also holds the arguments, and plans on their way to the caller.
      return bestRun(search, given, settings, own, 2 * workspace.used);
    });
    return loss.floored ? { ...found, floored: loss.floored } : found;
  };
}

function bestRun<Options extends DescentOptions, Plans>(
  search: Search<Input<Options>, RunEvent, Run<Plans> | undefined>,
  given: Arguments<Options>,
  settings: DescentSettings,
  own: RunMaker<Plans>,
  bytes: number,
): Plans & DescentResult {
  let best: Run<Plans> | undefined;
  let shared: BigInt64Array | undefined;
  let [interrupted, beaten] = [false, false];
  const publish = (): void => {
    if (shared)
      Atomics.store(shared, 0, new BigInt64Array(Float64Array.of(best?.score ?? Infinity).buffer)[0]);
  };
  const runs = sideBySide(search, {
    count: settings.restarts + 1,
    bytes,
    input(): Input<Options> | undefined {
      const [x, y, { onIteration, ...options }] = given;
      const cloned = cloneable([x, y, options]) as Arguments<Options> | undefined;
      shared = new BigInt64Array(new SharedArrayBuffer(8));
      publish();
      return cloned && { given: cloned, best: shared };
    },
    run: (index, report) => own(index, (event) => report(event) && canWin(event, best?.score ?? Infinity)),
    report(event: RunEvent): boolean {
      if ("score" in event) beaten = !canWin(event, best?.score ?? Infinity);
      else interrupted = settings.onIteration?.(event) === false;
      return "score" in event ? !beaten : !interrupted;
    },
  });
  let made = 0;
  for (const output of runs) {
    best = (beaten ? undefined : output()) ?? best;
    beaten = false;
    publish();
    if (++made > settings.restarts || !interrupted) continue;
    const { result, residual } = best as Run<Plans>;
    return { ...result, status: { loop: "descent", reason: "callback", residual } };
  }
  return (best as Run<Plans>).result;
}

/** False if a run has settled no lower than the best score. Until there is one, any run wins. */
function canWin(event: RunEvent, best: number): boolean {
  return !("score" in event) || best === Infinity || event.score < best - event.noise;
}

/** The random starts come from one stream, so a thread draws those of the restarts that it leaves to others. */
function runnerOf<Plans>(descent: Descent<Plans>, settings: DescentSettings): RunMaker<Plans> {
  let [random, next] = [createRandom(settings.seed), 1];
  return (restart, report) => {
    if (restart < next) [random, next] = [createRandom(settings.seed), 1];
    for (; next < restart; next++) descent.starts.randomPlan(random);
    descent.begin(restart === 0 ? undefined : random);
    next = restart + 1;
    return descend(descent, settings, restart, report);
  };
}

/** Checked arguments as plain data. Nothing if they hold a function, or an object of a class that is not known. */
function cloneable(value: unknown): unknown {
  if (typeof value === "function") return undefined;
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  if (value instanceof StoredPlan) return value.matrix;
  if ("get" in value && "rows" in value) return toDense("matrix", value as MatrixLike);
  if (Array.isArray(value)) {
    const items = value.map(cloneable);
    return items.includes(undefined) ? undefined : items;
  }
  if (Object.getPrototypeOf(value) !== Object.prototype) return undefined;
  const entries = Object.entries(value).flatMap(([key, item]) =>
    item === undefined ? [] : [[key, cloneable(item)]],
  );
  return entries.some(([, item]) => item === undefined) ? undefined : Object.fromEntries(entries);
}
