import { inputError, named } from "../error.ts";
import { AXES, type Axis, type Marginals } from "../matrix/types.ts";
import { sum } from "../matrix/vector.ts";

/** The weights ρ of the penalties ρ KL(P1 | a) and ρ KL(P'1 | b). Infinity holds that marginal exactly. */
export type Penalties = Readonly<Record<Axis, number>>;

/** How a plan's marginals may differ from the weights. With neither field they may not: the problem is balanced. */
export interface Relaxation {
  /** Unbalanced transport. At least one of the two is finite. */
  readonly rho?: Penalties;
  /** Partial transport: the plan has this total, and the weights are upper bounds. */
  readonly mass?: number;
}

export function isBalanced({ rho, mass }: Relaxation): boolean {
  return rho === undefined && mass === undefined;
}

/** Whether every plan has the weights as its marginal on this axis. */
export function holds({ rho, mass }: Relaxation, axis: Axis): boolean {
  return mass === undefined && (rho?.[axis] ?? Infinity) === Infinity;
}

/** The axes whose penalty is finite. */
export function penalisedAxes(rho: Penalties | undefined): Axis[] {
  return AXES.filter((axis) => rho !== undefined && rho[axis] < Infinity);
}

export function scalePenalties({ rows, columns }: Penalties, factor: number): Penalties {
  return { rows: factor * rows, columns: factor * columns };
}

/** The weights, with each side scaled to this total. */
export function withMass(weights: Marginals, mass: number): Marginals {
  const [rows, columns] = AXES.map((axis) => {
    const factor = mass / sum(weights[axis]);
    return weights[axis].map((weight) => factor * weight);
  });
  return { rows, columns };
}

/** The mass of a plan. For an unbalanced one that holds no marginal, it is only the mass to start from. */
export function plannedMass(weights: Marginals, relaxation: Relaxation): number {
  const held = AXES.find((axis) => holds(relaxation, axis));
  return relaxation.mass ?? (held ? sum(weights[held]) : referenceMass(weights));
}

/** The geometric mean of the two totals: the mass that counts as "all" when they differ. */
export function referenceMass({ rows, columns }: Marginals): number {
  return Math.sqrt(sum(rows) * sum(columns));
}

/** Refuses an unbalanced plan of mass exp(`logMass`) that is all but empty, or too heavy for doubles. */
export function checkMass(logMass: number, weights: Marginals): void {
  const least = Math.min(sum(weights.rows), sum(weights.columns));
  if (!(logMass > Math.log(1e-140 * least))) {
    throw inputError`${named("rho")} is so small beside the costs that no mass is moved; raise it, or rescale the data`;
  }
  if (logMass > Math.log(1e290)) {
    throw inputError`${named("rho")} is so small beside the negative costs that the plan's mass, about 1e${Math.round(logMass / Math.LN10)}, is too large for double precision; raise it, or add a constant to the costs`;
  }
}
