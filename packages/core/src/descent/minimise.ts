import type { Coupling } from "../linear/coupling.ts";
import type { Tensor } from "../loss/tensor.ts";
import { createRandom, type Random } from "../random.ts";
import type { Status } from "../status.ts";
import type { DescentSettings } from "./settings.ts";
import type { DescentResult } from "./types.ts";

/** The state after one sweep. */
export interface Sweep {
  /** The value without the descent's `constant`. A large constant would round its changes away. */
  readonly value: number;
  /** The objective less the value, and less the descent's `constantPenalty`. */
  readonly penalty: number;
  /** How far the objective fell at an iterate other than the one reported, if there is one. */
  readonly gain?: number;
  /** The first inner solve that fell short, if any. */
  readonly status: Status;
}

/** A problem that sweeps improve. */
export interface Descent<Plans> {
  readonly tensor: Tensor;
  readonly constant: number;
  readonly constantPenalty: number;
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

/** Sweeps from each start until the value and the objective settle, and returns the run of lowest objective. */
export function minimiseWithRestarts<Plans>(
  descent: Descent<Plans>,
  settings: DescentSettings,
): Plans & DescentResult {
  const random = createRandom(settings.seed);
  let best: (Run & { plans: Plans }) | undefined;
  for (let restart = 0; ; restart++) {
    descent.begin(restart === 0 ? undefined : random);
    const latest = run(descent, settings, restart);
    if (!best || latest.score < best.score - latest.noise) best = { ...latest, plans: descent.plans() };
    if (restart === settings.restarts) return { ...best.plans, ...best.result };
    if (latest.interrupted) {
      return {
        ...best.plans,
        ...best.result,
        status: { loop: "descent", reason: "callback", residual: best.residual },
      };
    }
  }
}

interface Run {
  readonly result: DescentResult;
  readonly residual: number;
  /** The objective without its constants, and the rounding error of that. */
  readonly score: number;
  readonly noise: number;
  /** Whether the callback asked to stop. */
  readonly interrupted: boolean;
}

function run(descent: Descent<unknown>, settings: DescentSettings, restart: number): Run {
  const { tensor, constant, constantPenalty } = descent;
  const history: number[] = [];
  // The first sweep is compared with 0, the squared loss's level at the product plans, only to have a residual to report.
  for (let iteration = 1, previous = { value: 0, penalty: 0 }; ; iteration++) {
    const sweep = descent.sweep();
    const value = tensor.refineValue(constant + sweep.value);
    const penalty = constantPenalty + sweep.penalty;
    const valueMove = Math.abs(sweep.value - previous.value);
    const objectiveMove = Math.max(
      sweep.gain ?? 0,
      Math.abs(sweep.value - previous.value + (sweep.penalty - previous.penalty)),
    );
    const residual = Math.max(valueMove, objectiveMove);
    const valueNoise = ROUNDING * Math.abs(sweep.value);
    const noise = valueNoise + ROUNDING * (Math.abs(sweep.penalty) + descent.penaltyScale);
    const bound = settings.absoluteTolerance ?? settings.tolerance * Math.min(Math.abs(value), tensor.scale);
    const settled =
      iteration > 1 && valueMove <= Math.max(bound, valueNoise) && objectiveMove <= Math.max(bound, noise);
    const interrupted =
      settings.onIteration?.({ iteration, residual, restart, value, objective: value + penalty }) === false;
    previous = sweep;
    if (!settled && !interrupted && iteration < settings.maxIterations) {
      history.push(value);
      continue;
    }
    const final = tensor.refineValue(value, descent.couplings());
    const status: Status = settled
      ? sweep.status
      : { loop: "descent", reason: interrupted ? "callback" : "max-iterations", residual };
    const result = {
      value: final,
      objective: final + penalty,
      status,
      iterations: iteration,
      history: [...history, final],
    };
    return { result, residual, score: sweep.value + sweep.penalty, noise, interrupted };
  }
}
