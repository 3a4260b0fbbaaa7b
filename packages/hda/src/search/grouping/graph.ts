import type { DenseMatrix, SparseMatrix } from "@coot/core";
import { rowOf, sparseFromEntries, sum, zeros } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { coordinates, degrees, leadingSpectrum, type Partition, unitRows } from "@coot/geometry";
import { diagonal } from "../entries.ts";
import { nthSmallest } from "../numbers.ts";

/** A graph's leading eigenvalues lie close together, so they need more steps than a Gram matrix's. */
const POWER_STEPS = 12;

const MAX_NEIGHBOURS = 30;

/** A + A', where A joins each row to itself and to its nearest rows: two thirds of a mean group, and any that tie. */
export function neighbourGraph(gram: DenseMatrix, count: number): SparseMatrix {
  const size = gram.rows;
  const neighbours = Math.min(MAX_NEIGHBOURS, size - 1, Math.ceil((2 * size) / (3 * count)));
  const squares = diagonal(gram);
  const distances = new Float64Array(size);
  const [from, to]: number[][] = [[], []];
  for (let i = 0; i < size; i++) {
    const products = rowOf(gram, i);
    for (let j = 0; j < size; j++) distances[j] = squares[j] - 2 * products[j];
    const reach = nthSmallest(distances, neighbours);
    for (let j = 0; j < size; j++) {
      if (j !== i && distances[j] > reach) continue;
      from.push(i, j);
      to.push(j, i);
    }
  }
  return sparseFromEntries(size, size, from, to, new Float64Array(from.length).fill(1));
}

/** The spectral embedding of Ng, Jordan and Weiss: the leading eigenvectors of D^-½ W D^-½, with rows of length 1. */
export function graphCoordinates(graph: SparseMatrix, count: number, random: Random): DenseMatrix {
  const { rows, rowStarts, columnIndices, values } = graph;
  const factors = degrees(graph).map((degree) => degree ** -0.5);
  const walk = zeros(rows, rows);
  for (let i = 0; i < rows; i++) {
    for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++) {
      walk.data[i * rows + columnIndices[k]] = values[k] * factors[i] * factors[columnIndices[k]];
    }
    // The shift keeps the negative eigenvalues from leading.
    walk.data[i * rows + i] += 1 / 4;
  }
  return unitRows(coordinates(leadingSpectrum(walk, count + 10, POWER_STEPS, random), count, 0));
}

/** The share of a group's edges that stay within it, averaged over the groups: 1 minus the normalised cut. */
export function association(graph: SparseMatrix, { groups, sizes }: Partition): number {
  const { rows, rowStarts, columnIndices, values } = graph;
  const inner = new Float64Array(sizes.length);
  const all = new Float64Array(sizes.length);
  for (let i = 0; i < rows; i++) {
    for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++) {
      all[groups[i]] += values[k];
      if (groups[columnIndices[k]] === groups[i]) inner[groups[i]] += values[k];
    }
  }
  return sum(inner.map((weight, group) => weight / all[group])) / sizes.length;
}
