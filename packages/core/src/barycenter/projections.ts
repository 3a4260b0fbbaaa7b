// Iterative Bregman projections. Each plan is diag(a / Kv) K diag(v), which gives it its histogram a as its row sums.
// A step scales the columns of all plans to the geometric mean of their column sums.
import { Anderson } from "../entropic/anderson.ts";
import type { EntropicSettings } from "../entropic/sinkhorn.ts";
import type { GibbsKernel } from "../kernels/gibbs/kernel.ts";
import type { Block, Workspace } from "../kernels/workspace.ts";
import type { Status } from "../status.ts";

export interface Task {
  readonly workspace: Workspace;
  /** Each adds up to 1, and so do the weights. */
  readonly histograms: readonly Float64Array[];
  readonly weights: Float64Array;
  /** The number of the barycenter's bins. */
  readonly columns: number;
  readonly epsilon: number;
  readonly settings: EntropicSettings;
}

export interface Projected<Plan> {
  readonly barycenter: Float64Array;
  /** For each histogram: its plan, and that plan's cost, column sums and column potentials. */
  readonly plans: readonly Plan[];
  readonly values: readonly number[];
  readonly sums: readonly Float64Array[];
  readonly potentials: readonly Float64Array[];
  readonly status: Status;
  readonly iterations: number;
}

/**
 * A kernel is built again when the logarithms of the scalings span more than this. Its entries below exp(−400) are 0, so
 * it then hides no share above exp(−80).
 */
const WIDEST_SPAN = 320;
/** A lighter column counts as this heavy, which is far above what the kernel hides. */
const LIGHTEST = 1e-30;
/** An accelerated step is taken back if the dual objective falls by more than this share of its terms. */
const ROUNDING = 1e-14;

/** One histogram's plan. Potentials are in units of epsilon. */
class Scaling<Cost, Plan> {
  /** P'1. */
  readonly sums: Block;
  private readonly task: Task;
  private readonly cost: Cost;
  private readonly histogram: Block;
  /** The potentials that the kernel was built with. */
  private readonly absorbed: Float64Array;
  private readonly v: Block;
  private readonly t: Block;
  /** Until it needs other potentials, a plan reads the kernel that all share, which then stays in the cache. */
  private kernel: GibbsKernel<Cost, Plan>;
  private readonly own: GibbsKernel<Cost, Plan>;

  constructor(
    task: Task,
    histogram: Float64Array,
    cost: Cost,
    shared: GibbsKernel<Cost, Plan>,
    own: GibbsKernel<Cost, Plan>,
  ) {
    const { workspace, columns } = task;
    [this.task, this.cost, this.kernel, this.own] = [task, cost, shared, own];
    this.histogram = workspace.vector(histogram);
    this.absorbed = new Float64Array(columns);
    this.sums = workspace.vector(columns);
    this.v = workspace.vector(columns);
    this.t = workspace.vector(histogram.length);
  }

  /** Sets `sums` for these potentials. Returns the dual objective −Σ_i a_i log Σ_j exp(g_j − C_ij / ε). */
  measure(g: Float64Array): number {
    let [low, high] = [Infinity, -Infinity];
    for (let j = 0; j < g.length; j++) {
      low = Math.min(low, g[j] - this.absorbed[j]);
      high = Math.max(high, g[j] - this.absorbed[j]);
    }
    if (high - low > WIDEST_SPAN) this.absorb(g);
    // A factor common to all the scalings changes no plan, so they are centred on 1.
    const centre = high - low > WIDEST_SPAN ? 0 : (low + high) / 2;
    const [v, t, a, sums] = [this.v.data, this.t.data, this.histogram.data, this.sums.data];
    for (let j = 0; j < v.length; j++) v[j] = Math.exp(g[j] - this.absorbed[j] - centre);
    this.kernel.pass(this.sums, this.t, this.v, this.histogram, -1);
    for (let j = 0; j < v.length; j++) sums[j] *= v[j];
    let dual = -centre;
    const [shifts, { epsilon }] = [this.kernel.shifts.data, this.task];
    for (let i = 0; i < a.length; i++) dual += a[i] * (shifts[i] / epsilon - Math.log(t[i]));
    return dual;
  }

  finish(g: Float64Array): { plan: Plan; value: number } {
    this.absorb(g);
    this.measure(g);
    const u = this.task.workspace.vector(this.histogram.data.map((mass, i) => mass / this.t.data[i]));
    return this.kernel.scale(u, this.v, this.cost);
  }

  private absorb(g: Float64Array): void {
    const { workspace, epsilon } = this.task;
    this.absorbed.set(g);
    this.kernel = this.own;
    workspace.scoped(() =>
      this.own.build(this.cost, workspace.vector(g.map((own) => epsilon * own)), epsilon),
    );
  }
}

export function project<Cost, Plan>(
  task: Task,
  cost: Cost,
  createKernel: () => GibbsKernel<Cost, Plan>,
): Projected<Plan> {
  const { workspace, histograms, weights, columns, epsilon, settings } = task;
  const shared = createKernel();
  shared.build(cost, workspace.vector(columns), epsilon);
  const scalings = histograms.map((histogram) => new Scaling(task, histogram, cost, shared, createKernel()));
  // All the plans' potentials lie in one vector, so that they are accelerated together.
  const [g, step, plain, importance] = [0, 1, 2, 3].map(() => new Float64Array(scalings.length * columns));
  const partOf = (all: Float64Array, t: number): Float64Array => all.subarray(t * columns, (t + 1) * columns);
  const measure = (): number =>
    scalings.reduce((dual, own, t) => dual + weights[t] * own.measure(partOf(g, t)), 0);
  const anderson = new Anderson(importance);
  const barycenter = new Float64Array(columns);

  let status: Status | undefined;
  let iterations = 0;
  for (let dual = measure(); !status; ) {
    const residual = findStep(
      step,
      barycenter,
      scalings.map(({ sums }) => sums.data),
      weights,
    );
    const stopped = iterations > 0 && settings.onIteration?.({ iteration: iterations, residual }) === false;
    if (residual <= settings.tolerance) status = "converged";
    else if (stopped || iterations === settings.maxIterations)
      status = { loop: "barycenter", reason: stopped ? "callback" : "max-iterations", residual };
    if (status) break;

    for (let k = 0; k < g.length; k++) plain[k] = g[k] + step[k];
    for (let t = 0; anderson.isFresh && t < weights.length; t++)
      for (let j = 0; j < columns; j++) importance[t * columns + j] = weights[t] * barycenter[j];
    anderson.improve(step);
    for (let k = 0; k < g.length; k++) g[k] += step[k];
    const before = dual;
    dual = measure();
    if (!(dual >= before - ROUNDING * (1 + Math.abs(before)))) {
      g.set(plain);
      anderson.forget();
      dual = measure();
    }
    iterations++;
  }
  const solved = scalings.map((own, t) => own.finish(partOf(g, t)));
  return {
    barycenter,
    plans: solved.map(({ plan }) => plan),
    values: solved.map(({ value }) => value),
    sums: scalings.map(({ sums }) => sums.data.slice()),
    potentials: scalings.map((_, t) => partOf(g, t).map((own) => epsilon * own)),
    status,
    iterations,
  };
}

/**
 * Writes the step to the geometric mean of the column sums, whose weighted sum over the plans is 0. Writes their
 * arithmetic mean as the barycenter, and returns how far the farthest plan is from it.
 */
function findStep(
  step: Float64Array,
  barycenter: Float64Array,
  sums: readonly Float64Array[],
  weights: Float64Array,
): number {
  const columns = barycenter.length;
  const errors = new Float64Array(sums.length);
  for (let j = 0; j < columns; j++) {
    let mean = 0;
    let meanLog = 0;
    for (let t = 0; t < sums.length; t++) {
      step[t * columns + j] = -Math.log(Math.max(sums[t][j], LIGHTEST));
      meanLog -= weights[t] * step[t * columns + j];
      mean += weights[t] * sums[t][j];
    }
    barycenter[j] = mean;
    for (let t = 0; t < sums.length; t++) {
      step[t * columns + j] += meanLog;
      errors[t] += Math.abs(sums[t][j] - mean);
    }
  }
  return errors.reduce((a, b) => Math.max(a, b));
}
