import { describe, expect, test } from "vitest";
import { emd, sinkhornDivergence, slicedWasserstein } from "../../src/index.ts";
import { draws, expectClose, mapped, range, total } from "../helpers.ts";

const random = draws(0);
const [x, y] = [random.normals(40, 3), random.normals(25, 3)];
const weights = { rowWeights: random.weights(40, 0.1), columnWeights: random.weights(25) };
const shifted = (points, shift) => mapped(points, (entry, _, k) => entry + shift[k]);

describe("slicedWasserstein", () => {
  test("a shift s gives ‖s‖² / d, within the standard error that it reports", () => {
    const misses = range(40).map((seed) => {
      const { value, standardError } = slicedWasserstein(x, shifted(x, [1, 2, 2]), { seed, directions: 100 });
      return ((value - 3) / standardError) ** 2;
    });
    expectClose(total(misses) / 40, 1, 0.6);
  });

  test("the seed decides the directions, and more directions keep the first ones", () => {
    const { values } = slicedWasserstein(x, y, { seed: 1, directions: 40 });
    expect(slicedWasserstein(x, y, { seed: 1, directions: 17 }).values).toEqual(values.slice(0, 17));
    expect(slicedWasserstein(x, y, { seed: 2, directions: 40 }).values).not.toEqual(values);
  });

  test.each(["squared", "euclidean"])("along an axis it is the %s value of that column", (distance) => {
    const [first, second] = [x, y].map((points) => points.map(([, entry]) => [entry]));
    const result = slicedWasserstein(x, y, { ...weights, distance, directions: [[0, -7, 0]] });
    expectClose(result.value, emd({ x: first, y: second, distance }, weights).value, 1e-14);
    expect(result.standardError).toBeNull();
  });

  test("it is exactly 0 between equal clouds, and a common offset changes nothing", () => {
    expect(slicedWasserstein(x, x.toReversed())).toMatchObject({ value: 0, standardError: 0 });
    const far = [1e6, 1e6, 1e6];
    expectClose(
      slicedWasserstein(shifted(x, far), shifted(y, far)).value,
      slicedWasserstein(x, y).value,
      1e-9,
    );
  });

  test.each([
    [{ directions: 0 }, "directions must be a whole number"],
    [{ directions: [[1, 2]] }, "directions has 2 columns but x has 3"],
    [{ directions: [[0, 0, 0]] }, "directions has a length of 0 in row 0"],
    [{ distance: "cosine" }, "distance must be one of squared, euclidean"],
    [{ mass: 1 }, 'unknown key "mass"'],
  ])("%j is refused", (options, message) => {
    expect(() => slicedWasserstein(x, y, options)).toThrow(message);
  });
});

describe("sinkhornDivergence", () => {
  test.each(["squared", "euclidean", "cityblock", "cosine", "correlation"])(
    "it is 0 between equal clouds alone, by %s",
    (distance) => {
      const own = { rowWeights: weights.rowWeights, columnWeights: weights.rowWeights };
      expect(sinkhornDivergence(x, x, { ...own, distance })).toMatchObject({ value: 0, status: "converged" });
      expectClose(sinkhornDivergence(x, x.toReversed(), { distance }).value, 0, 1e-9);
      expect(sinkhornDivergence(x, y, { ...weights, distance }).value).toBeGreaterThan(0.01);
    },
  );

  test.each([0.05, 1, 100])("a shift s gives ‖s‖² at epsilon %d", (epsilon) => {
    expectClose(sinkhornDivergence(x, shifted(x, [1, 2, 2]), { epsilon }).value, 9, 1e-7);
  });

  test("it tends to the exact value", () => {
    expectClose(
      sinkhornDivergence(x, y, { ...weights, epsilon: 1e-5 }).value,
      emd({ x, y }, weights).value,
      1e-4,
    );
  });

  test("a solve that is cut short shows in the status, and a callback is not asked again", () => {
    expect(sinkhornDivergence(x, y, { maxIterations: 1 }).status.reason).toBe("max-iterations");
    let calls = 0;
    expect(sinkhornDivergence(x, y, { onIteration: () => ++calls < 0 }).status.reason).toBe("callback");
    expect(calls).toBe(1);
    expect(() => sinkhornDivergence(x, y, { rho: 1 })).toThrow('unknown key "rho"');
  });
});
