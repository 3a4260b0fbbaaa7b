import {
  denseToSparse,
  multiplyTransposed,
  rowOf,
  sparseToDense,
  tabulate,
  toRows,
} from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { Matrix, SingularValueDecomposition, solve } from "ml-matrix";
import { expect, test } from "vitest";
import {
  degrees,
  diffuse,
  inertia,
  kmeans,
  leadingSpectrum,
  lloyd,
  nearestNeighbours,
  neighbourGraph,
  partitionOf,
  principalComponents,
  squaredDistance,
  standardise,
  tfIdf,
  truncatedSvd,
} from "../src/index.ts";

const noise = (rows, columns, random) => tabulate(rows, columns, () => random.normal());
const range = (count) => Array.from({ length: count }, (_, i) => i);
const close = (values, digits) => Array.from(values, (value) => expect.closeTo(value, digits));

test("k-means finds planted clusters, and no step of Lloyd's raises the inertia", () => {
  const random = createRandom(1);
  const points = tabulate(200, 5, (i, k) => (i % 5 === k ? 12 : 0) + random.normal());
  const { groups, sizes } = kmeans(points, 5, random, { starts: 3 });
  expect([...sizes]).toEqual([40, 40, 40, 40, 40]);
  expect(range(200).every((i) => groups[i] === groups[i % 5])).toBe(true);
  let partition = partitionOf(
    range(200).map((i) => Math.floor(i / 30)),
    7,
  );
  for (let step = 0; step < 10; step++) {
    const next = lloyd(points, partition, 1);
    expect(inertia(points, next)).toBeLessThanOrEqual(inertia(points, partition));
    partition = next;
  }
});

test("k-means leaves no group empty, even where all rows are equal", () => {
  expect(
    [
      ...kmeans(
        tabulate(5, 2, () => 3),
        4,
        createRandom(2),
      ).sizes,
    ].sort(),
  ).toEqual([1, 1, 1, 2]);
});

test("subspace iteration finds the squared singular values, and zeros beyond the rank", () => {
  const random = createRandom(2);
  const points = noise(20, 3, random);
  const { values } = leadingSpectrum(multiplyTransposed(points, points), 5, 2, random);
  const singular = new SingularValueDecomposition(toRows(points)).diagonal;
  expect(values).toEqual([
    ...close(
      singular.map((value) => value ** 2),
      8,
    ),
    0,
    0,
  ]);
});

test.each([
  [90, 20],
  [20, 90],
  [120, 80],
  [80, 120],
])("components of a %i x %i matrix, dense or sparse, are those of a full SVD", (rows, columns) => {
  const random = createRandom(rows);
  const signal = multiplyTransposed(noise(rows, 3, random), noise(columns, 3, random));
  const x = tabulate(rows, columns, (i, k) => 2 + rowOf(signal, i)[k] + 0.05 * random.normal());
  for (const [decompose, reference] of [
    [truncatedSvd, new Matrix(toRows(x))],
    [principalComponents, new Matrix(toRows(x)).center("column")],
  ]) {
    const {
      diagonal,
      leftSingularVectors: u,
      rightSingularVectors: v,
    } = new SingularValueDecomposition(reference, { autoTranspose: true });
    const best = tabulate(rows, columns, (i, j) =>
      range(3).reduce((total, k) => total + u.get(i, k) * diagonal[k] * v.get(j, k), 0),
    );
    for (const input of [x, denseToSparse(x)]) {
      const { coordinates, axes, singularValues } = decompose(input, 3, random);
      expect(singularValues).toEqual(close(diagonal.slice(0, 3), 6));
      const errors = multiplyTransposed(coordinates, axes).data.map((value, p) =>
        Math.abs(value - best.data[p]),
      );
      expect(Math.max(...errors)).toBeLessThan(1e-6);
    }
  }
});

function nearestBySorting(points, queries, i, count) {
  const distances = range(points.rows).map((j) =>
    queries === points && i === j ? Infinity : squaredDistance(queries, i, points, j),
  );
  return range(points.rows)
    .sort((a, b) => distances[a] - distances[b])
    .slice(0, count);
}

test("the neighbours of few points are exact, and never more than there are", () => {
  const random = createRandom(3);
  const [points, queries] = [noise(80, 4, random), noise(9, 4, random)];
  expect([...nearestNeighbours(points, 5, random).indices]).toEqual(
    range(80).flatMap((i) => nearestBySorting(points, points, i, 5)),
  );
  expect([...nearestNeighbours(points, 5, random, queries).indices]).toEqual(
    range(9).flatMap((i) => nearestBySorting(points, queries, i, 5)),
  );
  expect(nearestNeighbours(queries, 50, random).count).toBe(8);
  expect(nearestNeighbours(noise(1, 2, random), 3, random).count).toBe(0);
});

test("among many points, at least 95 % of the true neighbours are found", () => {
  const random = createRandom(4);
  const points = noise(8000, 8, random);
  const { indices } = nearestNeighbours(points, 10, random);
  const found = range(50).flatMap((i) =>
    nearestBySorting(points, points, i, 10).filter((j) => indices.subarray(10 * i, 10 * i + 10).includes(j)),
  );
  expect(found.length).toBeGreaterThanOrEqual(475);
  expect(indices.includes(-1)).toBe(false);
});

test("diffusion on a neighbour graph solves its linear system", () => {
  const random = createRandom(5);
  const graph = neighbourGraph(40, [nearestNeighbours(noise(40, 3, random), 4, random)]);
  const [weights, totals] = [toRows(sparseToDense(graph)), degrees(graph)];
  expect(new Matrix(weights).isSymmetric()).toBe(true);
  const sources = tabulate(40, 3, (i, k) => (k < 2 && i < 2 ? (i === k ? 0.5 : -0.5) : 0));
  const system = weights.map((row, i) => row.map((weight, j) => (i === j ? 1.01 * totals[i] : 0) - weight));
  expect([...diffuse(graph, sources, 0.01).data]).toEqual(
    close(solve(new Matrix(system), new Matrix(toRows(sources))).to1DArray(), 2),
  );
});

test("scalings give the values worked out by hand", () => {
  expect([...standardise(tabulate(2, 2, (i, k) => (k === 0 ? 7 : 10 * i))).data]).toEqual(
    close([0, -1, 0, 1], 12),
  );
  const { values } = tfIdf(
    denseToSparse(
      tabulate(
        2,
        2,
        (i, k) =>
          [
            [9, 4],
            [1, 0],
          ][i][k],
      ),
    ),
    Math.sqrt,
  );
  const rare = 2 * (1 + Math.log(1.5));
  expect([...values]).toEqual(close([3 / Math.hypot(3, rare), rare / Math.hypot(3, rare), 1], 12));
});
