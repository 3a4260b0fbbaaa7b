import { readMatrix } from "@coot/core/internal/checks";
import { expect, test } from "vitest";
import { describeClusters } from "../../../src/studies/movielens/films.ts";

test("clusters are ordered by the summary, and an unrated film does not count as rated 0", () => {
  const x = readMatrix("x", [
    [1, 4, 5, 1, 3, 3],
    [0, 2, 0, 1, 3, 0],
  ]);
  const summary = readMatrix("summary", [
    [1, 0, 2],
    [2, 1, 4],
  ]);
  const described = describeClusters(x, [..."abcdef"], { summary, columnLabels: [1, 2, 2, 1, 0, 1] });
  expect(described.summary).toEqual([4, 2, 1, 2, 1, 0]);
  expect(described.ratings).toMatchObject({
    firstCluster: 4,
    lastCluster: 1.66667,
    bestFilms: "c|b",
    worstFilms: "d|a|f",
  });
});
