// Runs the right column of the table "From POT" in docs/library.md. fixtures/pot-names.py has run the left column.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as library from "../src/index.ts";
import { readMatrix } from "../src/internal/checks.ts";
import { denseToSparse } from "../src/internal/matrix.ts";
import { expectClose } from "./helpers.ts";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8").replaceAll("\r", "");
const { inputs, outputs } = JSON.parse(read("fixtures/pot-names.json"));
const table = read("../../../docs/library.md").split("| POT | Here |\n")[1].split("\n\n")[0];
const lines = Array.from(table.matchAll(/^\| `(.*?)` \| `(.*)` \|$/gm), ([, theirs, ours]) => ({
  theirs,
  ours,
}));

const { a, b, p, q, w, M, S } = inputs;
const scope = {
  ...library,
  ...inputs,
  S: denseToSparse(readMatrix("S", S)),
  ab: { rowWeights: a, columnWeights: b },
  pq: { rowWeights: p, columnWeights: q },
  weights: { xSamples: w.wx_samp, ySamples: w.wy_samp, xFeatures: w.wx_feat, yFeatures: w.wy_feat },
};

function numbersOf(call) {
  const found = new Function(...Object.keys(scope), `return ${call}`)(...Object.values(scope));
  return found.toMatrix?.().data ?? found.data ?? found;
}

test("the fixture has every line of the table, and no other", () => {
  expect(lines.map(({ theirs }) => theirs)).toEqual(Object.keys(outputs));
  expect(lines).toHaveLength(table.split("\n").length - 1);
});

test.each(lines)("$theirs", ({ theirs, ours }) => {
  expectClose(numbersOf(ours), outputs[theirs], 1e-6);
});

test("POT's entropic partial plan differs from ours if the weights are uneven and the cost is not shifted", () => {
  const theirs = outputs["ot.partial.entropic_partial_wasserstein(a, b, M, 0.1, m=0.6)"].flat();
  const ours = numbersOf("sinkhorn(M, { ...ab, epsilon: 0.1, mass: 0.6 }).plan");
  expect(Math.max(...theirs.map((mass, k) => Math.abs(mass - ours[k])))).toBeGreaterThan(1e-3);
});

test("POT's warmstart pair is refused, and serves once it is turned into potentials", () => {
  // POT's plan is exp(u_i + v_j − M_ij / ε).
  const logs = outputs["ot.sinkhorn(a, b, M, 0.1)"].map((row, i) =>
    row.map((mass, j) => Math.log(mass) + M[i][j] / 0.1),
  );
  const [u, v] = [logs.map(([first]) => first - logs[0][0]), logs[0]];
  const options = { ...scope.ab, epsilon: 0.1 };
  expect(() => library.sinkhorn(M, { ...options, start: [u, v] })).toThrow(/start must be a result/);
  const turned = (pair, weights) => Float64Array.from(pair, (log, k) => 0.1 * (log - Math.log(weights[k])));
  const start = { potentials: { rows: turned(u, a), columns: turned(v, b) } };
  expect(library.sinkhorn(M, { ...options, start }).iterations).toBe(0);
});
