import type { Coupling } from "../linear/coupling.ts";
import type { Tensor } from "../loss/tensor.ts";
import { createRandom, type Random } from "../random.ts";
import type { Status } from "../status.ts";
import type { DescentSettings } from "./settings.ts";
import type { DescentResult } from "./types.ts";

/** Where a sweep has led. */
export interface Sweep {
  /** The value, less the descent's `constant`, which could hide its changes in rounding. */
  readonly value: number;
  /** The objective less the value. */
  readonly penalty: number;
  /** The first inner solve that fell short, if any. */
  readonly status: Status;
}

/** A problem that sweeps improve. */
export interface Descent<Plans> {
  readonly tensor: Tensor;
  readonly constant: number;
  /** The size of the terms that cancel in the penalty, which bounds its rounding error. */
  readonly penaltyScale: number;
  /** Goes back to the given start or, with `random`, to a random one. */
  begin(random?: Random): void;
  sweep(): Sweep;
  /** The two plans of the four-index sum, unless they are not at hand. */
  couplings(): readonly [Coupling, Coupling] | undefined;
  /** Copies that outlive the next sweep. */
  plans(): Plans;
}

const ROUNDING = 2 ** -46;

/** The one descent loop: sweeps until the value and the objective settle, from each start, and keeps the best run. */
export function descend<Plans>(descent: Descent<Plans>, settings: DescentSettings): Plans & DescentResult {
  const random = createRandom(settings.seed);
  let best: (Plans & DescentResult) | undefined;
  for (let restart = 0; ; restart++) {
    descent.begin(restart === 0 ? undefined : random);
    const { result, noise, interruption } = run(descent, settings, restart);
    if (!best || result.objective < best.objective - noise) best = { ...descent.plans(), ...result };
    if (restart === settings.restarts)
      return interruption && best.status !== "converged" ? { ...best, status: interruption } : best;
    if (interruption) return { ...best, status: interruption };
  }
}

interface Run {
  readonly result: DescentResult;
  /** The rounding error of the objective. */
  readonly noise: number;
  /** Set if the callback asked to stop. */
  readonly interruption?: Status;
}

function run(descent: Descent<unknown>, settings: DescentSettings, restart: number): Run {
  const { tensor, constant } = descent;
  const history: number[] = [];
  for (let iteration = 1, previous: Sweep = { value: 0, penalty: 0, status: "converged" }; ; iteration++) {
    const sweep = descent.sweep();
    const value = tensor.polish(constant + sweep.value);
    const moved = sweep.value - previous.value;
    const residual = Math.max(Math.abs(moved), Math.abs(moved + (sweep.penalty - previous.penalty)));
    const noise = ROUNDING * (Math.abs(sweep.value) + Math.abs(sweep.penalty) + descent.penaltyScale);
    const bound = settings.absoluteTolerance ?? settings.tolerance * Math.min(Math.abs(value), tensor.scale);
    // The first sweep has nothing to be compared with.
    const settled = iteration > 1 && residual <= Math.max(bound, noise);
    const stop =
      settings.onIteration?.({ iteration, residual, restart, value, objective: value + sweep.penalty }) ===
      false;
    previous = sweep;
    if (!settled && !stop && iteration < settings.maxIterations) {
      history.push(value);
      continue;
    }
    const final = tensor.polish(value, descent.couplings());
    const early: Status = { loop: "descent", reason: stop ? "callback" : "max-iterations", residual };
    const status = settled ? sweep.status : early;
    const result = {
      value: final,
      objective: final + sweep.penalty,
      status,
      iterations: iteration,
      history: [...history, final],
    };
    return { result, noise, interruption: stop ? early : undefined };
  }
}
