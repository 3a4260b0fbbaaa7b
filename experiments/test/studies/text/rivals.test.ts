import { clusteringAccuracy } from "@coot/coclustering";
import { denseToSparse, tabulate } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { expect, test } from "vitest";
import { lsaKmeans, sparseItcc } from "../../../src/studies/text/rivals.ts";

test("both rivals find planted topics", () => {
  const random = createRandom(1);
  const x = denseToSparse(
    tabulate(120, 150, (i, j) => Number(random.uniform() < (i % 3 === j % 3 ? 0.35 : 0.03))),
  );
  const topics = Array.from({ length: 120 }, (_, i) => i % 3);
  expect(clusteringAccuracy(topics, lsaKmeans(x, 3, random))).toBe(1);
  expect(clusteringAccuracy(topics, sparseItcc(x, { rows: 3, columns: 4 }, random))).toBe(1);
});
