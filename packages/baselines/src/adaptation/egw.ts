import { gromovWasserstein, type MatrixLike } from "@coot/core";
import { readPositive } from "@coot/core/internal/checks";
import { squaredDistances } from "@coot/core/internal/matrix";
import { divideByLargest } from "../arrays.ts";
import { propagate, readDomains } from "./domains.ts";
import type { EgwOptions, Label, TransportClassification } from "./types.ts";

/**
 * Entropic Gromov-Wasserstein (Peyré, Cuturi and Solomon 2016), then label propagation. The plan and the objective are
 * those of `gromovWasserstein`: from the product plan, T ← Sinkhorn(2 L(Cs, Ct) ⊗ T, ε). The target's labels play no
 * part in the plan.
 *
 * This project's choice, where the paper is silent: Cs and Ct are squared Euclidean distances, each over its largest.
 */
export function egw<L extends Label>(
  source: MatrixLike,
  target: MatrixLike,
  options: EgwOptions<L>,
): TransportClassification<L> {
  const domains = readDomains(source, target, options, ["epsilon", "maxIterations"]);
  const epsilon = readPositive("epsilon", options.epsilon ?? 0.1);
  const [a, b] = [domains.source, domains.target].map((x) => divideByLargest(squaredDistances(x)));
  const { plan, objective, status, iterations } = gromovWasserstein(a, b, {
    epsilon,
    maxIterations: options.maxIterations,
    perturb: false,
  });
  return { labels: propagate(domains, plan), plan, objective, status, iterations };
}
