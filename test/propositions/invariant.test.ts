import { CholeskyDecomposition, inverse, Matrix } from "ml-matrix";
import { expect, it } from "vitest";
import { invot } from "../../packages/baselines/src/index.ts";
import { gram, permutations, squaredDistance, total } from "../support.ts";
import { bestPermutations, globalCoot, minimise, planOf, sampler, seeds } from "./enumerate.ts";

/** A linear image of y with Y' diag(q) Y = I, for uniform q. */
function whiten(rows) {
  const y = new Matrix(rows);
  const { lowerTriangularMatrix } = new CholeskyDecomposition(y.gram().div(y.rows));
  return y.mmul(inverse(lowerTriangularMatrix).transpose()).to2DArray();
}

/** InvOT's cost for a matching, at the best map of norm sqrt(d) for whitened y: a multiple of X'TY. */
function invotValue(x, y, order) {
  const cross = new Matrix(x).transpose().mmul(planOf(order)).mmul(y);
  const map = Matrix.mul(cross, Math.sqrt(cross.rows) / cross.norm());
  const mapped = new Matrix(y).mmul(map.transpose()).to2DArray();
  return total(x.map((row, i) => squaredDistance(row, mapped[order[i]]))) / x.length;
}

it.each(seeds)("InvOT, GW and COOT share their optimal couplings on whitened data (seed %i)", (seed) => {
  const draw = sampler(seed);
  const [x, y] = [draw(4, 2), whiten(draw(4, 2))];
  const best = minimise(permutations(4), (order) => invotValue(x, y, order));
  expect(bestPermutations(gram(x), gram(y)).at).toEqual(best.at);
  expect(globalCoot(gram(x), gram(y)).at).toEqual(
    best.at.map((order) => ({ samples: order, features: order })),
  );
});

it("the solver reaches that shared optimum", () => {
  for (const seed of seeds.slice(0, 4)) {
    const draw = sampler(seed);
    const [x, y] = [draw(4, 2), whiten(draw(4, 2))];
    const [order] = bestPermutations(gram(x), gram(y)).at;
    const { plan, value } = invot(x, y, { norm: 2 });
    expect(plan.matches()).toEqual(order);
    expect(value).toBeCloseTo(invotValue(x, y, order), 10);
  }
});
