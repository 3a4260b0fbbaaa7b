import { allocateEntries, type Entries } from "../kernels/algebra.ts";
import { scaleFactors } from "../kernels/gibbs/factors.ts";
import type { Workspace } from "../kernels/workspace.ts";
import type { Subproblem } from "../linear/inner/solver.ts";
import { isBalanced, withMass } from "../marginals/relaxation.ts";
import { AXES, type Marginals, type Matrix } from "../matrix/types.ts";
import { sum } from "../matrix/vector.ts";
import {
  blendPlan,
  type Coupling,
  forEachEntry,
  northWestCorner,
  productOf,
  upload,
} from "../plans/coupling.ts";
import type { Random } from "../random.ts";

/** The least and the greatest share of a random plan in a perturbed one. The least only breaks ties. */
const PERTURBATION = { least: 1e-6, greatest: 0.03 };
/** Up to this many pairs, a plan is perturbed several times: that costs little, and small inputs tie most often. */
const SMALL = 1024;

/** The plans that one side of a descent starts from: the product, random vertices, and perturbations of a solved plan. */
export class Starts {
  /** The plan that the caller gave, or else the product plan. */
  readonly first: Coupling;
  private readonly problem: Subproblem;
  private readonly startMarginals: Marginals;
  /** Room for a corner plan, and for a sparse plan mixed with that. */
  private readonly corner: Entries;
  private readonly perturbed: Entries;

  /** `inliers` are the weights without those of outliers. Starts keep to them if the relaxation allows it. */
  constructor(workspace: Workspace, problem: Subproblem, given: Matrix | undefined, inliers?: Marginals) {
    const { marginals, relaxation } = problem;
    const nodes = marginals.rows.length + marginals.columns.length;
    this.problem = problem;
    this.startMarginals = isBalanced(relaxation) ? marginals : startMarginals(problem, inliers);
    this.first = given ? upload(workspace, given) : productOf(this.startMarginals);
    this.corner = allocateEntries(workspace, nodes);
    this.perturbed = allocateEntries(workspace, 2 * (nodes + 1));
  }

  /** How many perturbations a stationary plan of this size should withstand. */
  get perturbations(): number {
    const { marginals, epsilon } = this.problem;
    if (marginals.rows.length * marginals.columns.length > SMALL) return 1;
    return epsilon > 0 ? 2 : 8;
  }

  /** A random start. Valid until the next random plan. */
  randomPlan(random: Random): Coupling {
    return this.randomVertex(random, this.startMarginals);
  }

  /** A random plan to mix into one with these marginals. If they are free, its own differ at random too. */
  perturbingPlan(random: Random, marginals: Marginals): Coupling {
    if (isBalanced(this.problem.relaxation)) return this.randomVertex(random, marginals);
    const [rows, columns] = AXES.map((axis) =>
      marginals[axis].map((mass) => mass * (0.5 + random.uniform())),
    );
    return this.randomVertex(random, withMass({ rows, columns }, sum(marginals.rows)));
  }

  private randomVertex(random: Random, marginals: Marginals): Coupling {
    const [rows, columns] = AXES.map((axis) =>
      random.permutation(marginals[axis].length).filter((k) => marginals[axis][k] > 0),
    );
    return northWestCorner(this.corner, marginals, { rows, columns });
  }

  /**
   * The share by which to perturb the plan that this one's cost comes from, when the value's terms have this size. It
   * breaks an exact problem's ties, and moves an entropic one's costs by a tenth of epsilon.
   */
  perturbationShare(size: number): number {
    const share = (0.1 * this.problem.epsilon * this.problem.mass) / size || 0;
    return Math.min(PERTURBATION.greatest, Math.max(PERTURBATION.least, share));
  }

  /** Mixes a solved plan with a share of a random one. A dense plan is overwritten. */
  perturb(
    { plan, marginals }: { plan: Coupling; marginals: Marginals },
    random: Random,
    share: number,
  ): Coupling {
    if (plan.kind === "dense") {
      blendPlan(plan.matrix, this.perturbingPlan(random, marginals), share);
      return plan;
    }
    const { perturbed } = this;
    const [rows, columns, masses] = [perturbed.rows.data, perturbed.columns.data, perturbed.masses.data];
    let count = 0;
    const append = (part: Coupling, weight: number): void =>
      forEachEntry(part, (i, j, mass) => {
        [rows[count], columns[count], masses[count++]] = [i, j, weight * mass];
      });
    // The plan is copied first, since the random one may take its memory.
    if (plan.kind !== "tiled") append(plan, 1 - share);
    append(this.perturbingPlan(random, marginals), share);
    const entries = { ...perturbed, count };
    if (plan.kind === "tiled")
      return { ...plan, factors: scaleFactors(plan.factors, 1 - share), extra: entries };
    return { kind: "sparse", entries };
  }
}

/** The weights scaled to the plan's mass, without the outliers' on each side that can do without them. */
function startMarginals(
  { marginals, relaxation, mass }: Subproblem,
  inliers: Marginals = marginals,
): Marginals {
  const [rows, columns] = AXES.map((axis) => {
    const needed = relaxation.mass ?? (relaxation.rho?.[axis] === Infinity ? mass : mass / 2);
    return sum(inliers[axis]) >= (1 - 1e-12) * needed ? inliers[axis] : marginals[axis];
  });
  return withMass({ rows, columns }, mass);
}
