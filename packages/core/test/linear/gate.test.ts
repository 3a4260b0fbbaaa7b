import { expect, test } from "vitest";
import { assign } from "../../src/index.ts";
import { denseToSparse, tabulate } from "../../src/internal/matrix.ts";
import { draws, expectClose, mapped, range, table } from "../helpers.ts";

/** The most pairs, and then the least sum, by trying every assignment. */
function bruteForce(cost, maxCost, row = 0, taken = []) {
  if (row === cost.length) return { pairs: 0, value: 0 };
  let best = bruteForce(cost, maxCost, row + 1, taken);
  for (const [j, entry] of cost[row].entries()) {
    if (entry > maxCost || entry === Infinity || taken.includes(j)) continue;
    const rest = bruteForce(cost, maxCost, row + 1, [...taken, j]);
    const [pairs, value] = [rest.pairs + 1, rest.value + entry];
    if (pairs > best.pairs || (pairs === best.pairs && value < best.value)) best = { pairs, value };
  }
  return best;
}

test("maxCost gives the most pairs and then the least sum, with a certificate", () => {
  for (const seed of range(300)) {
    const random = draws(seed);
    const draw = seed % 2 ? random.normal : () => random.integer(5) - 2;
    const cost = table(1 + random.integer(6), 1 + random.integer(6), () =>
      random.uniform() < 0.2 ? Infinity : draw(),
    );
    const maxCost = [-1, 0, 1, Infinity][random.integer(4)];
    const { matches, value, potentials, status } = assign(cost, { maxCost });
    const best = bruteForce(cost, maxCost);
    const chosen = matches.filter((j) => j !== null);
    expect([status, chosen.length, new Set(chosen).size]).toEqual(["converged", best.pairs, best.pairs]);
    expectClose(value, best.value, 1e-12);
    const { rows: f, columns: g } = potentials;
    mapped(cost, (entry, i, j) => {
      if (matches[i] === j)
        expectClose([f[i] + g[j], Math.max(entry, maxCost) === maxCost ? 0 : 1], [entry, 0], 1e-9);
      if (entry <= maxCost) expect(f[i] + g[j]).toBeLessThanOrEqual(entry + 1e-9);
      if (matches[i] === null) expectClose(f[i], Math.max(...f), 1e-9);
      if (!chosen.includes(j)) expectClose(g[j], Math.max(...g), 1e-9);
    });
  }
});

test("two dear pairs win over one cheap one", () => {
  expect(
    assign(
      [
        [1, 9],
        [9, 50],
      ],
      { maxCost: 9 },
    ),
  ).toMatchObject({ matches: [1, 0], value: 18 });
});

test("a sparse cost's absent pairs are free or forbidden, as without maxCost", () => {
  const cost = denseToSparse(tabulate(2, 2, (i, j) => (i === j ? 1 + 4 * i : 0)));
  expect(assign(cost, { maxCost: 2 }).matches).toEqual([1, 0]);
  expect(assign(cost, { maxCost: 2, absent: "forbidden" }).matches).toEqual([0, null]);
});

test.each([
  [[], []],
  [
    [[], []],
    [null, null],
  ],
  [{ rows: 0, columns: 3, data: [] }, []],
  [{ x: [[1, 2]], y: [] }, [null]],
  [{ x: [], y: [[1, 2]] }, []],
])("the empty side of %j gives an empty answer", (cost, matches) => {
  for (const options of [{}, { maxCost: 1 }])
    expect(assign(cost, options)).toMatchObject({ matches, value: 0, status: "converged" });
});

test("bad input is refused by name", () => {
  expect(() => assign([[1, Number.NaN]], { maxCost: 5 })).toThrow("cost has NaN at row 0, column 1");
  expect(() => assign([[1]], { maxCost: Number.NaN })).toThrow("maxCost must be a finite number");
  expect(() => assign([[1]], { maxCost: 1, maximize: true })).toThrow("give maxCost or maximize, not both");
  expect(() => assign([[], [1]])).toThrow("cost has 1 entries in row 1 but 0 in row 0");
});
