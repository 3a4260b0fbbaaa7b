import { expect, test } from "vitest";
import { expectSameWithThreads } from "../../core/test/threads/compare.ts";
import { integrate } from "../src/index.ts";
import { twoSamples } from "./helpers.ts";

test("searches side by side give one thread's result and progress", () => {
  const { x, y, xLabels } = twoSamples(1, [20, 20, 20], [15, 25, 20]);
  const [{ labels }] = expectSameWithThreads(() => {
    const heard = [];
    return [integrate(x, y, { xLabels, onProgress: (progress) => void heard.push(progress) }), heard];
  }, "replies");
  expect(labels).toHaveLength(y.length);
});
