import { expect, test } from "vitest";
import { coot, cootGradient, emd, gromovWasserstein, InputError, sinkhorn } from "../src/index.ts";

const good = [
  [1, 2],
  [3, 4],
];
const withNaN = [
  [1, 2],
  [Number.NaN, 4],
];
const sparse = (columnIndices, values) => ({
  rows: 2,
  columns: 2,
  rowStarts: Int32Array.of(0, 1, 2),
  columnIndices: Int32Array.from(columnIndices),
  values: Float64Array.from(values),
});

test.each(
  [
    [() => emd(withNaN), "cost has NaN at row 1, column 0"],
    [() => sinkhorn(withNaN), "cost has NaN at row 1, column 0"],
    [() => coot(withNaN, good), "x has NaN at row 1, column 0"],
    [() => coot(good, withNaN), "y has NaN at row 1, column 0"],
    [() => coot(good, good, { prior: { features: withNaN } }), "prior.features has NaN at row 1, column 0"],
    [() => coot(good, good, { start: { samples: withNaN } }), "start.samples has NaN at row 1, column 0"],
    [() => gromovWasserstein(good, withNaN), "b has NaN at row 1, column 0"],
    [() => emd(sparse([0, 1], [1, Number.NaN])), "cost has NaN at row 1, column 1"],
    [() => emd(sparse([0, 2], [1, 1])), "cost has column 2 in row 1"],
    [() => emd([[1, -Infinity]]), "cost has -Infinity at row 0, column 1"],
    [() => coot([[1, Infinity]], good), "x has Infinity at row 0, column 1"],
    [() => emd([[1, null]]), "cost has null at row 0, column 1"],
    [() => emd([[1, "2"]]), 'cost has "2" at row 0, column 1'],
    [() => emd([[1, 2], [3]]), "cost has 1 entries in row 1 but 2 in row 0"],
    [() => emd([1, 2]), "cost has 1 as row 0"],
    [() => emd([]), "cost has no rows"],
    [() => emd([[]]), "cost has no columns"],
    [() => emd(undefined), "cost must be an array of rows"],
    [() => emd({ rows: 2, columns: 2, data: [1, 2, 3] }), "cost.data must hold 2 x 2 entries; got 3"],
    [() => emd({ rows: 500_000, columns: 500_000, get: () => 1 }), "the limit is 4 GiB"],
    [() => emd(good, { rowWeights: [1] }), "rowWeights must hold 2 weights; got 1"],
    [() => emd(good, { columnWeights: [2, -1] }), "columnWeights has -1 at index 1"],
    [() => emd(good, { rowWeights: [Number.NaN, 1] }), "rowWeights has NaN at index 0"],
    [() => emd(good, { rowWeights: [0, 0] }), "rowWeights sums to 0"],
    [() => emd(good, [0.5, 0.5]), "options must be an object"],
    [
      () => coot(good, good, { weights: { xFeatures: [1, 1] } }),
      "weights.xFeatures sums to 2 but weights.yFeatures to 1",
    ],
    [() => sinkhorn(good, { reg: 1 }), 'unknown key "reg"'],
    [() => coot(good, good, { epsilon: { sample: 1 } }), 'epsilon has an unknown key "sample"'],
    [() => coot(good, good, { prior: good }), "prior must be an object with the keys samples, features"],
    [() => gromovWasserstein(good, good, { alpha: 1 }), 'unknown key "alpha"'],
    [() => sinkhorn(good, { epsilon: 0 }), "epsilon must be a finite number above 0"],
    [
      () => coot(good, good, { epsilon: { features: -1 } }),
      "epsilon.features must be a finite number of at least 0",
    ],
    [() => coot(good, good, { rho: 1, epsilon: 0 }), "epsilon must be above 0 with rho"],
    [() => coot(good, good, { rho: { x: 1 } }), "rho.y must be a finite number above 0"],
    [() => coot(good, good, { restarts: 1.5 }), "restarts must be a whole number"],
    [() => coot(good, good, { tolerance: 1, absoluteTolerance: 1 }), "not both"],
    [() => coot(good, good, { onIteration: 1 }), "onIteration must be a function"],
    [() => coot(good, good, { loss: "huber" }), 'got "huber"'],
    [() => coot(good, good, { loss: { power: 0.5 } }), "loss.power must be a finite number of at least 1"],
    [() => coot(good, good, { loss: () => Number.NaN }), "loss(1, 1) is NaN"],
    [() => coot(good, good, { klFloor: 1e-3 }), 'klFloor needs the loss "kl"'],
    [() => coot(good, [[0]], { loss: "kl" }), "y is all zeros"],
    [() => coot([[1e200, 0]], good), "too large to square"],
    [() => coot([[1e-200, 0]], good), "too small to square"],
    [() => coot(good, good, { prior: { samples: [[1]] } }), "prior.samples must be 2 x 2; got 1 x 1"],
    [
      () =>
        coot(good, good, {
          start: {
            features: [
              [1, -1],
              [0, 0],
            ],
          },
        }),
      "start.features has -1 at row 0, column 1",
    ],
    [
      () =>
        coot(good, good, {
          start: {
            features: [
              [0, 0],
              [0, 0],
            ],
          },
        }),
      "start.features has no mass",
    ],
    [() => gromovWasserstein([[1, 2]], good), "a must be square"],
    [() => cootGradient(good, good, { samples: good, features: [[1]] }), "plans.features must be 2 x 2"],
  ].map(([call, message]) => [message, call]),
)("%s", (message, call) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});

test("arguments are not written to, and results own their memory", () => {
  const data = Float64Array.of(4, 1, 2, 3);
  const matrix = { rows: 2, columns: 2, data };
  const { samples } = coot(matrix, matrix, { epsilon: 1, prior: { samples: matrix } });
  const before = samples.toMatrix();
  sinkhorn(matrix);
  gromovWasserstein(matrix, matrix);
  samples.toMatrix().data.fill(9);
  expect([...data]).toEqual([4, 1, 2, 3]);
  expect(samples.toMatrix()).toEqual(before);
});
