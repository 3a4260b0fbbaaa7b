import type { Status } from "@coot/core";

export interface StopRule {
  readonly maxIterations: number;
  readonly tolerance: number;
}

export interface Descent {
  /** The objective after each sweep. */
  readonly history: number[];
  readonly objective: number;
  readonly status: Status;
}

/** Repeats `sweep`, which returns the objective, until that moves by at most `tolerance` times `scale`. */
export function iterateUntilStable(
  { maxIterations, tolerance }: StopRule,
  scale: number,
  sweep: () => number,
): Descent {
  const history: number[] = [];
  let objective = Infinity;
  let residual = Infinity;
  while (history.length < maxIterations) {
    const previous = objective;
    objective = sweep();
    history.push(objective);
    residual = Math.abs(previous - objective) / (scale || 1);
    if (residual <= tolerance) return { history, objective, status: "converged" };
  }
  return { history, objective, status: outOfIterations("descent", residual) };
}

export function outOfIterations(loop: string, residual: number): Status {
  return { loop, reason: "max-iterations", residual };
}

/** The first status that is not `"converged"`, if any. */
export function worstStatus(statuses: readonly Status[]): Status {
  return statuses.find((status) => status !== "converged") ?? "converged";
}
