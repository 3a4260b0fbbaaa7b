import { allocateEntries, blend, type Entries, setTransposed } from "../kernels/algebra.ts";
import type { Block, Workspace } from "../kernels/workspace.ts";
import { type Cost, costOf, store } from "../linear/cost.ts";
import { type Coupling, forEachEntry, northWestCorner } from "../linear/coupling.ts";
import { divergenceTerm } from "../linear/divergence.ts";
import { BALANCED, type Penalties } from "../linear/dual.ts";
import { ENTROPIC_DEFAULTS, EntropicSolver } from "../linear/entropic.ts";
import { ExactSolver } from "../linear/exact.ts";
import { checkFeasible } from "../linear/feasibility.ts";
import { Orientation } from "../linear/orientation.ts";
import type { Marginals } from "../matrix/types.ts";
import { sum } from "../matrix/vector.ts";
import type { Random } from "../random.ts";
import type { Status } from "../status.ts";
import type { Prior } from "./prior.ts";

export interface TransportSettings {
  readonly marginals: Marginals;
  readonly epsilon: number;
  readonly prior?: Prior;
  /** The width of the costs' factors, or 0 if they come stored. */
  readonly rank: number;
  readonly balanced: boolean;
}

/** A solved half-step. */
export interface Step {
  /** Valid until the next solve. */
  readonly plan: Coupling;
  /** P1 and P'1. */
  readonly marginals: Marginals;
  /** ⟨cost, P⟩. */
  readonly value: number;
  /** ⟨prior, P⟩ + ε KL(P | ab'), without the prior's constant. */
  readonly penalty: number;
  readonly status: Status;
}

/** One plan of a descent: a linear problem whose weights, epsilon and prior stay fixed while its cost changes. */
export class Transport {
  readonly marginals: Marginals;
  readonly epsilon: number;
  private readonly orientation: Orientation;
  private readonly solver: ExactSolver | EntropicSolver;
  /** The prior, and room for the cost plus the prior, in the solver's orientation. */
  private readonly prior: Block | undefined;
  private readonly total: Block | undefined;
  /** Room for a dense plan in the caller's orientation, and for a corner plan. */
  private readonly transposedPlan: Block | undefined;
  private readonly corner: Entries;

  constructor(workspace: Workspace, { marginals, epsilon, prior, rank, balanced }: TransportSettings) {
    const orientation = new Orientation(marginals);
    const oriented = orientation.pair(marginals);
    const [rows, columns] = [oriented.rows.length, oriented.columns.length];
    const stored = rank === 0 || epsilon > 0 || prior !== undefined;
    this.marginals = marginals;
    this.epsilon = epsilon;
    this.orientation = orientation;
    this.total = stored ? workspace.matrix(rows, columns) : undefined;
    this.transposedPlan = epsilon > 0 && orientation.flipped ? workspace.matrix(columns, rows) : undefined;
    this.corner = allocateEntries(workspace, rows + columns);
    this.solver =
      epsilon > 0
        ? new EntropicSolver(workspace, oriented, ENTROPIC_DEFAULTS)
        : new ExactSolver(workspace, oriented, stored ? 0 : rank);
    if (prior) {
      this.prior = orientation.upload(workspace, prior.matrix);
      checkFeasible(prior.name, this.prior, oriented, balanced);
    }
  }

  /** Forgets the last solve, so that each run of a descent depends on its start alone. */
  reset(): void {
    this.solver.restore();
  }

  /** A random vertex of the feasible set. Valid until the next solve. */
  randomPlan(random: Random): Coupling {
    const { rows, columns } = this.marginals;
    const order = { rows: random.permutation(rows.length), columns: random.permutation(columns.length) };
    return northWestCorner(this.corner, this.marginals, order);
  }

  /** The penalty of a plan that no solve has produced. */
  penaltyOf(plan: Coupling): number {
    const { epsilon, marginals, orientation } = this;
    const prior = this.prior?.data;
    const steps = orientation.pair({ rows: this.prior?.columns ?? 0, columns: 1 });
    if (!prior && epsilon === 0) return 0;
    // An entry without mass adds a_i b_j to the divergence.
    let penalty = epsilon * sum(marginals.rows) * sum(marginals.columns);
    forEachEntry(plan, (i, j, mass) => {
      if (mass === 0) return;
      const independent = marginals.rows[i] * marginals.columns[j];
      if (epsilon > 0) penalty += epsilon * (divergenceTerm(mass, independent) - independent);
      if (prior) penalty += mass * prior[i * steps.rows + j * steps.columns];
    });
    return penalty;
  }

  solve(cost: Cost, rho: Penalties = BALANCED): Step {
    const { solver, orientation, marginals } = this;
    if (solver instanceof EntropicSolver) {
      const solution = solver.solve(
        this.addPrior(cost, this.total as Block),
        this.epsilon,
        orientation.pair(rho),
      );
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
      };
    }
    const plan = this.solveExactly(solver, cost);
    return { plan, marginals, value: costOf(cost, plan), penalty: this.penaltyOf(plan), status: "converged" };
  }

  private solveExactly(solver: ExactSolver, cost: Cost): Coupling {
    if (cost.kind === "factored" && cost.sorted && !this.prior)
      return northWestCorner(this.corner, this.marginals, cost.sorted);
    solver.solve(
      this.total ? { kind: "stored", matrix: this.addPrior(cost, this.total) } : this.orient(cost),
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
    return cost.kind === "factored" && this.orientation.flipped
      ? { kind: "factored", left: cost.right, right: cost.left }
      : cost;
  }
}
