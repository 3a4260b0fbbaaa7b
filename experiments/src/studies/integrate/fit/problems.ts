// The problems that the trust of `integrate` is fitted on. None of the tasks held back is among them.
import { multiply, tabulate } from "@coot/core/internal/matrix";
import { createRandom, type Random } from "@coot/core/internal/random";
import { combinations, range, seedOf } from "../../../runner/job.ts";
import {
  type Draw,
  draw,
  drawTask,
  MAIN_TASKS,
  type Paired,
  SPLIT_TASKS,
  UNEVEN_TASKS,
  UNRELATED_TASKS,
} from "../tasks.ts";

export interface FittingProblem {
  readonly name: string;
  readonly seed: number;
  draw(): Promise<Draw> | Draw;
}

const GENERATED = 120;
/** Real tables are cut to this many rows, to keep the fit quick. */
const MOST_ROWS = 800;

export function fittingProblems(): FittingProblem[] {
  const real = [
    ...combinations({
      task: [...MAIN_TASKS, ...SPLIT_TASKS, ...UNEVEN_TASKS, ...UNRELATED_TASKS],
      anchors: [0, 12],
    }),
    ...combinations({ task: MAIN_TASKS, anchors: [30] }),
  ].map(({ task, anchors }) =>
    problem(`${task}, ${anchors} anchors`, (random) => drawTask(task, anchors, random, MOST_ROWS)),
  );
  return [...real, ...range(GENERATED).map((k) => problem(`generated ${k}`, generate))];
}

function problem(name: string, make: (random: Random) => Promise<Draw> | Draw): FittingProblem {
  const seed = seedOf("fit:integrate", name);
  return { name, seed, draw: () => make(createRandom(seed)) };
}

/** Populations seen through two random instruments. One pair in three has nothing in common but the populations' sizes. */
function generate(random: Random): Draw {
  const pick = <T>(choices: readonly T[]): T => choices[random.integer(choices.length)];
  const [count, dimensions, spread] = [pick([2, 3, 4, 6, 8]), pick([3, 8, 12]), pick([0.25, 0.5])];
  const protocol = pick(["same", "split", "split", "uneven", "missing", "apart"] as const);
  const labels = range(pick([60, 100, 160]) * (protocol === "same" ? 1 : 2)).map((row) =>
    row < count ? row : random.integer(count),
  );
  const normals = (rows: number, columns: number): Paired["x"] =>
    tabulate(rows, columns, () => random.normal());
  const individuals = (): Paired["x"] => {
    const centres = normals(count, dimensions).data;
    return tabulate(
      labels.length,
      dimensions,
      (i, k) => centres[labels[i] * dimensions + k] + spread * random.normal(),
    );
  };
  const measure = (hidden: Paired["x"]): Paired["x"] => {
    const table = multiply(hidden, normals(dimensions, pick([10, 20])));
    return { ...table, data: table.data.map((value) => value + spread * random.normal()) };
  };
  const [hidden, related] = [individuals(), random.integer(3) > 0];
  const paired = { x: measure(hidden), y: measure(related ? hidden : individuals()), labels };
  const drawn = draw(
    paired,
    count === 2 && protocol === "missing" ? "split" : protocol,
    pick([0, 0, 0, 3, 10, 20]),
    random,
  );
  if (related) return drawn;
  // No alignment is right, and any anchors are false.
  const order = random.permutation(drawn.y.rows);
  const mislead = (pairs: Draw["anchors"]): Draw["anchors"] => pairs.map(([i, j]) => [i, order[j]]);
  return {
    ...drawn,
    anchors: mislead(drawn.anchors),
    partners: mislead(drawn.partners),
    yLabels: order.map((row) => drawn.yLabels[row]),
  };
}
