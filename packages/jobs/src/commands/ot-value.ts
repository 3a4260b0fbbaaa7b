// The forms of `ot --points` that give a value and no plan: `--sliced` and `--debias`.
import { InputError, type Points, sinkhornDivergence, slicedWasserstein } from "@coot/core";
import { presentDivergence, presentSliced } from "@coot/report/internal/outcomes/value";
import type { Outcome } from "@coot/report/outcome";
import type { CommonFlags, StopFlags } from "../flags.ts";
import type { Session } from "../session.ts";
import { forecastSlices, forecastTransport } from "./durations.ts";
import type { Weights } from "./marginals.ts";
import type { CostInput } from "./ot-cost.ts";

export function prepareSliced(
  session: Session,
  input: CostInput,
  weights: Weights,
  { sliced = 1, seed }: CommonFlags & { readonly sliced?: number },
): () => Outcome {
  const { x, y, distance = "squared" } = input.cost as Points;
  if (distance === "cosine" || distance === "correlation")
    throw new InputError(
      `--sliced compares numbers on a line, which have no ${distance} distance; use squared or euclidean`,
    );
  const forecast = forecastSlices(input.rows.length + input.columns.length, input.width ?? 1, sliced);
  return (): Outcome => {
    const result = session.solve({ vocabulary: input.vocabulary, forecast }, () =>
      slicedWasserstein(x, y, {
        ...weights,
        directions: sliced,
        seed,
        distance: distance === "squared" ? distance : "euclidean",
      }),
    );
    return presentSliced(`Sliced Wasserstein ${input.subject}`, result);
  };
}

export function prepareDivergence(
  session: Session,
  { cost, rows, columns, width, vocabulary, subject }: CostInput,
  weights: Weights,
  { epsilon, maxIterations, tolerance }: StopFlags & { readonly epsilon: number },
): () => Outcome {
  const { x, y, distance } = cost as Points;
  const [n, m] = [rows.length, columns.length];
  // The three problems have n m + n² + m² pairs in all.
  const forecast = forecastTransport({ rows: 1, columns: n * m + n * n + m * m, width }, true);
  return (): Outcome => {
    const result = session.solve({ vocabulary, forecast }, (onIteration) =>
      sinkhornDivergence(x, y, { ...weights, distance, epsilon, maxIterations, tolerance, onIteration }),
    );
    return presentDivergence(`Sinkhorn divergence ${subject}`, result);
  };
}
