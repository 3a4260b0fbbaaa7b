import { describe, expect, test, vi } from "vitest";
import {
  assign,
  augmentedGromovWasserstein,
  coot,
  cootGradient,
  emd,
  gromovWasserstein,
  sinkhorn,
} from "../../src/index.ts";
import {
  denseToSparse,
  mapEntries,
  multiply,
  multiplySparse,
  squaredDistances,
  tabulate,
} from "../../src/internal/matrix.ts";
import { draws, expectOptimal, table } from "../helpers.ts";
import { stored } from "../points/low-limits.ts";
import { expectSameWithThreads } from "./compare.ts";

vi.mock("../../src/matrix/limits.ts", () => import("../points/low-limits.ts"));

const random = draws(1);
const normals = (rows, columns) => tabulate(rows, columns, random.normal);
// Odd sizes leave a remainder in every strip and part.
const [x, y, z] = [normals(701, 21), normals(613, 21), normals(515, 13)];
const cost = squaredDistances(x, y);
const large = squaredDistances(normals(1803, 3), normals(1789, 3));
const [a, b] = [squaredDistances(x), squaredDistances(z)];
const sparse = denseToSparse(mapEntries(cost, (entry) => (random.uniform() < 0.4 ? entry : 0)));
const short = { maxIterations: 3 };

describe("three threads give the result of one, to the bit", () => {
  test.each(
    Object.entries({
      "a dense product": () => multiply(a, cost),
      "a sparse product": () => multiplySparse(sparse, y),
      emd: () => emd(cost),
      "emd, wide": () => emd(squaredDistances(y, x)),
      "emd, partial": () => emd(cost, { mass: 0.7 }),
      assign: () => assign(cost),
      sinkhorn: () => sinkhorn(cost, { epsilon: 0.3 }),
      "sinkhorn, in blocks": () => sinkhorn(large, { epsilon: 0.02 }),
      "sinkhorn, unbalanced": () => sinkhorn(cost, { epsilon: 1, rho: 20 }),
      "sinkhorn, partial": () => sinkhorn(cost, { epsilon: 1, mass: 0.7 }),
      "sinkhorn, sparse": () => sinkhorn(sparse, { epsilon: 0.5, absent: "forbidden" }),
      coot: () => coot(x, z, short),
      "coot, entropic": () => coot(x, z, { ...short, epsilon: 0.1 }),
      "coot, with a prior": () => coot(x, y, { ...short, prior: { samples: cost } }),
      "coot, unbalanced": () => coot(x, z, { ...short, epsilon: 0.1, rho: 1 }),
      "coot, partial": () => coot(x, z, { ...short, mass: 0.8 }),
      "coot, absolute loss": () => coot(x, z, { ...short, loss: "absolute" }),
      cootGradient: () => cootGradient(x, z, coot(x, z, { ...short, epsilon: 0.1 })),
      gromovWasserstein: () => gromovWasserstein(a, b, short),
      "gromovWasserstein, entropic": () => gromovWasserstein(a, b, { ...short, epsilon: 20 }),
      augmentedGromovWasserstein: () => augmentedGromovWasserstein(x, z, { maxIterations: 2 }),
    }),
  )("%s", (_, solve) => void expectSameWithThreads(() => stored(solve)));

  test.each(
    Object.entries({
      "emd on points": () => emd({ x, y }),
      "sinkhorn on points": () => sinkhorn({ x, y }, { epsilon: 1 }),
      "coot in tiles": () => coot(x, z, { ...short, epsilon: 0.1 }),
      "coot on sparse data": () => {
        const few = denseToSparse(mapEntries(cost, (entry) => (entry < 20 ? entry : 0)));
        return coot(few, z, short);
      },
    }),
  )("%s", (_, solve) => void expectSameWithThreads(solve));

  test("emd, where ties let the shortlist decide the plan", () => {
    const tied = table(903, 811, () => random.integer(300));
    expectOptimal(
      tied,
      expectSameWithThreads(() => emd(tied)),
    );
  });

  test("emd with a lower bound that is too large to keep", () => {
    const [u, v] = [normals(8300, 2), normals(8200, 2)];
    let passes = 0;
    const onIteration = () => ++passes % 2 === 1;
    expect(expectSameWithThreads(() => emd({ x: u, y: v }, { onIteration })).iterations).toBeGreaterThan(0);
  });
});
