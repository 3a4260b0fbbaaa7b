import type { Tensor } from "../costs/losses/tensor.ts";
import type { Subproblem } from "../linear/inner/solver.ts";
import type { Coupling } from "../plans/coupling.ts";
import { createRandom, type Random } from "../random.ts";
import type { DescentProgress, Status } from "../status.ts";
import type { Report } from "./search.ts";
import type { DescentResult, DescentSettings } from "./settings.ts";
import type { Starts } from "./starts.ts";

/** The state after one sweep. */
export interface Sweep {
  /** The value, without its constant. */
  readonly value: number;
  /** The objective less the value, without its constant. */
  readonly penalty: number;
  /** For an unbalanced or a partial problem, the size of the terms that cancel in `value`. */
  readonly valueScale?: number;
  /** A further change that must be small for the descent to have settled, if there is one. */
  readonly gain?: number;
  /** The first inner solve that fell short, if any. */
  readonly status: Status;
}

/** What no sweep changes. */
export interface Constants {
  /** The parts of the value and of the penalty that sweeps leave out. Large ones would round their changes away. */
  readonly value: number;
  readonly penalty: number;
  /** The size of the terms that cancel in the penalty, which bounds its rounding error. */
  readonly penaltyScale: number;
}

/** The constants of a descent with one plan or two. */
export function constantsOf(value: number, p: Subproblem, q?: Subproblem): Constants {
  if (!q) return { value, penalty: p.constant, penaltyScale: p.penaltyScale(p.mass) };
  return {
    value,
    penalty: p.constant + q.constant,
    penaltyScale: p.penaltyScale(q.mass) + q.penaltyScale(p.mass),
  };
}

/** A problem that sweeps improve. No sweep may raise the objective. */
export interface Descent<Plans> {
  readonly tensor: Pick<Tensor, "scale" | "refineValue">;
  readonly constants: Constants;
  /** Goes back to the given start or, with `random`, to a random one. */
  begin(random?: Random): void;
  /** Where `begin` draws a random start from. */
  readonly starts: Starts;
  sweep(): Sweep;
  /**
   * Moves the plans a little, at random: see `Starts.perturb`. `size` is the size of the value's terms, and `attempt`
   * counts the perturbations of this stationary point from 0.
   */
  perturb?(random: Random, size: number, attempt: number): void;
  /** How many perturbations a stationary point must withstand. Default 1. */
  readonly perturbations?: number;
  /** The two plans of the four-index sum, unless they are not at hand. */
  couplings?(): readonly [Coupling, Coupling] | undefined;
  /** Encoded copies, which outlive the next sweep and can pass between threads. */
  plans(): Plans;
}

/** The rounding error of a sum, as a share of its terms. */
export const ROUNDING: number = 2 ** -46;
/** A fall by less than this share of the objective's terms may be an inner solve's error, and shows no saddle. */
const CLEAR_FALL = 1e-7;
/** A perturbation has died out once a sweep gains only this share of what the first did. */
const DECAYED = 1e-3;
/** The most sweeps that follow one perturbation. */
const TRIAL_SWEEPS = 100;

export interface Run<Plans> {
  readonly result: Plans & DescentResult;
  readonly residual: number;
  /** The objective without its constants. */
  readonly score: number;
}

/** A sweep, after which the run may be stopped; or the score at which it would end, at which it may be given up. */
export type RunEvent = DescentProgress | { readonly score: number; readonly noise: number };

/** One run from the given start, which reports to nobody. */
export function minimise<Plans>(descent: Descent<Plans>, settings: DescentSettings): Plans & DescentResult {
  descent.begin();
  return (descend(descent, settings, 0, () => true) as Run<Plans>).result;
}

/** Sweeps from the current start until the value and the objective settle. Returns nothing if the run is given up. */
export function descend<Plans>(
  descent: Descent<Plans>,
  settings: DescentSettings,
  restart: number,
  report: Report<RunEvent>,
): Run<Plans> | undefined {
  const { tensor, constants } = descent;
  // Perturbations have a stream of their own, so that they do not change the restarts.
  const random = createRandom(-1 - settings.seed);
  const history: number[] = [];
  // The first sweep is compared with 0, the squared loss's level at the product plans, only to have a residual to report.
  let previous = { value: 0, penalty: 0 };
  for (let iteration = 1, sweep = descent.sweep(); ; iteration++) {
    const value = tensor.refineValue(constants.value + sweep.value);
    const penalty = constants.penalty + sweep.penalty;
    const valueMove = Math.abs(sweep.value - previous.value);
    const objectiveMove = Math.max(
      sweep.gain ?? 0,
      Math.abs(sweep.value - previous.value + (sweep.penalty - previous.penalty)),
    );
    const residual = Math.max(valueMove, objectiveMove);
    const valueScale = Math.max(Math.abs(sweep.value), sweep.valueScale ?? 0);
    const valueNoise = ROUNDING * valueScale;
    const noise = valueNoise + ROUNDING * (Math.abs(sweep.penalty) + constants.penaltyScale);
    // A plan that drops what is costly can reach a value of 0, which gives a relative rule nothing to compare with.
    const level = sweep.valueScale ? Math.max(valueScale, Math.abs(sweep.penalty)) : Math.abs(value);
    const bound = settings.absoluteTolerance ?? settings.tolerance * Math.min(level, tensor.scale);
    const settled =
      iteration > 1 && valueMove <= Math.max(bound, valueNoise) && objectiveMove <= Math.max(bound, noise);
    const interrupted = !report({ iteration, residual, restart, value, objective: value + penalty });
    const last = interrupted || iteration === settings.maxIterations;
    previous = sweep;
    if (!settled && !last) {
      history.push(value);
      sweep = descent.sweep();
      continue;
    }

    const score = sweep.value + sweep.penalty;
    if (!report({ score, noise })) return undefined;
    const final = tensor.refineValue(value, descent.couplings?.());
    const plans = descent.plans();
    history.push(final);
    const size = Math.min(Math.max(Math.abs(value), valueScale), tensor.scale);
    const margin = Math.max(10 * bound, 4 * noise, CLEAR_FALL * (size + Math.abs(sweep.penalty)));
    const checked = settled && settings.perturb && sweep.status === "converged";
    const lower = checked ? leaveSaddle(descent, { score, noise, size, margin }, random) : undefined;
    if (lower && !last) {
      sweep = lower;
      continue;
    }
    const fall = lower ? score - (lower.value + lower.penalty) : residual;
    const status: Status =
      settled && !lower
        ? sweep.status
        : { loop: "descent", reason: interrupted ? "callback" : "max-iterations", residual: fall };
    const result = {
      ...plans,
      value: final,
      objective: final + penalty,
      status,
      iterations: iteration,
      history,
    };
    return { result, residual: fall, score };
  }
}

/** A point at which sweeps have settled. */
interface StationaryPoint {
  /** The objective without its constants, and the rounding error of that. */
  readonly score: number;
  readonly noise: number;
  /** The size of the value's terms. */
  readonly size: number;
  /** How far the objective must fall for the point to count as a saddle. */
  readonly margin: number;
}

/**
 * Perturbs a stationary point and sweeps on. Returns the first sweep that is clearly lower, or nothing if each
 * perturbation dies out. Sweeps alone keep any symmetry of the inputs, and so can settle on a saddle.
 */
function leaveSaddle(descent: Descent<unknown>, point: StationaryPoint, random: Random): Sweep | undefined {
  for (let attempt = 0; descent.perturb && attempt < (descent.perturbations ?? 1); attempt++) {
    descent.perturb(random, point.size, attempt);
    for (let trial = 0, before = 0, firstGain = 0; trial < TRIAL_SWEEPS; trial++) {
      const sweep = descent.sweep();
      const excess = sweep.value + sweep.penalty - point.score;
      if (excess < -point.margin) return sweep;
      const gain = Math.abs(before - excess);
      if (trial === 1) firstGain = gain;
      if (!(gain > Math.max(point.noise, DECAYED * firstGain))) break;
      before = excess;
    }
  }
  return undefined;
}
