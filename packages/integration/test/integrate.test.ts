import { InputError } from "@coot/core";
import { denseToSparse, sum, tabulate } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { describe, expect, test } from "vitest";
import { integrate } from "../src/index.ts";
import { normals, range, share, shareFound, twoSamples, world } from "./helpers.ts";

const accuracy = (labels, truth) => share(truth, (label, row) => labels[row] === label);

describe("with nothing known", () => {
  test("recovers a planted pairing, the columns and their signs, and trusts it", () => {
    const { random, grow, instrument } = world(1, 7);
    const x = instrument(16, 0.5)(grow([40, 35, 30, 30, 25, 20, 20]).hidden);
    const order = random.permutation(16);
    const signOf = (column) => (column % 3 === 0 ? -1 : 1);
    const y = x.map((row) =>
      order.map((column) => 100 * signOf(column) * (row[column] + 0.05 * random.normal())),
    );
    const result = integrate(x, y);
    expect(result).toMatchObject({ trusted: true, suggestedAnchors: [], unmatched: { x: [], y: [] } });
    expect(share(result.sampleMatches, (partner, row) => partner === row)).toBeGreaterThan(0.95);
    expect(shareFound(result.xEmbedding, result.yEmbedding)).toBeGreaterThan(0.9);
    expect(result.featureMatches).toEqual(range(16).map((column) => order.indexOf(column)));
    for (const column of range(16))
      expect(result.featureCorrelations[column] * signOf(column)).toBeGreaterThan(0.8);
    expect(sum(result.samples.rowSums())).toBeCloseTo(1, 12);
    expect(sum(result.features.rowSums())).toBeCloseTo(1, 12);
  });

  test("does not trust populations that only their sizes tell apart, and suggests an anchor in each", () => {
    const { x, y, xLabels } = twoSamples(2, [50, 30, 20], [50, 30, 20]);
    const { trusted, suggestedAnchors } = integrate(x, y);
    expect(trusted).toBe(false);
    expect(new Set(suggestedAnchors.map((row) => xLabels[row])).size).toBe(3);
  });
});

test.each([
  ["noise", 0],
  ["noise", 30],
  ["clusters", 0],
  ["clusters", 30],
])("unrelated tables of %s are not trusted with %i false anchors", (kind, count) => {
  const random = createRandom(3);
  const sizes = range(8).map(() => 12);
  const [x, y] =
    kind === "noise"
      ? [normals(random, 96, 10), normals(random, 96, 15)]
      : [twoSamples(4, sizes, sizes).x, twoSamples(5, sizes, sizes).y];
  const partners = random.permutation(96);
  expect(integrate(x, y, { anchors: range(count).map((row) => [row, partners[row]]) }).trusted).toBe(false);
});

describe("with knowledge", () => {
  test("anchors carry classes between uneven populations, and the one that X lacks comes back unmatched", () => {
    const { x, y, xLabels, yLabels, anchors } = twoSamples(6, [80, 20, 40, 40, 0], [20, 70, 40, 30, 30], 16);
    const result = integrate(x, y, { anchors, xLabels });
    const truth = yLabels.map((label) => (label === 4 ? null : label));
    expect(result.trusted).toBe(true);
    expect(accuracy(result.labels, truth)).toBeGreaterThan(0.97);
    expect(result.unmatched.x).toEqual([]);
    const received = result.samples.columnSums();
    expect(range(y.length).filter((row) => received[row] === 0)).toEqual(result.unmatched.y);
    expect(result.sampleMatches.slice(0, 16)).toEqual(range(16));

    const mirrored = integrate(y, x, { anchors, xLabels: yLabels });
    expect(accuracy(mirrored.labels, xLabels)).toBe(1);
    expect(
      accuracy(
        mirrored.sampleMatches.map((row) => xLabels[row] ?? null),
        truth,
      ),
    ).toBeGreaterThan(0.97);
  });

  test("anchors hold when the shares are reversed sevenfold", () => {
    const { x, y, xLabels, yLabels, anchors } = twoSamples(3, [140, 40, 20], [20, 40, 140], 12);
    const { labels, unmatched } = integrate(x, y, { anchors, xLabels });
    expect(accuracy(labels, yLabels)).toBe(1);
    expect(unmatched).toEqual({ x: [], y: [] });
  });

  test("two populations that the other table blurs into one are not unmatched", () => {
    const { grow, instrument } = world(13, 4);
    const [first, second] = [grow([40, 40, 40, 40]), grow([40, 40, 80, 0])];
    const x = instrument(14)(first.hidden);
    const anchors = range(16).map((row) => [row, second.labels.indexOf(Math.min(2, row % 4), 3 * row)]);
    expect(integrate(x, instrument(20)(second.hidden), { anchors }).unmatched).toEqual({ x: [], y: [] });
  });

  test("anchors that huddle in a corner of Y do not vouch for the rest of it", () => {
    const { x, y, anchors } = twoSamples(14, [30, 30, 30, 30, 0, 0, 0, 0], [0, 0, 0, 0, 60, 60, 60, 60], 24);
    const { trusted, unmatched } = integrate(x, y, { anchors });
    expect(trusted && unmatched.y.length < 220).toBe(false);
  });

  test("a few labelled rows of Y settle the classes, and keep their own labels", () => {
    const { x, y, xLabels, yLabels } = twoSamples(7, [30, 30, 30, 30], [15, 45, 30, 30]);
    const known = yLabels.map((label, row) => (row < 16 ? label : row === 16 ? "new" : null));
    const { labels, trusted, unmatched } = integrate(x, y, { xLabels, yLabels: known });
    expect(trusted).toBe(true);
    expect(accuracy(labels, yLabels.with(16, "new"))).toBe(1);
    expect(unmatched.y).toEqual([16]);
  });

  test("labels in two populations of eight do not vouch for the other six", () => {
    const sizes = range(8).map(() => 18);
    const { x, y, xLabels, yLabels } = twoSamples(8, sizes, sizes);
    const result = integrate(x, y, { xLabels, yLabels: yLabels.map((label) => (label < 2 ? label : null)) });
    expect(result.evidence.heldOutError).toBeLessThan(0.15);
    expect(result.trusted).toBe(false);
  });

  describe("of features", () => {
    const { random, grow, instrument } = world(9, 4);
    const [first, second] = [grow([40, 10, 25, 25]), grow([10, 40, 25, 25])];
    const measure = instrument(18);
    const x = measure(first.hidden);
    const y = measure(second.hidden).map((row) => row.map((value) => 3 * value + 7).toReversed());
    const names = range(18).map((k) => `cd${"abcdefghijklmnopqr"[k]}`);
    const reversed = range(18).map((k) => [k, 17 - k]);

    test("columns of the same name guide the alignment, whatever their case", () => {
      const columnNames = { x: names, y: names.toReversed().map((name) => name.toUpperCase()) };
      const result = integrate(x, y, { columnNames, xLabels: first.labels });
      expect(result.featurePairs.toSorted((a, b) => a[0] - b[0])).toEqual(reversed);
      expect(result.featureMatches).toEqual(range(18).toReversed());
      expect(accuracy(result.labels, second.labels)).toBe(1);
      expect(result.trusted).toBe(true);
    });

    test("names that only number the columns do not", () => {
      const numbered = range(18).map((k) => `V${k + 1}`);
      expect(
        integrate(x.slice(0, 40), y.slice(0, 40), { columnNames: { x: numbered, y: numbered } }).featurePairs,
      ).toEqual([]);
    });

    test("false pairs are reported and not used", () => {
      const featurePairs = random.permutation(18).map((column, k) => [k, column]);
      expect(integrate(x, y, { featurePairs })).toMatchObject({ links: [], contradictedLinks: featurePairs });
    });

    test("anchors that contradict the features are not overruled", () => {
      const anchors = random.permutation(100).map((partner, row) => [row, partner]);
      expect(integrate(x, y, { featurePairs: reversed, anchors }).trusted).toBe(false);
    });

    describe("of two populations", () => {
      const run = (seed, xSizes, ySizes, change) => {
        const { grow, instrument } = world(seed, 2);
        const [left, right] = [grow(xSizes), grow(ySizes)];
        const measure = instrument(18);
        const [first, second] = [measure(left.hidden), measure(right.hidden).map((row) => row.map(change))];
        const { labels, trusted } = integrate(first, second, {
          columnNames: { x: names, y: names },
          xLabels: left.labels,
        });
        return {
          trusted,
          right: accuracy(labels, right.labels),
          wrong: accuracy(
            labels,
            right.labels.map((label) => 1 - label),
          ),
        };
      };

      test("reversed shares do not pass for reversed features", () => {
        const { trusted, right, wrong } = run(1, [80, 20], [20, 80], (value) => value);
        expect([trusted, wrong]).toEqual([true, 0]);
        // The 20 rows of X do not reach the rim of the 80 of Y, which comes back unmatched.
        expect(right).toBeGreaterThan(0.85);
      });

      test("a mirror image is not trusted", () => {
        expect(run(2, [50, 50], [50, 50], (value) => -value).trusted).toBe(false);
      });
    });

    test("a target of one population lies on that population, and the others are unmatched", () => {
      const only = grow([0, 0, 50, 0]);
      const result = integrate(x, measure(only.hidden), {
        columnNames: { x: names, y: names },
        xLabels: first.labels,
      });
      expect(accuracy(result.labels, only.labels)).toBe(1);
      expect(result.unmatched.x).toEqual(range(100).filter((row) => first.labels[row] !== 2));
    });

    test("pairs that fall as the other rises, as a gene and its methylation do, are turned round", () => {
      const opposite = y.map((row) => row.map((value) => -value));
      const result = integrate(x, opposite, { featurePairs: reversed, xLabels: first.labels });
      expect(accuracy(result.labels, second.labels)).toBe(1);
      expect(Math.max(...result.featureCorrelations)).toBeLessThan(0);
    });
  });
});

test("a wild row and a constant column are named, known batches are removed, and the rest is not spoilt", () => {
  const { x, y, xLabels, yLabels, anchors, random } = twoSamples(15, [20, 20, 20, 20], [30, 30, 30, 30], 12);
  const shifts = y[0].map(() => 5 * random.normal());
  const batches = { y: y.map((_, row) => (row >> 2) % 2) };
  const spoilt = y.map((row, i) =>
    i === 50 ? row.map(() => -9999) : row.map((value, k) => value + batches.y[i] * shifts[k]),
  );
  const result = integrate(
    x.map((row) => [...row, 7]),
    spoilt,
    { anchors, xLabels, batches },
  );
  expect(result).toMatchObject({
    wildRows: { x: [], y: [50] },
    constantColumns: { x: [14], y: [] },
    heldOut: { anchors: { right: 12, count: 12 } },
  });
  expect(result.labels).toEqual(yLabels.with(50, null));
});

test("a large table goes through landmarks, and every row is placed", () => {
  const { x, y, xLabels, yLabels, anchors } = twoSamples(10, [50, 50, 50], [1500, 700, 300], 12);
  const shares = [];
  const result = integrate(x, y, { anchors, xLabels, onProgress: ({ done }) => shares.push(done) });
  expect(result.preparation.y.landmarks).toBe(2000);
  expect(result.yEmbedding.rows).toBe(2512);
  expect(accuracy(result.labels, yLabels)).toBeGreaterThan(0.99);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
});

test("a sparse table too wide to hold densely stays sparse", () => {
  const { y, yLabels, anchors, random } = twoSamples(11, [20, 20, 20], [300, 300, 300], 12);
  // Each population has 40 columns of its own, among a million.
  const rows = yLabels.map((label) =>
    random
      .permutation(40)
      .slice(0, 15)
      .map((k) => 25_000 * k + label)
      .sort((a, b) => a - b),
  );
  const x = {
    rows: rows.length,
    columns: 1_000_000,
    rowStarts: Int32Array.from(range(rows.length + 1), (i) => 15 * i),
    columnIndices: Int32Array.from(rows.flat()),
    values: new Float64Array(15 * rows.length).fill(2),
  };
  const result = integrate(x, y.slice(0, 90), { anchors, xLabels: yLabels });
  expect(accuracy(result.labels, yLabels.slice(0, 90))).toBe(1);
  expect(result.featureMatches.filter((partner) => partner !== null)).toHaveLength(120);
});

test("the result depends on the seed, but not on the storage or the units", () => {
  const { x, y, anchors } = twoSamples(12, [15, 15, 15], [15, 15, 15], 12);
  const run = (table, seed) => integrate(table, y, { anchors, seed }).xEmbedding.data;
  const expected = run(x, 1);
  expect(run(denseToSparse(tabulate(45, 14, (i, j) => x[i][j])), 1)).toEqual(expected);
  for (const unit of [2 ** -40, 2 ** 40])
    expect(
      run(
        x.map((row) => row.map((value) => unit * value)),
        1,
      ),
    ).toEqual(expected);
  expect(run(x, 2)).not.toEqual(expected);
});

test.each([
  ["five rows", normals(createRandom(0), 5, 3)],
  ["one column", normals(createRandom(0), 20, 1)],
  ["two distinct rows", range(30).map((i) => [i % 2, 5, 0])],
  [
    "counts with empty rows",
    range(30).map((i) => range(20).map((j) => Number(i % 5 > 0 && (i + j) % 7 === 0))),
  ],
  ["one row unlike the rest", range(20).map((i) => [Number(i === 0), 1])],
])("a table of %s gets a finite result that is not trusted", (_, x) => {
  const other = normals(createRandom(1), 12, 4);
  for (const result of [
    integrate(x, other),
    integrate(other, x, { anchors: [[0, 0]], featurePairs: [[0, 0]] }),
  ]) {
    const numbers = [
      ...result.xEmbedding.data,
      ...result.yEmbedding.data,
      ...result.samples.rowSums(),
      ...Object.values(result.evidence),
    ];
    expect(numbers.filter((value) => value !== null && !Number.isFinite(value))).toEqual([]);
    expect(result.trusted).toBe(false);
  }
});

test.each([
  [{ anchors: [[0, 8]] }, "anchors has 8 at index 0, but the rows of y run from 0 to 7"],
  [{ anchors: [3] }, "entries must be pairs"],
  [{ featurePairs: [[0.5, 0]] }, "the columns of x run from 0 to 2"],
  [{ xLabels: ["a"] }, "xLabels must hold 8 labels"],
  [{ yLabels: range(8).map(() => Number.NaN) }, "yLabels has NaN at index 0"],
  [{ columnNames: { x: ["a"], y: ["a"] } }, "columnNames.x must be an array of 3 strings"],
  [{ kinds: { x: "counts" } }, "at least 0 to be counts"],
  [{ epsilon: 1 }, 'unknown key "epsilon"'],
  [{ x: [[1], [2]] }, "x needs at least 5 rows"],
  [{ x: range(8).map(() => [0.1, 7]) }, "the rows of x are all the same"],
])("refuses %j", ({ x, ...options }, message) => {
  const table = normals(createRandom(0), 8, 3);
  const run = () => integrate(x ?? table, table, options);
  expect(run).toThrow(InputError);
  expect(run).toThrow(message);
});

test("links that are true but noisy are used, and the tables' shapes then place the rows", () => {
  const { random, grow, instrument } = world(16, 6);
  const { hidden } = grow([25, 25, 25, 25, 25, 25]);
  const x = instrument(16)(hidden);
  const own = instrument(16)(hidden);
  const y = x.map((row, i) => [
    ...row.map((value) => value + 4 * random.normal()),
    ...own[i].map((value) => 6 * value),
  ]);
  const result = integrate(x, y, { featurePairs: range(16).map((k) => [k, k]) });
  expect(result.contradictedLinks.length).toBeLessThan(4);
  const right = share(result.sampleMatches, (partner, row) => partner !== null && partner % 6 === row % 6);
  expect(right).toBeGreaterThan(0.9);
});
