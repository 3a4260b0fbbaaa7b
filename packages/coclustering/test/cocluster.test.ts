import { InputError } from "@coot/core";
import { describe, expect, test } from "vitest";
import { cocluster } from "../src/index.ts";
import { planted, randomRows } from "./helpers.ts";

const noise = randomRows(40, 25, 1000);

function traced(x, options) {
  const trace = [];
  const result = cocluster(x, { ...options, onIteration: (progress) => trace.push(progress) });
  return { result, trace, lastRounds: trace.filter(({ restart }, k) => trace[k + 1]?.restart !== restart) };
}

describe.each([
  ["coot-free", {}],
  ["coot", { epsilon: 0 }],
])("%s", (method, own) => {
  const options = { ...own, method, rows: 4, columns: 3, restarts: 0 };

  test("the seed decides the result", () => {
    expect(cocluster(noise, { ...options, seed: 1 })).toEqual(cocluster(noise, { ...options, seed: 1 }));
    expect(cocluster(noise, { ...options, seed: 1 }).value).not.toBe(cocluster(noise, options).value);
  });

  test("the lowest objective of all restarts wins", () => {
    const { result, lastRounds } = traced(noise, { ...options, restarts: 5 });
    const objectives = lastRounds.map(({ objective }) => objective);
    expect(objectives).toHaveLength(6);
    expect(result.objective).toBe(Math.min(...objectives));
    expect(result.objective).toBeLessThan(Math.max(...objectives));
  });

  test("a cap on the rounds is reported with its residual", () => {
    const { status, iterations } = cocluster(noise, { ...options, maxIterations: 1 });
    expect(status).toMatchObject({ loop: "cocluster", reason: "max-iterations" });
    expect(status.residual).toBeGreaterThan(0);
    expect(iterations).toBe(1);
  });

  test("the callback stops all runs, and the best so far is returned", () => {
    const seen = [];
    const onIteration = ({ restart }) => seen.push(restart) && restart < 1;
    const result = cocluster(noise, { ...options, restarts: 9, onIteration });
    expect(seen.filter((restart) => restart > 0)).toEqual([1]);
    expect(result.status.reason).toBe("callback");
    expect(result.objective).toBeLessThanOrEqual(cocluster(noise, options).objective);
  });

  test("the history holds the value after each round", () => {
    const { result, trace } = traced(noise, options);
    expect(result.history).toEqual(trace.map(({ value }) => value));
    expect(result.history).toHaveLength(result.iterations);
    expect(result.history.at(-1)).toBe(result.value);
  });

  test("the sizes count the labels", () => {
    const { rowLabels, rowSizes, columnLabels, columnSizes } = cocluster(noise, options);
    expect(rowSizes).toEqual([0, 1, 2, 3].map((k) => rowLabels.filter((label) => label === k).length));
    expect(columnSizes).toEqual([0, 1, 2].map((l) => columnLabels.filter((label) => label === l).length));
  });

  test("one cluster a side gives the mean and the variance", () => {
    const { summary, value } = cocluster([[1, 2, 6]], { method, rows: 1, columns: 1 });
    expect(summary.data[0]).toBeCloseTo(3, 12);
    expect(value).toBeCloseTo(14 / 3, 12);
  });

  test("the input is left as it was", () => {
    const data = Float64Array.from(noise.flat());
    cocluster({ rows: 40, columns: 25, data }, options);
    expect(Array.from(data)).toEqual(noise.flat());
  });
});

test("by default there are thirty runs, or fewer on a large matrix once four agree", () => {
  const runs = (size, more) => {
    const { x } = planted(
      [
        [1, 0],
        [0, 1],
      ],
      [size, size],
      [size, size],
      0.1,
    );
    return traced(x, { rows: 2, columns: 2, ...more }).lastRounds.length;
  };
  expect([runs(5), runs(60), runs(60, { restarts: 7 })]).toEqual([30, 4, 8]);
});

test("the value of coot-free never rises within a run", () => {
  const { trace } = traced(noise, { rows: 4, columns: 3, restarts: 0 });
  expect(trace.length).toBeGreaterThan(1);
  for (let k = 1; k < trace.length; k++) expect(trace[k].value).toBeLessThanOrEqual(trace[k - 1].value);
});

test.each([
  [{ rows: 3 }, /rows asks for 3 clusters, but x is 2 x 3/],
  [{ columns: 4 }, /columns asks for 4 clusters/],
  [{ rows: 1.5 }, /rows must be a whole number/],
  [{ columns: undefined }, /columns must be a whole number/],
  [{ restarts: -1 }, /restarts must be/],
  [{ restart: 1 }, /unknown key "restart"/],
  [{ method: "dkm" }, /method must be one of coot-free, coot/],
  [{ loss: "absolute" }, /loss must be one of/],
  [{ weighting: "idf" }, /weighting must be one of/],
  [{ search: "greedy" }, /search must be one of/],
  [{ search: "spectral", loss: "squared" }, /search "spectral" needs the "kl" loss/],
  [{ loss: "kl" }, /x has -5 at row 1, column 1/],
  [{ epsilon: 0.1 }, /epsilon belongs to the method "coot"/],
  [{ method: "coot", weighting: "tf-idf" }, /weighting belongs to the method "coot-free"/],
  [{ method: "coot", loss: "kl" }, /"kl" needs the method "coot-free"/],
  [{ method: "coot", epsilon: -1 }, /epsilon/],
  [{ method: "coot", start: [[1, 2]] }, /start must be 2 x 2/],
  [{ method: "coot", start: "zeros" }, /start must be one of/],
  [{ method: "coot", maxSweeps: 0 }, /maxSweeps must be/],
])("%j is refused", (options, message) => {
  const call = () =>
    cocluster(
      [
        [1, 2, 3],
        [4, -5, 6],
      ],
      { rows: 2, columns: 2, ...options },
    );
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});

test.each([
  [[[1, Number.NaN]], /x has NaN at row 0, column 1/],
  [[[1, 1e200]], /rescale x/],
  [[[0, 1e-200]], /rescale x/],
])("the matrix %j is refused", (x, message) => {
  expect(() => cocluster(x, { rows: 1, columns: 1 })).toThrow(message);
});
