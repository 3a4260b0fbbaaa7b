import { dot, rowOf } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { missingFiles } from "@coot/data-scripts";
import { expect, test } from "vitest";
import { dataOf, drawSides } from "../../../src/studies/transfer/tasks.ts";

test.for([
  ["usps-mnist", [500, 256], [500, 784]],
  ["rna-atac", [523, 10], [524, 19]],
])("%s predicts the side named first, from rows of one length", async ([task, ...shapes], { skip }) => {
  skip(missingFiles(dataOf(task)).length > 0, "the data are not there");
  const { target, source } = await drawSides(task, createRandom(0));
  expect([target, source].map(({ x }) => [x.rows, x.columns])).toEqual(shapes);
  for (const row of [rowOf(target.x, 0), rowOf(source.x, 499)]) {
    expect(Math.sqrt(dot(row, row) / row.length)).toBeCloseTo(1.16, 12);
  }
});
