import { type DenseMatrix, type MatrixLike, type SinkhornResult, type Status, sinkhorn } from "@coot/core";
import { readInteger, readNonNegative, readPositive } from "@coot/core/internal/checks";
import { dot, mapEntries, multiply, multiplyTransposed, tabulate, zeros } from "@coot/core/internal/matrix";
import { countLabels, distanceBetween, divideByLargest, sumByLabel } from "../arrays.ts";
import { outOfIterations } from "../iterate.ts";
import { type Domains, propagate, readDomains } from "./domains.ts";
import type { Label, SgwOptions, TransportClassification } from "./types.ts";

/** The bound on ‖ΔT‖_F over the step length. */
const TOLERANCE = 1e-9;
/** A rise of the objective by this share of its size is within the error of Sinkhorn's marginals. */
const SLACK = 1e-9;
const SHORTEST_STEP = 2 ** -40;

/**
 * Semi-supervised entropic Gromov-Wasserstein (Yan et al. 2018), then label propagation. Over plans T with uniform
 * marginals p and q, it minimises
 *
 *     ½ Σ (Cs_ik − Ct_jl)² T_ij T_kl + λ Ω1(T) + γ Ω2(T) + ε KL(T | pq')
 *
 * by gradient steps in KL geometry. Ω1 sums, over the classes, the squared distance between the mean of the source rows
 * once carried into the target's space (n_s T Xt) and the mean of the labelled target rows.
 *
 * A reconstruction: only the original's abstract was available. The linear kernels Cs and Ct, and Ω1, are recalled and
 * not checked. This project's choices: Ω2, the mass sent to target rows labelled with another class; which of the
 * paper's two weights goes with which term; each kernel is divided by its largest entry, while Ω1 keeps the raw units;
 * at most 50 steps, whose length is halved whenever the objective would rise.
 */
export function sgw<L extends Label>(
  source: MatrixLike,
  target: MatrixLike,
  options: SgwOptions<L>,
): TransportClassification<L> {
  const domains = readDomains(source, target, options, ["epsilon", "maxIterations", "lambda", "gamma"]);
  const epsilon = readPositive("epsilon", options.epsilon ?? 0.1);
  const maxIterations = readInteger("maxIterations", options.maxIterations ?? 50, 1);
  const lambda = readNonNegative("lambda", options.lambda ?? 1e-5);
  const gamma = readNonNegative("gamma", options.gamma ?? 1e-2);
  const evaluate = objectiveOf(domains, lambda, gamma);

  function solve(cost: DenseMatrix, start?: SinkhornResult): Iterate {
    const solution = sinkhorn(cost, { epsilon, start });
    const plan = solution.plan.toMatrix();
    const { value, gradient } = evaluate(plan);
    return { cost, solution, plan, gradient, objective: value + solution.objective - solution.value };
  }

  const first = solve(zeros(domains.source.rows, domains.target.rows));
  const { last, status, iterations } = mirrorDescent(first, solve, maxIterations);
  const { plan } = last.solution;
  return { labels: propagate(domains, plan), plan, objective: last.objective, status, iterations };
}

/** The plan Sinkhorn(cost, ε), with the objective there and the gradient of all but its entropy. */
interface Iterate {
  readonly cost: DenseMatrix;
  readonly solution: SinkhornResult;
  readonly plan: DenseMatrix;
  readonly gradient: DenseMatrix;
  readonly objective: number;
}

/** T ← Sinkhorn(η G − (1 − η) ε log T). Up to row and column constants, −ε log T is the cost that gave T. */
function mirrorDescent(
  first: Iterate,
  solve: (cost: DenseMatrix, start: SinkhornResult) => Iterate,
  maxIterations: number,
): { last: Iterate; status: Status; iterations: number } {
  let last = first;
  let step = 1;
  let residual = Infinity;
  let iterations = 0;
  while (iterations < maxIterations && step >= SHORTEST_STEP) {
    const { cost, gradient, solution, objective } = last;
    const mixed = mapEntries(cost, (old, p) => old + step * (gradient.data[p] - old));
    const next = solve(mixed, solution);
    residual = distanceBetween(last.plan, next.plan) / step;
    if (next.objective > objective + SLACK * Math.abs(objective) && residual > TOLERANCE) {
      step /= 2;
      continue;
    }
    last = next;
    iterations++;
    if (next.solution.status !== "converged") return { last, status: next.solution.status, iterations };
    if (residual <= TOLERANCE) return { last, status: "converged", iterations };
  }
  const stalled: Status = { loop: "descent", reason: "precision", residual };
  return { last, status: step < SHORTEST_STEP ? stalled : outOfIterations("descent", residual), iterations };
}

type Objective = (plan: DenseMatrix) => { value: number; gradient: DenseMatrix };

/** ½ GW + λ Ω1 + γ Ω2, and its gradient up to row and column constants: −2 Cs T Ct + λ ∇Ω1 + γ J. */
function objectiveOf(domains: Domains, lambda: number, gamma: number): Objective {
  const { source, target, classes, sourceClasses, labelled, labelledClasses } = domains;
  const gram = multiplyTransposed(target, target);
  const [cs, ct] = [multiplyTransposed(source, source), gram].map(divideByLargest);
  const constant = (dot(cs.data, cs.data) / cs.data.length + dot(ct.data, ct.data) / ct.data.length) / 2;
  const [sourceSizes, targetSizes] = [sourceClasses, labelledClasses].map((list) =>
    countLabels(list, classes.length),
  );
  const known = new Int32Array(target.rows).fill(-1);
  for (let k = 0; k < labelled.length; k++) known[labelled[k]] = labelledClasses[k];
  const prior = tabulate(source.rows, target.rows, (i, j) =>
    known[j] < 0 || known[j] === sourceClasses[i] ? 0 : gamma,
  );
  const shares = sourceSizes.map((size) => source.rows / size);

  return (plan) => {
    // Both means of class k are mixtures of target rows. With D the differences of their weights, Ω1 = <D Xt Xt', D>.
    const masses = sumByLabel(plan, sourceClasses, classes.length).data;
    const differences = tabulate(classes.length, target.rows, (k, j) =>
      targetSizes[k] === 0
        ? 0
        : shares[k] * masses[k * target.rows + j] - (known[j] === k ? 1 / targetSizes[k] : 0),
    );
    const pull = multiply(differences, gram).data;
    const gradient = multiply(multiply(cs, plan), ct);
    const gromov = constant - dot(gradient.data, plan.data);
    for (let i = 0, p = 0; i < source.rows; i++) {
      const k = sourceClasses[i];
      for (let j = 0; j < target.rows; j++, p++) {
        gradient.data[p] =
          -2 * gradient.data[p] + 2 * lambda * shares[k] * pull[k * target.rows + j] + prior.data[p];
      }
    }
    return { value: gromov + lambda * dot(pull, differences.data) + dot(prior.data, plan.data), gradient };
  };
}
