import { createRandom } from "@coot/core/internal/random";
import { expect, test } from "vitest";
import { expectSameWithThreads } from "../../core/test/threads/compare.ts";
import { cocluster } from "../src/index.ts";

const random = createRandom(1);
const table = (rows, columns, entry) =>
  Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => entry(i, j)));
const noise = table(150, 60, random.normal);
const counts = table(300, 400, (i, j) =>
  random.uniform() < (i % 4 === j % 4 ? 0.12 : 0.05) ? 1 + random.integer(4) : 0,
);
const clusters = { rows: 4, columns: 4 };

test.each([
  ["the descent", noise, { restarts: 30 }],
  ["the descent under the KL loss", counts, { restarts: 10, search: "descent" }],
  ["the spectral search", counts, { restarts: 15 }],
  ["the paper's method", noise, { restarts: 12, method: "coot", maxIterations: 5 }],
])("restarts of %s side by side give one thread's result and progress", (_, x, options) => {
  expectSameWithThreads(() => {
    const heard = [];
    return [
      cocluster(x, { ...clusters, ...options, onIteration: (progress) => void heard.push(progress) }),
      heard,
    ];
  }, "replies");
});

test("a callback stops the restarts where it would stop one thread", () => {
  const onIteration = ({ restart }) => restart < 40;
  const { status } = expectSameWithThreads(
    () => cocluster(noise, { ...clusters, restarts: 1000, onIteration }),
    "replies",
  );
  expect(status.reason).toBe("callback");
});
