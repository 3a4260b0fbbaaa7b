// Two kinds of cost that the core does not have, each defined here in full, against the same costs as a matrix.
import { describe, expect, test } from "vitest";
import { Cost } from "../../src/costs/cost.ts";
import { FactoredCost } from "../../src/costs/factored.ts";
import { assign, emd, sinkhorn } from "../../src/index.ts";
import { readMatrix } from "../../src/internal/checks.ts";
import { dot, rowOf } from "../../src/internal/matrix.ts";
import { dense, draws, expectClose, expectOptimal, table, total } from "../helpers.ts";

/** The way round a circle between two angles. A way longer than 2.5 is forbidden. */
class Arc extends Cost {
  constructor(from, to) {
    super(from.length, to.length);
    Object.assign(this, { from, to });
  }

  entry(i, j) {
    const way = Math.acos(Math.cos(this.from[i] - this.to[j]));
    return way > 2.5 ? Infinity : way;
  }
}

/** −⟨x, y⟩, which has both signs. */
class InnerProduct extends FactoredCost {
  entry(i, j) {
    return -dot(rowOf(this.x, i), rowOf(this.y, j));
  }

  factorise(x, y) {
    return { left: { ...x, data: x.data.map((entry) => -entry) }, right: y, noise: 1e-14 };
  }
}

const random = draws(1);
const kinds = {
  arc: (n, m) => new Arc(...[n, m].map((count) => random.normals(1, count)[0].map((z) => 9 * z))),
  "inner product": (n, m) =>
    new InnerProduct(...[n, m].map((count) => readMatrix("x", random.normals(count, 3)))),
};

function withZero(weights) {
  const rest = total(weights) - weights[1];
  return weights.map((weight, k) => (k === 1 ? 0 : weight / rest));
}

describe.each(
  Object.keys(kinds).flatMap((kind) => [
    [kind, 30, 20],
    [kind, 20, 30],
  ]),
)("%s, %i x %i", (kind, n, m) => {
  const cost = kinds[kind](n, m);
  const matrix = table(n, m, (i, j) => cost.entry(i, j));
  const weights = { rowWeights: withZero(random.weights(n)), columnWeights: withZero(random.weights(m)) };

  test("emd proves its plan optimal, and goes on from it", () => {
    const result = emd(cost, weights);
    expectOptimal(matrix, result, weights.rowWeights, weights.columnWeights);
    expect(result.iterations).toBeGreaterThan(0);
    expect(emd(cost, { ...weights, start: result }).iterations).toBe(0);
  });

  test.each([{}, { mass: 0.3 }, { rho: 2 }])(
    "emd and sinkhorn agree with the matrix under %o",
    (relaxation) => {
      for (const [solve, own] of [
        [emd, {}],
        [sinkhorn, { epsilon: 0.2 }],
      ]) {
        const [found, expected] = [cost, matrix].map((form) =>
          solve(form, { ...weights, ...relaxation, ...own }),
        );
        expect(found.status).toBe("converged");
        expectClose(found.objective, expected.objective, 1e-7);
        expectClose(total(dense(found.plan).flat()), total(expected.plan.rowSums()), 1e-6);
      }
    },
  );

  test.each([false, true])("assign agrees with the matrix when maximize is %s", (maximize) => {
    expectClose(assign(cost, { maximize }).value, assign(matrix, { maximize }).value, 1e-12);
  });
});

test("a factored cost is never stored, nor is its entropic plan", () => {
  const cost = kinds["inner product"](40, 50);
  cost.toMatrix = () => expect.unreachable();
  expect(emd(cost).status).toBe("converged");
  expect(sinkhorn(cost).plan.matrix).toBeUndefined();
});

test("the entries of a new kind are checked like a matrix's", () => {
  expect(() => emd(new Arc([0, Number.NaN], [1]))).toThrow("cost has NaN at row 1, column 0");
  expect(() => sinkhorn(new Arc([0], [3]))).toThrow("no feasible plan");
});
