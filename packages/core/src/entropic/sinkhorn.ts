import { readCallback, readInteger, readNonNegative } from "../input/options.ts";
import type { GibbsKernel } from "../kernels/gibbs/kernel.ts";
import type { Block } from "../kernels/workspace.ts";
import { checkMass, type Penalties, type Relaxation, referenceMass } from "../marginals/relaxation.ts";
import type { Marginals } from "../matrix/types.ts";
import { largestMagnitude } from "../matrix/vector.ts";
import type { OnIteration, Status } from "../status.ts";
import { Anderson } from "./anderson.ts";
import { Dual } from "./dual.ts";
import { entropyOf, type GibbsPlan } from "./entropy.ts";
import { Newton } from "./newton.ts";
import { PartialDual } from "./partial-dual.ts";
import { UnbalancedDual } from "./unbalanced-dual.ts";

export interface EntropicSettings<Cost = never> {
  readonly tolerance: number;
  readonly maxIterations: number;
  readonly onIteration?: OnIteration;
  /** The caller's costs, if those that are solved have had offsets subtracted. Precision is judged beside these. */
  readonly unreduced?: Cost;
}

export const ENTROPIC_DEFAULTS: EntropicSettings = { tolerance: 1e-9, maxIterations: 100_000 };

export function readEntropicSettings(options: Partial<EntropicSettings>): EntropicSettings {
  return {
    tolerance: readNonNegative("tolerance", options.tolerance ?? ENTROPIC_DEFAULTS.tolerance),
    maxIterations: readInteger("maxIterations", options.maxIterations ?? ENTROPIC_DEFAULTS.maxIterations, 1),
    onIteration: readCallback("onIteration", options.onIteration),
  };
}

export interface EntropicSolution<Plan = Block> extends GibbsPlan<Plan> {
  /** ε KL(P | ab'), without ε times the constant of `splitIndependentMass`. */
  readonly entropy: number;
  readonly epsilon: number;
  readonly status: Status;
  readonly iterations: number;
  /** For a `ScaledProblem`, the logarithm of the mass at which the plan would be optimal. */
  readonly logBestMass?: number;
}

/** An unbalanced problem inside a descent, which changes the penalties and chooses the plan's mass itself. */
export interface ScaledProblem {
  readonly rho: Penalties;
  readonly mass: number;
}

/** A residual that double precision can always reach. */
const ATTAINABLE = 1e-11;
/** Steps without halving the residual, after which a larger epsilon is tried, or the search ends. */
const SHORT_PATIENCE = 8;
const LONG_PATIENCE = 100;
/** Anderson acceleration is used from this many columns. With fewer, it costs more than the passes that it saves. */
const ACCELERATED_FROM = 64;
/** Columns of an unbalanced plan are resolved down to this share of its mass. */
const LIGHTEST = 1e-100;

/**
 * Entropic transport for fixed positive weights. It takes Sinkhorn's steps while they are quick and Newton's otherwise.
 * If both stall, it solves at a larger epsilon and works back down. Each solve starts from the last one's potentials.
 */
export class Sinkhorn<Cost = Block, Plan = Block> {
  private readonly kernel: GibbsKernel<Cost, Plan>;
  private readonly dual: Dual;
  private readonly newton: Newton;
  private readonly anderson: Anderson | undefined;
  private readonly settings: EntropicSettings<Cost>;
  private readonly direction: Float64Array;
  private start: Float64Array;
  private startSize: number = 0;
  private iterations: number = 0;
  private stopped: "max-iterations" | "callback" | undefined;

  constructor(
    kernel: GibbsKernel<Cost, Plan>,
    marginals: Marginals,
    settings: EntropicSettings<Cost>,
    relaxation: Relaxation,
  ) {
    this.kernel = kernel;
    this.dual = createDual(kernel, marginals, relaxation);
    this.newton = new Newton(kernel.shifts.workspace, this.dual);
    // An accelerated step could cross the bounds on a partial problem's potentials.
    const accelerated = marginals.columns.length >= ACCELERATED_FROM && relaxation.mass === undefined;
    this.anderson = accelerated ? new Anderson(marginals.columns) : undefined;
    this.settings = settings;
    this.direction = new Float64Array(marginals.columns.length);
    this.start = new Float64Array(marginals.columns.length);
  }

  /** Goes on from the given column potentials or, without them, from zeros. */
  restore(potentials?: Float64Array): void {
    this.start = potentials ?? new Float64Array(this.direction.length);
    this.startSize = largestMagnitude(this.start);
  }

  /** With `scaled`, an unbalanced problem takes its penalties from there, and its plan has that mass, not the best. */
  solve(cost: Cost, epsilon: number, scaled?: ScaledProblem): EntropicSolution<Plan> {
    const { dual } = this;
    const { tolerance } = this.settings;
    this.iterations = 0;
    this.stopped = undefined;
    if (dual instanceof UnbalancedDual && scaled) dual.rho = scaled.rho;
    // Discard a start far larger than epsilon: it is unlikely to be near, and its rounding error would blur the costs.
    if (this.startSize > 1e7 * epsilon) this.restore();
    dual.reset(cost, Math.max(epsilon, 1e-300), this.start);
    if (!this.iterate(Math.max(tolerance, ATTAINABLE), SHORT_PATIENCE)) this.anneal(cost, epsilon);
    this.iterate(tolerance, LONG_PATIENCE);
    this.start = dual.columnPotentials();
    this.startSize = largestMagnitude(this.start);
    return dual instanceof UnbalancedDual
      ? this.finishUnbalanced(dual, cost, epsilon, scaled)
      : this.finish(cost, epsilon, 1);
  }

  /** Raises epsilon until the problem is easy, then lowers it to the target, or as far as the potentials resolve. */
  private anneal(cost: Cost, target: number): void {
    const { dual } = this;
    const tolerance = Math.max(this.settings.tolerance, ATTAINABLE);
    while (!this.stopped && dual.epsilon < 1e290) {
      const epsilon = Math.max(16 * dual.epsilon, this.resolution());
      dual.reset(cost, epsilon, dual.columnPotentials());
      if (this.iterate(tolerance, SHORT_PATIENCE)) break;
    }
    let above: { epsilon: number; g: Float64Array } | undefined;
    while (dual.epsilon > target) {
      const here = { epsilon: dual.epsilon, g: dual.columnPotentials() };
      const floor = Math.max(target, this.resolution());
      if (floor > target && floor > here.epsilon / 2) return;
      const epsilon = this.stopped ? floor : Math.max(floor, here.epsilon / 4);
      // Extrapolate the potentials from the last two stages, since they are linear in a small epsilon.
      const { g: earlier, epsilon: before } = above ?? { g: here.g, epsilon: Infinity };
      const onward = (here.epsilon - epsilon) / (before - here.epsilon);
      dual.reset(
        cost,
        epsilon,
        here.g.map((g, j) => g + onward * (g - earlier[j])),
      );
      this.iterate(tolerance, LONG_PATIENCE);
      above = here;
    }
  }

  /** The epsilon below which the rounding of C − g would decide the plan. */
  private resolution(): number {
    return 2 ** -46 * this.dual.potentialSize();
  }

  /** Steps until the residual meets the tolerance (true), or has not halved in `patience` steps (false). */
  private iterate(tolerance: number, patience: number): boolean {
    const { dual, newton, direction, settings } = this;
    newton.reset();
    this.anderson?.forget();
    let best = dual.residual;
    let milestone = best;
    let quick = true;
    for (let idle = 0; !(dual.residual <= tolerance); idle++) {
      if (this.iterations >= settings.maxIterations) this.stopped ??= "max-iterations";
      if (this.stopped || idle >= patience) return false;
      const before = dual.residual;
      const sinkhorn: boolean = quick;
      if (sinkhorn) {
        dual.sinkhornStep(direction, this.anderson);
      } else {
        newton.step(direction, best, tolerance);
        this.anderson?.forget();
      }
      const { residual, sums, targets } = dual;
      // Keep to Sinkhorn's steps while they are quick. Go back to them if a column is far from its target, where
      // Newton's quadratic model is poor.
      quick = sinkhorn
        ? residual < 0.4 * before
        : sums.some(
            (mass, j) => Math.abs(mass - targets[j]) > 0.6 * Math.max(mass, targets[j]) && !dual.isFixed(j),
          );
      best = Math.min(best, residual);
      if (residual < milestone / 2) [milestone, idle] = [residual, -1];
      this.iterations++;
      if (settings.onIteration?.({ iteration: this.iterations, residual }) === false)
        this.stopped = "callback";
    }
    return true;
  }

  /**
   * Solves for the light columns of an unbalanced plan, which the residual barely sees, a few decades at a time. Their
   * masses and matches are then as accurate as those of the heavy ones.
   */
  private resolveLightColumns(dual: UnbalancedDual): void {
    const { tolerance } = this.settings;
    if (!(dual.residual <= tolerance)) return;
    for (let ceiling = 1e-3; ceiling > LIGHTEST; ceiling *= 1e-3) {
      dual.focus(ceiling);
      this.iterate(Math.max(tolerance, ATTAINABLE), LONG_PATIENCE);
    }
    dual.focus(1);
    this.iterate(tolerance, LONG_PATIENCE);
  }

  private finishUnbalanced(
    dual: UnbalancedDual,
    cost: Cost,
    epsilon: number,
    scaled?: ScaledProblem,
  ): EntropicSolution<Plan> {
    // The dropped columns' potentials are large, and no reason to discard the start.
    this.startSize = dual.potentialSize();
    if (scaled) return { ...this.finish(cost, epsilon, scaled.mass), logBestMass: dual.logBestMass };

    this.resolveLightColumns(dual);
    checkMass(dual.logBestMass, dual.marginals);
    const [mass, potentials] = [Math.exp(dual.logBestMass), dual.optimalPotentials()];
    const solution = { ...this.finish(cost, epsilon, mass), potentials };
    // Negative costs can make a plan so heavy that the columns too light to resolve still count beside the weights.
    const unresolved =
      LIGHTEST * mass > 1e-9 * referenceMass(dual.marginals) &&
      [solution.marginals.rows, solution.marginals.columns].some((sums) =>
        sums.some((own) => own < LIGHTEST * mass),
      );
    if (!unresolved || solution.status !== "converged") return solution;
    return { ...solution, status: { loop: "sinkhorn", reason: "precision", residual: dual.residual } };
  }

  /** The solution with the dual's plan times `factor`. `requested` is the epsilon that was asked for. */
  private finish(cost: Cost, requested: number, factor: number): EntropicSolution<Plan> {
    const { dual, iterations } = this;
    const { epsilon, residual } = dual;
    const potentials = dual.potentials();
    const marginals = { rows: new Float64Array(dual.t.length), columns: dual.sums.slice() };
    dual.writeRowSums(marginals.rows);
    if (factor !== 1) {
      for (const sums of [marginals.rows, marginals.columns]) sums.set(sums.map((mass) => factor * mass));
      potentials.rows.set(potentials.rows.map((f) => f + epsilon * Math.log(factor)));
    }
    const gibbs = {
      ...this.kernel.scale(dual.rowScalings(marginals.rows), dual.v, cost),
      potentials,
      marginals,
    };

    // The plan is that of slightly other costs, if epsilon was raised or the potentials' rounding shows beside it.
    const rounding = this.resolution();
    const blur = epsilon === requested ? (rounding > 1e-5 * epsilon ? rounding : 0) : epsilon;
    const converged =
      residual <= this.settings.tolerance &&
      (blur === 0 || isImperceptible(blur, this.kernel, this.settings.unreduced ?? cost, gibbs));
    const status: Status = converged
      ? "converged"
      : { loop: "sinkhorn", reason: this.stopped ?? "precision", residual };
    return { ...gibbs, entropy: entropyOf(gibbs, dual.marginals, epsilon), epsilon, status, iterations };
  }
}

function createDual(kernel: GibbsKernel, marginals: Marginals, { rho, mass }: Relaxation): Dual {
  if (rho) return new UnbalancedDual(kernel, marginals, rho);
  return mass === undefined ? new Dual(kernel, marginals) : new PartialDual(kernel, marginals, mass);
}

/** Whether changes of the costs by `blur` are too small to matter: below a millionth of the costs that are compared. */
function isImperceptible<Cost, Plan>(
  blur: number,
  kernel: GibbsKernel<Cost, Plan>,
  cost: Cost,
  { plan, marginals }: GibbsPlan<Plan>,
): boolean {
  const isSmall = (entry: number): boolean => entry !== 0 && Math.abs(entry) < 1e6 * blur;
  let disturbed = 0;
  let decided = false;
  kernel.forEachRow(cost, plan, (i, masses, costs) => {
    if (decided || !costs.some(isSmall)) return;
    disturbed++;
    // A row that splits its mass between unequal small costs has had its choice made by the blur.
    const paid = costs.filter(
      (entry, j) => masses[j] > 1e-6 * marginals.rows[i] && Math.abs(entry) < 1e3 * blur,
    );
    decided = paid.some((entry) => entry !== paid[0]);
  });
  return !decided && 2 * disturbed <= marginals.rows.length;
}
