import { describe, expect, test } from "vitest";
import { assign, InputError } from "../../src/index.ts";
import { dense, distances, draws, expectClose, flipped, mapped, range, table, total } from "../helpers.ts";
import { linearProgram } from "../oracle.ts";
import { attempt, sparse } from "../sparse/helpers.ts";

const forms = {
  dense: (cost, options) => assign(cost, options),
  sparse: (cost, options) => assign(sparse(cost), { ...options, absent: "forbidden" }),
};

const families = {
  normal: (random, n, m) => random.normals(n, m),
  tied: (random, n, m) => table(n, m, () => random.integer(3)),
  constant: (_, n, m) => table(n, m, () => 7),
  // Machol and Wien's costs make every augmenting path long, so the simplex takes over.
  product: (_, n, m) => table(n, m, (i, j) => i * j),
  geometric: (random, n, m) => distances(random.normals(n, 2), random.normals(m, 2)),
  "heavy-tailed": (random, n, m) => table(n, m, () => Math.exp(12 * random.normal())),
  huge: (random, n, m) =>
    table(n, m, (i, j) => (i !== j && random.uniform() < 0.9 ? 1e30 : random.uniform())),
  forbidding: (random, n, m) => table(n, m, (i, j) => (i !== j && random.uniform() < 0.9 ? Infinity : i * j)),
};

/** The pairs are distinct, and the potentials prove that no others are cheaper. */
function expectBest(cost, { matches, value, plan, potentials, status }, sign) {
  const [n, m] = [cost.length, cost[0].length];
  const pairs = matches.flatMap((j, i) => (j === null ? [] : [[i, j]]));
  expect(status).toBe("converged");
  expect([pairs.length, new Set(pairs.map(([, j]) => j)).size]).toEqual([Math.min(n, m), Math.min(n, m)]);
  expect(dense(plan)).toEqual(table(n, m, (i, j) => (matches[i] === j ? 1 : 0)));
  const paid = pairs.map(([i, j]) => cost[i][j]);
  const tolerance = 1e-9 * Math.max(...paid.map(Math.abs));
  expectClose(value, total(paid), tolerance);
  const slack = mapped(cost, (entry, i, j) =>
    entry === Infinity ? 0 : sign * (entry - potentials.rows[i] - potentials.columns[j]),
  );
  expect(Math.min(...slack.map((row) => Math.min(...row)))).toBeGreaterThanOrEqual(-tolerance);
  const longer = n > m ? potentials.rows : potentials.columns;
  expect(Math.max(...longer.map((potential) => sign * potential))).toBeLessThanOrEqual(0);
  expectClose(total(potentials.rows) + total(potentials.columns), value, tolerance);
}

describe.each(Object.keys(forms))("a %s cost", (form) => {
  const solve = forms[form];

  test.each(Object.keys(families))("%s entries give an assignment with a proof", (family) => {
    for (const seed of range(12)) {
      const random = draws(seed);
      const most = seed < 4 ? 5 : 110;
      const n = 1 + random.integer(most);
      const m = [n, n + 1, 1 + random.integer(most)][seed % 3];
      const cost = families[family](random, n, m);
      expectBest(cost, solve(cost), 1);
      expectBest(flipped(cost), solve(flipped(cost), { maximize: true }), -1);
    }
  });

  test("the value agrees with HiGHS, and an infeasible problem names a Hall violator", () => {
    const outcomes = new Set();
    for (const seed of range(80)) {
      const random = draws(seed);
      const n = 2 + random.integer(7);
      const m = n + random.integer(2);
      const wide = table(n, m, () => (random.uniform() < 0.65 ? Infinity : random.normal()));
      // Rows of zeros take the columns that are left.
      const ones = range(m).map(() => 1);
      const expected = linearProgram([...wide, ...table(m - n, m, () => 0)], ones, ones);
      const tall = m > n && seed % 2 === 0;
      const result = attempt(() => solve(tall ? flipped(wide) : wide));
      outcomes.add(`${tall} ${expected === undefined}`);
      if (expected !== undefined) {
        expect(result.value).toBeCloseTo(expected, 8);
        continue;
      }
      expect(result).toBeInstanceOf(InputError);
      const { rows, columns } = result.infeasible;
      const [crowded, open] = tall ? [columns, rows] : [rows, columns];
      expect(range(m).filter((j) => crowded.some((i) => wide[i][j] < Infinity))).toEqual(open);
      expect(open.length).toBeLessThan(crowded.length);
    }
    expect(outcomes.size).toBe(4);
  });

  test("the message lists the rows, or the first dozen of them", () => {
    const crowded = (size) => table(size + 1, size + 1, (i, j) => (i > 0 && j < 2 ? Infinity : 1));
    expect(() => solve(crowded(3))).toThrow(
      "no feasible assignment: cost allows row 1, row 2 and row 3 to use only column 2 and column 3",
    );
    expect(() => solve(crowded(40))).toThrow(
      /allows 40 rows \(row 1, .* row 12, \.\.\.\) to use only 39 columns/,
    );
    expect(() =>
      solve([
        [1, 2],
        [Infinity, Infinity],
      ]),
    ).toThrow("allows row 1 to use no column");
  });

  test("when maximising, an infinity of either sign forbids its pair", () => {
    expect(
      solve(
        [
          [Infinity, 1, -Infinity],
          [0, 5, -3],
        ],
        { maximize: true },
      ),
    ).toMatchObject({ matches: [1, 0], value: 1 });
  });

  test("any scale gives the same pairs, and a sum that overflows is refused", () => {
    const cost = draws(1).positives(60, 60);
    for (const scale of [1e-300, 1e290])
      expect(solve(mapped(cost, (entry) => scale * entry)).matches).toEqual(solve(cost).matches);
    expect(() => solve(mapped(cost, () => 1e308))).toThrow(/too large/);
  });

  test("bad arguments are named", () => {
    expect(() => solve([[1, Number.NaN]])).toThrow("cost has NaN at row 0, column 1");
    expect(() => solve([[1], [-Infinity]])).toThrow("cost has -Infinity at row 1, column 0");
    expect(() => solve([[1]], { maximize: 1 })).toThrow("maximize must be true or false");
    expect(() => solve([[1]], { maximise: true })).toThrow('unknown key "maximise"');
  });
});

test("the absent pairs of a sparse cost are free by default", () => {
  const cost = sparse([
    [4, 1],
    [Infinity, 2],
  ]);
  expect(assign(cost)).toMatchObject({ matches: [1, 0], value: 1 });
  expect(assign(cost, { maximize: true })).toMatchObject({ matches: [0, 1], value: 6 });
});
