import { tabulate } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { expect, test } from "vitest";
import { carryLabels } from "../src/matching/labels.ts";

const column = (values) => tabulate(values.length, 1, (i) => values[i]);
const embedding = { x: column([0, 0.1, 0.5, 5]), y: column([0, 5, 5]) };

test.each([
  ["an unmatched row of X has no vote", ["lacking", "lacking", "a", "b"], ["a", "b", null]],
  ["no label is carried if only unmatched rows have one", ["lacking", null, null, null], [null, null, null]],
])("%s", (_, xLabels, expected) => {
  const { labels } = carryLabels(embedding, xLabels, undefined, { x: [0, 1], y: [2] }, 1, createRandom(0));
  expect(labels).toEqual(expected);
});
