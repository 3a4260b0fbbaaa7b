import type { DenseMatrix, MatrixLike } from "@coot/core";
import { inputError, named, readChoice, readInteger } from "@coot/core/internal/checks";
import { rowOf, selectRows, squaredDistances } from "@coot/core/internal/matrix";
import { readDomains, toLabels } from "./domains.ts";
import type { Classification, KnnOptions, Label } from "./types.ts";

/**
 * The baseline without adaptation: each target row takes the commonest class among its three nearest labelled target
 * rows, in Euclidean distance. The source only names the classes.
 */
export function knn<L extends Label>(
  source: MatrixLike,
  target: MatrixLike,
  options: KnnOptions<L>,
): Classification<L> {
  const domains = readDomains(source, target, options, ["neighbours", "ties"]);
  const classify = readClassifier(options);
  if (domains.labelled.length === 0)
    throw inputError`knn needs a labelled target row; ${named("targetLabels")} has none`;
  const examples = selectRows(domains.target, domains.labelled);
  return { labels: toLabels(domains, classify(examples, domains.labelledClasses, domains.target)) };
}

type Classifier = (examples: DenseMatrix, classes: readonly number[], queries: DenseMatrix) => number[];

export function readClassifier(options: KnnOptions): Classifier {
  const neighbours = readInteger("neighbours", options.neighbours ?? 3, 1);
  const ties = readChoice("ties", options.ties ?? "lowest", ["lowest", "nearest"]);
  return (examples, classes, queries) => {
    const distances = squaredDistances(queries, examples);
    return Array.from({ length: queries.rows }, (_, i) => {
      const row = rowOf(distances, i);
      const order = classes.map((_, j) => j).sort((a, b) => row[a] - row[b]);
      const voters = order.slice(0, neighbours).map((j) => classes[j]);
      return commonest(ties === "lowest" ? voters.sort((a, b) => a - b) : voters);
    });
  };
}

/** The first of the commonest values. */
function commonest(voters: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const voter of voters) counts.set(voter, (counts.get(voter) ?? 0) + 1);
  return [...counts].reduce((a, b) => (b[1] > a[1] ? b : a))[0];
}
