import { describe, expect, test, vi } from "vitest";
import { emd, InputError, sinkhorn } from "../../src/index.ts";
import { sparseFromEntries } from "../../src/internal/matrix.ts";
import { ApproximateCholesky } from "../../src/kernels/gibbs/cholesky.ts";
import { Shares } from "../../src/kernels/gibbs/shares.ts";
import {
  dense,
  draws,
  expectClose,
  expectOptimal,
  flipped,
  mapped,
  range,
  table,
  total,
} from "../helpers.ts";
import { linearProgram } from "../oracle.ts";
import { drawLinear, expectEntropicOptimum, expectExactOptimum } from "../properties/linear.ts";
import { attempt, sparse } from "./helpers.ts";

const absent = "forbidden";
const SEEDS = 100;

/** A cost with about `perRow` allowed pairs a row, and weights that some plan on them has. */
function drawFeasible(random, n, m, perRow, entry) {
  const allowed = table(n, m, (i, j) => j === i % m || i === j % n || random.uniform() < perRow / m);
  const plan = mapped(allowed, (open, i, j) =>
    open && (j === i % m || i === j % n || random.uniform() < 0.5) ? 1 + random.integer(3) : 0,
  );
  const whole = total(plan.flat());
  const share = (line) => total(line) / whole;
  const cost = mapped(allowed, (open, i, j) => (open ? entry(i, j) : Infinity));
  return { cost, rowWeights: plan.map(share), columnWeights: flipped(plan).map(share) };
}

describe("exact", () => {
  test("absent entries are free by default, and forbidden on request", () => {
    const cost = sparse([
      [4, 1, Infinity],
      [Infinity, 2, 6],
      [Infinity, Infinity, 5],
    ]);
    expect(emd(cost).value).toBe(0);
    expect(emd(cost, { absent: "zero" }).value).toBe(0);
    expect(emd(cost, { absent }).value).toBeCloseTo(11 / 3, 14);
  });

  test("a stored 0 is a cost, and a stored Infinity forbids its pair", () => {
    const cost = sparse(
      [
        [0, Infinity],
        [-9, 3],
      ],
      Number.NaN,
    );
    expect(emd(cost, { absent }).value).toBe(1.5);
    expect(emd(cost).value).toBe(1.5);
  });

  test("the value, or the lack of a plan, agrees with HiGHS", () => {
    const outcomes = new Set();
    for (const seed of range(60)) {
      const random = draws(seed);
      const [n, m] = [2 + random.integer(9), 2 + random.integer(9)];
      const cost = table(n, m, () => (random.uniform() < 0.4 ? Infinity : random.normal()));
      const [rowWeights, columnWeights] = [random.weights(n, 0.2), random.weights(m, 0.2)];
      const expected = linearProgram(cost, rowWeights, columnWeights);
      const result = attempt(() => emd(sparse(cost), { rowWeights, columnWeights, absent }));
      outcomes.add(expected === undefined);
      if (expected === undefined) expect(result.message).toMatch(/no feasible plan/);
      else expect(result.value).toBeCloseTo(expected, 8);
    }
    expect(outcomes.size).toBe(2);
  });

  const families = {
    random: (random) => random.normal,
    tied: (random) => () => random.integer(3),
    constant: () => () => 7,
    product: () => (i, j) => i * j,
    "heavy-tailed": (random) => () => Math.exp(12 * random.normal()),
    huge: (random) => () => (random.uniform() < 0.1 ? 1e30 : random.uniform()),
  };
  test.each(Object.keys(families))("%s costs give a vertex with a proof", (family) => {
    for (const seed of range(SEEDS / 10)) {
      const random = draws(seed);
      const n = 1 + random.integer(70);
      const m = seed % 3 === 0 ? n : 1 + random.integer(70);
      const { cost, ...weights } = drawFeasible(random, n, m, seed % 6, families[family](random));
      expectOptimal(
        cost,
        emd(sparse(cost), { ...weights, absent }),
        weights.rowWeights,
        weights.columnWeights,
      );
      if (n === m) expectOptimal(cost, emd(sparse(cost), { absent }));
    }
  });

  test("blocks whose totals differ by single-precision rounding are feasible", () => {
    const cost = table(30, 21, (i, j) => (i % 3 === j % 3 ? i + j : Infinity));
    const columnWeights = range(21).map((j) => (1 + 1e-7 * (j % 3)) / 21);
    expect(emd(sparse(cost), { columnWeights, absent }).value).toBeCloseTo(24.5, 5);
  });

  test("a callback can stop the simplex, and gets a feasible plan", () => {
    const random = draws(1);
    // Rounding to whole numbers hides the small differences, and leaves them all to the simplex.
    const { cost, ...weights } = drawFeasible(
      random,
      300,
      300,
      10,
      () => 1e6 * random.integer(2) + 1e-7 * random.uniform() + 1e6,
    );
    const result = emd(sparse(cost), { ...weights, absent, onIteration: () => false });
    expect(result.status).toMatchObject({ loop: "simplex", reason: "callback" });
    expectClose(result.plan.rowSums(), weights.rowWeights, 1e-15);
  });
});

describe.each(["balanced", "partial", "unbalanced"])("%s problems at every scale", (kind) => {
  /** Checks each sparse solve that converges, and that it fails or falls short no more than the dense one. */
  function compare(solve, check) {
    let proved = 0;
    for (const seed of range(SEEDS)) {
      const drawn = drawLinear(seed, kind);
      const random = draws(seed);
      const cost = mapped(drawn.cost, (entry) => (random.uniform() < (seed % 3) / 5 ? Infinity : entry));
      const expected = attempt(() => solve(cost, drawn, {}));
      const result = attempt(() => solve(sparse(cost), drawn, { absent }));
      if (expected instanceof Error) expect(result, `seed ${seed}`).toBeInstanceOf(InputError);
      else expect(result, `seed ${seed}`).not.toBeInstanceOf(Error);
      if (expected.status === "converged") expect(result.status, `seed ${seed}`).toBe("converged");
      if (result.status !== "converged") continue;
      check(cost, drawn, result);
      proved++;
    }
    expect(proved).toBeGreaterThan(SEEDS / 2);
  }

  test("emd meets the optimality conditions", () => {
    compare(
      (cost, { options }, own) => emd(cost, { ...options, ...own }),
      (cost, { options, scale }, result) =>
        expectExactOptimum(cost, options, result, options.rho ? 1e-6 * scale : 0),
    );
  });

  test("sinkhorn meets the optimality conditions", () => {
    compare(
      (cost, { options, epsilon }, own) => sinkhorn(cost, { ...options, ...own, epsilon }),
      (cost, { options }, result) => expectEntropicOptimum(cost, options, result),
    );
  });
});

describe("entropic", () => {
  test("the result is the dense solver's, with a sparse plan", () => {
    const random = draws(2);
    const { cost, ...weights } = drawFeasible(random, 70, 110, 5, random.uniform);
    const [expected, result] = [sinkhorn(cost, weights), sinkhorn(sparse(cost), { ...weights, absent })];
    expect(result.plan.sparse).toBe(true);
    expect(result.epsilon).toBe(expected.epsilon);
    expectClose(dense(result.plan), dense(expected.plan), 1e-8);
    expectClose([result.value, result.objective], [expected.value, expected.objective], 1e-8);
    expect(sinkhorn(sparse(cost), { ...weights, absent, start: result }).iterations).toBeLessThan(2);
  });

  test("a long band, whose Newton systems are stiff, takes few products with the Hessian", () => {
    const [random, size] = [draws(3), 3000];
    const rows = range(4 * size).map((k) => k >> 2);
    const columns = rows.map((i, k) => (i + (k % 4)) % size);
    const cost = sparseFromEntries(size, size, rows, columns, rows.map(random.uniform));
    const [products, factorisations] = [
      vi.spyOn(Shares.prototype, "pass"),
      vi.spyOn(ApproximateCholesky.prototype, "factorise"),
    ];
    const { plan, status } = sinkhorn(cost, { absent, epsilon: 0.1 });
    expect(status).toBe("converged");
    expectClose(
      [plan.rowSums(), plan.columnSums()],
      range(2 * size).map(() => 1 / size),
      1e-9,
    );
    expect(factorisations).toHaveBeenCalled();
    // With the diagonal alone, one Newton step takes more than this.
    expect(products.mock.calls.length).toBeLessThan(600);
    vi.restoreAllMocks();
  });

  test("pairs that no plan can use get no mass", () => {
    const cost = sparse(table(40, 40, (i, j) => (j === i ? 5 : j === i + 1 ? 0 : Infinity)));
    const { value, status } = sinkhorn(cost, { absent, epsilon: 1 });
    expect(status).toBe("converged");
    expect(value).toBeCloseTo(5, 5);
  });
});

describe("refusals", () => {
  test.each([emd, sinkhorn])("an infeasible problem names rows that outweigh their columns", (solve) => {
    const cost = sparse([
      [1, 2, 3, 4],
      [1, Infinity, Infinity, Infinity],
      [2, 1, Infinity, Infinity],
    ]);
    const error = attempt(() => solve(cost, { absent }));
    const { rows, columns } = error.infeasible;
    expect(rows.length / 3).toBeGreaterThan(columns.length / 4);
    expect(rows).not.toContain(0);
    expect(error.message).toMatch(
      /^no feasible plan: cost allows row \d.* to use only column 0.*, which can take 0\.\d+ of a weight of 0\.\d+$/,
    );
    expect(() => solve(cost, { absent, mass: 0.9 })).toThrow("let only 0.8333333333 move");
  });

  test("bad arguments are named", () => {
    expect(() => emd([[1]], { absent })).toThrow("absent needs a sparse cost");
    expect(() => emd(sparse([[1]]), { absent: "free" })).toThrow("absent must be one of zero, forbidden");
    expect(() => emd(sparse([[1, Number.NaN]]), { absent })).toThrow("cost has NaN at row 0, column 1");
    expect(() => emd(sparse([[-Infinity]]), { absent })).toThrow("cost has -Infinity at row 0, column 0");
    expect(() => emd(sparse([[1]]), { absent, start: {} })).toThrow("start must be a result of emd");
  });

  test("an entropic plan on all the absent pairs of a large cost is refused before it is allocated", () => {
    const empty = {
      rowStarts: new Int32Array(20_001),
      columnIndices: new Int32Array(),
      values: new Float64Array(),
    };
    expect(() => sinkhorn({ rows: 20_000, columns: 20_000, ...empty })).toThrow(
      /must be made dense.* 6\.0 GiB/,
    );
  });
});
