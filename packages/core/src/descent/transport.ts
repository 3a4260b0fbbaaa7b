import { allocateEntries, blend, type Entries, setTransposed } from "../kernels/algebra.ts";
import { DenseKernel } from "../kernels/gibbs.ts";
import { type GibbsFactors, scaleFactors } from "../kernels/gibbs-factors.ts";
import { type FactoredCost, TiledKernel } from "../kernels/tiled-gibbs.ts";
import type { Block, Workspace } from "../kernels/workspace.ts";
import { type Cost, costOf, type FullCost, store } from "../linear/cost.ts";
import {
  type Coupling,
  forEachEntry,
  marginalsOf,
  northWestCorner,
  writeEntries,
} from "../linear/coupling.ts";
import { logRatio } from "../linear/divergence.ts";
import { ENTROPIC_DEFAULTS, EntropicSolver, type ScaledProblem } from "../linear/entropic.ts";
import { splitIndependentMass } from "../linear/entropy.ts";
import { ExactSolver } from "../linear/exact.ts";
import { checkFeasible } from "../linear/feasibility.ts";
import { isLargeForTiles } from "../linear/limits.ts";
import { Orientation } from "../linear/orientation.ts";
import { PartialSolver } from "../linear/partial.ts";
import { isBalanced, penalisedAxes, plannedMass, type Relaxation, withMass } from "../linear/relaxation.ts";
import type { ExactSolution } from "../linear/unstored.ts";
import { transposeSparse } from "../matrix/sparse.ts";
import type { Marginals } from "../matrix/types.ts";
import { sum } from "../matrix/vector.ts";
import { solveThroughHub } from "../sparse/hub.ts";
import type { Status } from "../status.ts";
import type { Prior } from "./prior.ts";
import { type StartSettings, Starts } from "./starts.ts";

export interface TransportSettings extends StartSettings {
  readonly prior?: Prior;
  /** The width of the costs' factors, or 0 if they come stored. */
  readonly rank: number;
  /** Whether the costs come as sparse matrices instead. */
  readonly sparse?: boolean;
  /** Lets a large entropic plan of factored costs stay unstored. */
  readonly tiles?: boolean;
}

/** What the objective needs to know of a plan P. */
export interface Measures {
  /** P1 and P'1. */
  readonly marginals: Marginals;
  /** ⟨cost, P⟩. */
  readonly value: number;
  /** ⟨prior, P⟩ + ε KL(P | ab'), without the transport's `constant`. */
  readonly penalty: number;
}

/** A solved half-step. */
export interface Step extends Measures {
  /** Valid until the next solve. */
  readonly plan: Coupling;
  readonly status: Status;
  /** For an unbalanced step, the logarithm of the mass at which the plan would be optimal. */
  readonly logBestMass?: number;
}

/** One pass over more pairs than this takes minutes, and a descent needs thousands. They are refused as too large. */
const MOST_TILED = 2 ** 36;
/** A relaxed descent's value moves with its inner solves' errors, which must stay below its own tolerance. */
const RELAXED_ACCURACY = { ...ENTROPIC_DEFAULTS, tolerance: 1e-10 };

/** One plan of a descent: a linear problem whose weights, epsilon and prior stay fixed while its cost changes. */
export class Transport {
  readonly marginals: Marginals;
  readonly epsilon: number;
  /** The plan's total. An unbalanced descent starts from it. */
  readonly mass: number;
  /** The part of the prior and the entropy that no plan changes. */
  readonly constant: number;
  readonly starts: Starts;
  private readonly relaxation: Relaxation;
  private readonly orientation: Orientation;
  /** Absent if the costs are sparse, or if `tiled` solves for them. */
  private readonly solver: ExactSolver | PartialSolver | EntropicSolver | undefined;
  private readonly tiled: EntropicSolver<FactoredCost, GibbsFactors> | undefined;
  /** The prior, and room for the cost plus the prior, in the solver's orientation. */
  private readonly prior: Block | undefined;
  private readonly total: Block | undefined;
  /** Room for a dense plan in the caller's orientation, and for a corner plan. */
  private readonly transposedPlan: Block | undefined;
  private readonly corner: Entries;

  constructor(workspace: Workspace, settings: TransportSettings) {
    const { marginals, epsilon, prior, rank, relaxation = {} } = settings;
    const orientation = new Orientation(marginals);
    const [oriented, relaxed] = [orientation.pair(marginals), orientation.relaxation(relaxation)];
    const [rows, columns] = [oriented.rows.length, oriented.columns.length];
    const tiled =
      settings.tiles &&
      epsilon > 0 &&
      rank > 0 &&
      !prior &&
      isLargeForTiles(rows * columns, rank) &&
      rows * columns <= MOST_TILED;
    const plain = epsilon === 0 && !prior && relaxation.mass === undefined;
    const stored = !tiled && !(plain && (rank > 0 || settings.sparse));
    this.marginals = marginals;
    this.epsilon = epsilon;
    this.mass = plannedMass(marginals, relaxation);
    this.constant = (prior?.constant ?? 0) + epsilon * splitIndependentMass(marginals).constant;
    this.relaxation = relaxation;
    this.orientation = orientation;
    this.total = stored ? workspace.matrix(rows, columns) : undefined;
    this.transposedPlan =
      stored && epsilon > 0 && orientation.flipped ? workspace.matrix(columns, rows) : undefined;
    this.corner = allocateEntries(workspace, rows + columns);
    this.starts = new Starts(workspace, settings, this.corner);
    const accuracy = isBalanced(relaxation) ? ENTROPIC_DEFAULTS : RELAXED_ACCURACY;
    if (tiled)
      this.tiled = new EntropicSolver(
        new TiledKernel(workspace, rows, columns, rank),
        oriented,
        accuracy,
        relaxed,
      );
    else if (epsilon > 0)
      this.solver = new EntropicSolver(
        new DenseKernel(workspace, rows, columns),
        oriented,
        accuracy,
        relaxed,
      );
    else if (relaxation.mass !== undefined)
      this.solver = new PartialSolver(workspace, oriented, relaxation.mass);
    else if (stored || rank > 0) this.solver = new ExactSolver(workspace, oriented, stored ? 0 : rank);
    if (prior) {
      this.prior = orientation.upload(workspace, prior.matrix);
      checkFeasible(prior.name, this.prior, oriented, relaxed);
    }
  }

  /** The size of the terms that cancel in this plan's penalties, beside another plan of mass `otherMass`. */
  penaltyScale(otherMass: number): number {
    const { rho } = this.relaxation;
    const penalties = sum(penalisedAxes(rho).map((axis) => rho?.[axis] ?? 0));
    // Marginals that are off by 1e-9 cost 1e-18 ρ, which is the rounding error of 1e-4 ρ.
    return this.epsilon * this.mass + 1e-4 * penalties * this.mass * otherMass;
  }

  /** Forgets the last solve, so that each run of a descent depends on its start alone. */
  reset(): void {
    (this.tiled ?? this.solver)?.restore();
  }

  /** The penalty of a plan that no solve has produced. */
  penaltyOf(plan: Coupling): number {
    const { epsilon, marginals, orientation } = this;
    const prior = this.prior?.data;
    const steps = orientation.pair({ rows: this.prior?.columns ?? 0, columns: 1 });
    if (!prior && epsilon === 0) return 0;
    // KL(P | ab') = Σ P (log(P / ab') − 1) + Σ ab'.
    let penalty = epsilon * splitIndependentMass(marginals).kept;
    forEachEntry(plan, (i, j, mass) => {
      if (mass === 0) return;
      if (epsilon > 0)
        penalty += epsilon * mass * (logRatio(mass, marginals.rows[i] * marginals.columns[j]) - 1);
      if (prior) penalty += mass * prior[i * steps.rows + j * steps.columns];
    });
    return penalty;
  }

  /** The measures that a plan would have if it were multiplied by `factor`. */
  describeScaled({ marginals, value, penalty }: Measures, factor: number): Measures {
    const mass = sum(marginals.rows);
    // KL(sP | R) = s KL(P | R) + s log s ΣP + (1 − s) ΣR.
    const entropy =
      factor * Math.log(factor) * mass + (1 - factor) * splitIndependentMass(this.marginals).kept;
    return {
      marginals: withMass(marginals, factor * mass),
      value: factor * value,
      penalty: factor * penalty + this.epsilon * entropy,
    };
  }

  /** Multiplies an entropic step's plan by `factor`: a dense one in place. */
  scale(step: Step, factor: number): Step {
    if (step.plan.kind === "dense") blend(step.plan.matrix, factor, step.plan.matrix, 0);
    const scaled = { ...step, ...this.describeScaled(step, factor) };
    if (step.plan.kind !== "tiled") return scaled;
    return {
      ...scaled,
      plan: { kind: "tiled", factors: scaleFactors(step.plan.factors, factor), marginals: scaled.marginals },
    };
  }

  /** An unbalanced transport needs `scaled`, with the penalties in the caller's orientation. */
  solve(cost: Cost, scaled?: ScaledProblem): Step {
    const { solver, orientation } = this;
    const oriented = scaled && { ...scaled, rho: orientation.pair(scaled.rho) };
    if (this.tiled) {
      const solution = this.tiled.solve(this.orient(cost) as FactoredCost, this.epsilon, oriented);
      const { marginals, value, entropy, status, logBestMass } = solution;
      const plan = orientation.plan({ kind: "tiled", factors: solution.plan, marginals });
      return { plan, marginals: orientation.pair(marginals), value, penalty: entropy, status, logBestMass };
    }
    if (solver instanceof EntropicSolver) {
      const solution = solver.solve(this.addPrior(cost, this.total as Block), this.epsilon, oriented);
      const dense = { kind: "dense", matrix: solution.plan } as const;
      const prior = this.prior ? costOf({ kind: "stored", matrix: this.prior }, dense) : 0;
      const plan = orientation.plan(dense, this.transposedPlan);
      const value = solution.value - prior;
      return {
        plan,
        marginals: orientation.pair(solution.marginals),
        // Price the plan directly if the prior is far larger than the cost, since the difference then has few good digits.
        value: Math.abs(prior) > 1e4 * Math.abs(value) ? costOf(cost, plan) : value,
        penalty: prior + solution.entropy,
        status: solution.status,
        logBestMass: solution.logBestMass,
      };
    }
    const partial = solver instanceof PartialSolver;
    const plan = partial ? this.solvePartially(solver, cost) : this.solveExactly(solver, cost);
    const { rows, columns } = this.marginals;
    const marginals = partial ? marginalsOf(plan, rows.length, columns.length) : this.marginals;
    return { plan, marginals, value: costOf(cost, plan), penalty: this.penaltyOf(plan), status: "converged" };
  }

  private solvePartially(solver: PartialSolver, cost: Cost): Coupling {
    solver.solve({ matrix: this.addPrior(cost, this.total as Block) });
    return this.orientation.plan(solver.plan());
  }

  private solveExactly(solver: ExactSolver | undefined, cost: Cost): Coupling {
    if (cost.kind === "factored" && cost.sorted && !this.prior)
      return northWestCorner(this.corner, this.marginals, cost.sorted);
    if (!solver) {
      // No pair is forbidden, so there is a plan. A vertex fits in the corner plan's room.
      const { matrix } = cost as Extract<Cost, { kind: "sparse" }>;
      return writeEntries(this.corner, (solveThroughHub(matrix, this.marginals) as ExactSolution).plan);
    }
    solver.solve(
      this.total
        ? { kind: "stored", matrix: this.addPrior(cost, this.total) }
        : (this.orient(cost) as FullCost),
    );
    return this.orientation.plan(solver.plan());
  }

  private addPrior(cost: Cost, out: Block): Block {
    if (cost.kind === "stored" && this.orientation.flipped) setTransposed(out, cost.matrix);
    else store(out, this.orient(cost));
    if (this.prior) blend(out, 1, this.prior, 1);
    return out;
  }

  private orient(cost: Cost): Cost {
    if (!this.orientation.flipped || cost.kind === "stored") return cost;
    if (cost.kind === "sparse") return { kind: "sparse", matrix: transposeSparse(cost.matrix) };
    return { kind: "factored", left: cost.right, right: cost.left };
  }
}
