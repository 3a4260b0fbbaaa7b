import type { Descent, Sweep } from "../descent/minimise.ts";
import { productPenalty } from "../descent/product-penalty.ts";
import { smallEpsilon } from "../descent/small-epsilon.ts";
import { type Step, Transport } from "../descent/transport.ts";
import type { Workspace } from "../kernels/workspace.ts";
import { type Coupling, download, marginalsOf, upload } from "../linear/coupling.ts";
import { plannedMass } from "../linear/relaxation.ts";
import type { Supports } from "../linear/support.ts";
import { TiledPlan } from "../linear/tiled-plan.ts";
import type { Contraction, Tensor } from "../loss/tensor.ts";
import type { Marginals, SparseMatrix } from "../matrix/types.ts";
import { type Plan, StoredPlan } from "../plan.ts";
import type { Random } from "../random.ts";
import type { CootProblem, Side } from "./problem.ts";
import type { CootResult } from "./types.ts";
import { unbalancedStep } from "./unbalanced.ts";

/** One of the two plans, and what updates it. */
interface Half {
  readonly supports: Supports;
  readonly weights: Marginals;
  /** From the other plan to this one's cost. */
  readonly contraction: Contraction;
  readonly transport: Transport;
  readonly start: Coupling;
  plan: Coupling;
  marginals: Marginals;
  /** The last solve, if this run has had one. */
  step: Step | undefined;
  /** A copy of the other plan that `step` answers, if both plans are exact. */
  answered?: SparseMatrix;
}

export type CootPlans = Pick<CootResult, Side | "epsilon">;

/**
 * Block coordinate descent, the paper's Algorithm 1. A sweep solves for each plan in turn, given the newest of the other.
 * As printed, the algorithm gives both half-steps the previous sweep's plans, and can then raise the objective.
 */
export class BlockDescent implements Descent<CootPlans> {
  readonly tensor: Tensor;
  readonly constant: number;
  readonly constantPenalty: number;
  readonly penaltyScale: number;
  readonly perturbations: number;
  private readonly relaxed: boolean;
  private readonly skipsRepeats: boolean;
  private readonly rho: CootProblem["rho"];
  private readonly samples: Half;
  private readonly features: Half;
  private readonly order: readonly [Half, Half];

  constructor(workspace: Workspace, problem: CootProblem) {
    const { rho, inliers, loss } = problem;
    const relaxed = inliers !== undefined;
    const tensor = problem.tensor(workspace);
    const defaulted = problem.samples.epsilon === undefined || problem.features.epsilon === undefined;
    const unitEpsilon =
      rho && inliers && defaulted ? smallEpsilon(workspace, loss, inliers.x, inliers.y, rho) : 0;

    function createHalf(side: Side, other: Side, axis: keyof Marginals): Half {
      const { supports, prior, relaxation, start: given } = problem[side];
      const [weights, contraction] = [
        supports.marginals,
        tensor.contraction({ side, complete: relaxed, unstored: true }),
      ];
      // A plan's costs grow with the other plan's mass, and so must its epsilon.
      const otherMass = plannedMass(problem[other].supports.marginals, problem[other].relaxation);
      const transport = new Transport(workspace, {
        marginals: weights,
        epsilon: problem[side].epsilon ?? unitEpsilon * otherMass,
        prior,
        rank: contraction.rank,
        sparse: contraction.sparse,
        tiles: true,
        relaxation,
        inliers: inliers && { rows: inliers.x[axis], columns: inliers.y[axis] },
      });
      const start = given ? upload(workspace, given) : transport.starts.productPlan();
      return {
        supports,
        weights,
        contraction,
        transport,
        start,
        plan: start,
        marginals: weights,
        step: undefined,
      };
    }
    this.samples = createHalf("samples", "features", "rows");
    this.features = createHalf("features", "samples", "columns");
    this.order = startsWithFeatures(problem) ? [this.features, this.samples] : [this.samples, this.features];
    this.tensor = tensor;
    this.relaxed = relaxed;
    this.rho = rho;
    const [samples, features] = [this.samples.transport, this.features.transport];
    this.constant = relaxed ? 0 : tensor.constant;
    this.constantPenalty = samples.constant + features.constant;
    this.penaltyScale = samples.penaltyScale(features.mass) + features.penaltyScale(samples.mass);
    // The paper's algorithm solves every half-step, which decides the ties of its later runs.
    this.skipsRepeats = problem.settings.perturb && samples.epsilon === 0 && features.epsilon === 0;
    this.perturbations = Math.min(samples.starts.perturbations, features.starts.perturbations);
  }

  begin(random?: Random): void {
    for (const half of this.order) {
      half.transport.reset();
      half.step = half.answered = undefined;
    }
    const second = this.order[1];
    second.plan = random ? second.transport.starts.randomPlan(random) : second.start;
    if (this.rho)
      second.marginals = marginalsOf(second.plan, second.weights.rows.length, second.weights.columns.length);
  }

  skipStart(random: Random): void {
    this.order[1].transport.starts.randomPlan(random);
  }

  sweep(): Sweep {
    const [first, second] = this.order;
    const steps = [this.update(first, second), this.update(second, first)];
    const penalty =
      steps[0].penalty + steps[1].penalty + (this.rho ? productPenalty(first, second, this.rho) : 0);
    return {
      value: steps[1].value,
      penalty,
      valueScale: this.relaxed ? this.tensor.termSize(this.samples.marginals, this.features.marginals) : 0,
      status: steps[0].status === "converged" ? steps[1].status : steps[0].status,
    };
  }

  /** Solves for the second plan given a perturbed first one, and perturbs that in turn, so that both meet their ties. */
  perturb(random: Random, size: number): void {
    const [first, second] = this.order;
    const perturbed = ({ transport, step }: Half, other: Half): Coupling =>
      transport.starts.perturb(step as Step, random, other.transport.starts.perturbationShare(size));
    first.plan = perturbed(first, second);
    this.update(second, first);
    second.plan = perturbed(second, first);
    first.answered = second.answered = undefined;
  }

  couplings(): readonly [Coupling, Coupling] {
    return [this.samples.plan, this.features.plan];
  }

  plans(): CootPlans {
    const toPlan = ({ supports, plan, weights }: Half): Plan =>
      plan.kind === "tiled"
        ? TiledPlan.expand(plan.factors, plan.marginals, supports)
        : new StoredPlan(supports.expand(download(plan, weights.rows.length, weights.columns.length)));
    const { samples, features } = this;
    const epsilon = { samples: samples.transport.epsilon, features: features.transport.epsilon };
    return { samples: toPlan(samples), features: toPlan(features), epsilon };
  }

  /** Solves for one plan, unless the other is as it was at the last solve. That pays for the perturbation. */
  private update(half: Half, other: Half): Step {
    const { answered } = half;
    if (this.skipsRepeats && other.plan.kind === "sparse") {
      half.answered = download(
        other.plan,
        other.weights.rows.length,
        other.weights.columns.length,
      ) as SparseMatrix;
      if (half.step && answered && isSame(answered, half.answered)) return half.step;
    }
    const cost = half.contraction.cost(other.plan);
    const step = this.rho ? unbalancedStep(half, cost, other, this.rho) : half.transport.solve(cost);
    [half.step, half.plan, half.marginals] = [step, step.plan, step.marginals];
    return step;
  }
}

function isSame(first: SparseMatrix, second: SparseMatrix): boolean {
  return (["rowStarts", "columnIndices", "values"] as const).every(
    (key) =>
      first[key].length === second[key].length && first[key].every((entry, k) => entry === second[key][k]),
  );
}

/** The first plan to be solved for is the one without a given start, or else the one that may drop outliers. */
function startsWithFeatures({ samples, features, rho }: CootProblem): boolean {
  if ((samples.start === undefined) !== (features.start === undefined)) return features.start === undefined;
  // Unbalanced COOT starts with the features, as its authors' code does.
  return (
    rho !== undefined || (samples.relaxation.mass === undefined && features.relaxation.mass !== undefined)
  );
}
