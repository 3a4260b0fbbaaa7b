import { toRows } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { describe, expect, it } from "vitest";
import { gromovValue } from "../../../../test/propositions/enumerate.ts";
import {
  gram,
  largestGap,
  mapTable,
  range,
  squaredDistance,
  table,
  total,
  transposed,
  wobble,
} from "../../../../test/support.ts";
import { cca, egw, kcca, knn, sgw } from "../../src/index.ts";

const CLASSES = ["ant", "bee", "cat", "dog"];

/** Shuffled classes around centres that have nothing to do with those of any other domain. */
function plantDomain(seed, rows, columns) {
  const random = createRandom(seed);
  const centres = table(4, columns, random.normal);
  const classes = random.permutation(rows).map((i) => i % 4);
  const x = table(rows, columns, (i, k) => centres[classes[i]][k] + 0.1 * random.normal());
  return { x, labels: classes.map((k) => CLASSES[k]) };
}

const reveal = (labels, perClass) =>
  labels.map((label, i) =>
    labels.slice(0, i).filter((other) => other === label).length < perClass ? label : null,
  );
const [source, target] = [plantDomain(1, 24, 9), plantDomain(2, 32, 7)];
const known = { sourceLabels: source.labels, targetLabels: reveal(target.labels, 3) };
const [a, b] = [table(10, 4, wobble), table(10, 3, (i, j) => wobble(i + 1, j + 5))];
const thirds = range(10).map((i) => i % 3);

describe.each(Object.entries({ knn, cca, kcca, egw, sgw }))("%s", (name, method) => {
  // λ is in the target's squared units, and the paper's suits its deep features.
  const options = name === "sgw" ? { ...known, lambda: 1e-2 } : known;

  it("keeps the known labels", () => {
    const targetLabels = known.targetLabels.with(31, target.labels[31] === "ant" ? "bee" : "ant");
    const { labels } = method(source.x, target.x, { ...options, targetLabels });
    expect(labels.map((label, i) => targetLabels[i] && label)).toEqual(targetLabels);
  });

  if (name !== "egw") {
    it("recovers planted classes from three labels each", () => {
      expect(method(source.x, target.x, options).labels).toEqual(target.labels);
    });
  }

  it("refuses bad input by name", () => {
    const run = (changes) => () => method(source.x, target.x, { ...options, ...changes });
    expect(run({ sourceLabels: ["ant"] })).toThrow("sourceLabels must hold 24 labels, one per row; got 1");
    expect(run({ sourceLabels: source.labels.with(2, null) })).toThrow("sourceLabels has null at index 2");
    expect(run({ targetLabels: target.labels.with(5, "eel") })).toThrow('targetLabels has "eel" at index 5');
    expect(run({ labels: [] })).toThrow('unknown key "labels"');
    expect(() => method(source.x, [[Number.NaN]], options)).toThrow("target has NaN at row 0, column 0");
  });
});

describe("knn", () => {
  const labels = (options) =>
    knn(a, table(16, 3, wobble), {
      sourceLabels: range(10),
      targetLabels: range(16).map((i) => [2, 1, 0, 3, 1, 2][i] ?? null),
      ...options,
    }).labels.slice(6);

  it("matches scikit-learn, tied votes included", () => {
    expect(labels({})).toEqual([1, 2, 2, 0, 2, 1, 1, 0, 0, 1]);
  });

  it("can give a tie to the nearest row", () => {
    const targetLabels = reveal(target.labels, 1);
    const run = (options) => knn(source.x, target.x, { ...known, targetLabels, ...options }).labels;
    expect(run({})).not.toEqual(target.labels);
    expect(run({ ties: "nearest" })).toEqual(target.labels);
    expect(run({ neighbours: 1 })).toEqual(target.labels);
  });

  it("needs a label", () => {
    expect(() => labels({ targetLabels: undefined })).toThrow("knn needs a labelled target row");
  });
});

describe("cca and kcca", () => {
  const byIndex = { sourceLabels: thirds, pairing: "index" };

  it("cca matches the primal problem solved by SciPy, then scikit-learn's 3-NN", () => {
    const { correlations, labels } = cca(a, b, byIndex);
    expect(correlations).toEqual(
      [0.6790575037, 0.5982451795, 0.3199457841].map((rho) => expect.closeTo(rho, 9)),
    );
    expect(labels).toEqual([0, 2, 0, 0, 2, 2, 0, 0, 2, 0]);
  });

  it("kcca matches the generalised eigenproblem solved by SciPy", () => {
    const expected = [
      0.93777216, 0.91158468, 0.90716751, 0.83670116, 0.80839641, 0.78397193, 0.68274301, 0.39617919,
      0.32863625,
    ];
    expect(kcca(a, b, byIndex).correlations).toEqual(expected.map((rho) => expect.closeTo(rho, 7)));
  });

  it("without a ridge, finds correlations of 1 with a linear image", () => {
    const image = a.map(([p, q, r]) => [p + 2 * q, r - p]);
    expect(cca(a, image, { ...byIndex, ridge: 0 }).correlations).toEqual(
      [1, 1].map((rho) => expect.closeTo(rho, 9)),
    );
  });

  it("cca ignores each side's units and offset", () => {
    const moved = cca(
      mapTable(a, (value) => 1e-4 * value),
      mapTable(b, (value) => value + 1e6),
      byIndex,
    );
    expect(moved.labels).toEqual(cca(a, b, byIndex).labels);
    expect(moved.correlations[0]).toBeCloseTo(0.6790575037, 8);
  });

  it.each([cca, kcca])(
    "keeps the directions of the classes alone, so that many labels do no harm",
    (method) => {
      const [x, y] = [plantDomain(3, 80, 60), plantDomain(4, 80, 50)];
      const labels = { sourceLabels: x.labels, targetLabels: reveal(y.labels, 10) };
      const result = method(x.x, y.x, labels);
      expect([result.correlations.length, result.labels]).toEqual([3, y.labels]);
      expect(method(x.x, y.x, { ...labels, directions: 99 }).correlations).toHaveLength(39);
    },
  );

  it("lets the target's labelled rows vote, whatever the pairing", () => {
    const options = { ...known, pairing: "index", ridge: 10, voters: "target" };
    expect(cca(source.x, target.x, options).labels).toEqual(target.labels);
    expect(cca(source.x, target.x, { ...options, voters: "source" }).labels).not.toEqual(target.labels);
    expect(() => cca(a, b, { ...byIndex, voters: "target" })).toThrow("the target cannot vote");
  });

  it.each([cca, kcca])("draws its pairs from the seed, and says when it has none", (method) => {
    const correlations = (options) => method(source.x, target.x, { ...known, ...options }).correlations;
    expect(correlations({ seed: 1 })).not.toEqual(correlations({}));
    expect(() => correlations({ targetLabels: undefined })).toThrow("at least 2 labelled target rows; got 0");
    expect(() =>
      method(
        a,
        table(10, 2, () => 0.1),
        byIndex,
      ),
    ).toThrow("the paired rows of target are all equal");
  });
});

describe("egw", () => {
  it("matches POT 0.8.2's entropic_gromov_wasserstein", () => {
    const { plan, labels, status } = egw(a.slice(0, 5), b.slice(0, 4), { sourceLabels: [0, 1, 2, 3, 4] });
    const expected = [
      [0.0506446, 0.0471402, 0.0492244, 0.0529907],
      [0.0821369, 0.0004435, 0.0420893, 0.0753303],
      [0.0741622, 0.002538, 0.043327, 0.0799728],
      [0.0429947, 0.0000692, 0.1153319, 0.0416042],
      [0.0000616, 0.1998091, 0.0000274, 0.000102],
    ];
    expect(largestGap(toRows(plan.toMatrix()), expected)).toBeLessThan(1e-4);
    expect([labels, status]).toEqual([[1, 4, 3, 2], "converged"]);
  });

  it("labels a rotated, rescaled and reversed copy without help", () => {
    const copy = source.x.map((row) => row.toReversed().map((value) => -50 * value)).toReversed();
    const run = (options) => egw(source.x, copy, { sourceLabels: source.labels, epsilon: 0.01, ...options });
    expect(run({}).labels).toEqual(source.labels.toReversed());
    expect(run({ maxIterations: 1 }).status).toMatchObject({ reason: "max-iterations" });
  });
});

describe("sgw", () => {
  const [x, y] = [a.slice(0, 7), b.slice(0, 5)];
  const options = {
    sourceLabels: thirds.slice(0, 7),
    targetLabels: [1, null, 0, 1, null],
    epsilon: 0.2,
    gamma: 0.05,
  };

  /** The objective as its doc comment states it. */
  function objective(plan, lambda) {
    const { sourceLabels, targetLabels, epsilon, gamma } = options;
    const [cs, ct] = [x, y].map(gram).map((c) => mapTable(c, (value) => value / Math.max(...c.flat())));
    const carried = table(7, 3, (i, k) => 7 * total(plan[i].map((mass, j) => mass * y[j][k])));
    const mean = (rows, labels, label) =>
      transposed(rows.filter((_, i) => labels[i] === label)).map((v) => total(v) / v.length);
    const means = total(
      [0, 1].map((label) =>
        squaredDistance(mean(carried, sourceLabels, label), mean(y, targetLabels, label)),
      ),
    );
    const wrong = (i, j) => (targetLabels[j] !== null && targetLabels[j] !== sourceLabels[i] ? 1 : 0);
    const rest = table(
      7,
      5,
      (i, j) => plan[i][j] * (gamma * wrong(i, j) + epsilon * Math.log(35 * plan[i][j])),
    );
    return gromovValue(cs, ct, plan) / 2 + lambda * means + total(rest.flat());
  }

  // At the larger λ a full step overshoots, and has to be halved.
  it.each([0.002, 0.3])("stops where the stated objective is stationary, for λ = %d", (lambda) => {
    const result = sgw(x, y, { ...options, lambda, maxIterations: 5000 });
    const plan = toRows(result.plan.toMatrix());
    expect(result.status).toBe("converged");
    expect(result.objective).toBeCloseTo(objective(plan, lambda), 8);
    for (const [row, column] of range(24).map((k) => [Math.floor(k / 4), k % 4])) {
      const sign = (index, at) => (index === at) - (index === at + 1);
      const at = (step) =>
        objective(
          table(7, 5, (i, j) => plan[i][j] + step * sign(i, row) * sign(j, column)),
          lambda,
        );
      expect(Math.abs(at(1e-8) - at(-1e-8)) / 2e-8).toBeLessThan(1e-3);
    }
  });

  it("never raises the objective", () => {
    const runs = range(8).map((k) => sgw(x, y, { ...options, lambda: 0.3, maxIterations: k + 1 }));
    for (let k = 1; k < 8; k++) expect(runs[k].objective).toBeLessThan(runs[k - 1].objective);
    expect(runs[0].status).toMatchObject({ reason: "max-iterations" });
  });
});
