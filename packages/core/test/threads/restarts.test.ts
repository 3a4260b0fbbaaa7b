import { Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { augmentedGromovWasserstein, coot, emd, gromovWasserstein } from "../../src/index.ts";
import { currentTeam } from "../../src/kernels/workspace.ts";
import { setThreads } from "../../src/threads/index.ts";
import { distances, draws, table } from "../helpers.ts";
import { expectSameWithThreads } from "./compare.ts";

const random = draws(2);
const [x, y] = [random.normals(60, 9), random.normals(50, 7)];
// Whole numbers tie, so any trace that one run leaves for the next would change its plans.
const [u, v] = [0, 1].map(() => table(70, 12, () => random.integer(3)));
const start = { features: emd(random.positives(12, 12)).plan };

/** The result, and all that the callback heard. */
function traced(solver, first, second, options, goOn = () => true) {
  const heard = [];
  const onIteration = (progress) => heard.push(progress) > 0 && goOn(progress);
  return { result: solver(first, second, { ...options, onIteration }), heard };
}

test.each([
  ["coot", coot, x, new Matrix(y), { restarts: 150 }],
  ["coot with ties", coot, u, v, { restarts: 150, loss: "absolute", start }],
  ["unbalanced coot", coot, x, y, { restarts: 20, epsilon: 0.05, rho: 1, maxIterations: 30 }],
  ["partial coot", coot, u, v, { restarts: 100, mass: 0.8 }],
  ["gromovWasserstein", gromovWasserstein, distances(u), distances(v), { restarts: 80 }],
  [
    "entropic gromovWasserstein",
    gromovWasserstein,
    distances(x),
    distances(y),
    { restarts: 20, epsilon: 5, maxIterations: 30 },
  ],
  ["augmentedGromovWasserstein", augmentedGromovWasserstein, x, y, { restarts: 30 }],
])("restarts of %s side by side give one thread's result and progress", (_, ...call) => {
  expectSameWithThreads(() => traced(...call), "replies");
});

test("a callback stops the restarts where it would stop one thread", () => {
  const solve = () =>
    [120, 121, 122].map((last) =>
      traced(coot, x, y, { restarts: 1e6 }, ({ restart, iteration }) => restart < last || iteration < 2),
    );
  const [{ result, heard }] = expectSameWithThreads(solve, "replies");
  expect(result.status.reason).toBe("callback");
  expect(heard.at(-1)).toMatchObject({ restart: 120, iteration: 2 });
});

test("restarts with a loss that is a function stay on the calling thread", () => {
  const solve = () => coot(x, y, { restarts: 40, loss: (a, b) => Math.abs(a - b) });
  const alone = solve();
  setThreads(3);
  expect(solve()).toEqual(alone);
  expect(currentTeam().delegated.replies).toBe(0);
  setThreads(1);
});
