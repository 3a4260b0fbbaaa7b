import {
  denseToSparse,
  dot,
  multiply,
  multiplyTransposed,
  tabulate,
  transpose,
} from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { expect, test } from "vitest";
import { adapt } from "../src/index.ts";
import { accuracy, reveal } from "./problems.ts";

const random = createRandom(1);
const classesOf = (rows) => Array.from({ length: rows }, (_, row) => row % 3);
const counts = (rows, columns) =>
  tabulate(rows, columns, (i, k) =>
    random.uniform() < (k % 3 === i % 3 ? 0.3 : 0.02) ? 1 + random.integer(3) : 0,
  );
const closeTo = (values) => Array.from(values, (value) => expect.closeTo(value, 10));

// The source's columns are pooled, and the target's rows.
const [x, y] = [counts(30, 620), counts(1050, 60)];
const options = { sourceLabels: classesOf(30), targetLabels: reveal(classesOf(1050), 2) };
const result = adapt(denseToSparse(x), denseToSparse(y), options);

test("large sparse tables are labelled, as they are when dense", () => {
  expect(accuracy(result.labels, classesOf(1050))).toBeGreaterThan(0.95);
  const dense = adapt(x, y, options);
  expect([dense.labels, dense.value]).toEqual([result.labels, expect.closeTo(result.value, 10)]);
});

test("the value is that of the plans between all rows and columns", () => {
  const [p, q] = [result.samples.toMatrix(), result.features.toMatrix()];
  const squares = ({ columns, data }, rowWeights) =>
    data.reduce((total, entry, k) => total + (rowWeights[Math.floor(k / columns)] * entry ** 2) / columns, 0);
  const cross = dot(multiplyTransposed(multiply(x, q), y).data, p.data);
  const value = squares(x, result.samples.rowSums()) + squares(y, result.samples.columnSums()) - 2 * cross;
  expect([result.value, result.history.at(-1)]).toEqual(closeTo([value, value]));
});

test.each(["samples", "features"])("the pooled plan of the %s agrees with its own matrix", (side) => {
  const plan = result[side];
  const matrix = plan.toMatrix();
  const listed = new Float64Array(matrix.data.length);
  for (const { row, column, mass } of plan.entries()) listed[row * plan.columns + column] += mass;
  expect(listed).toEqual(matrix.data);
  expect(plan.transpose().toMatrix().data).toEqual(transpose(matrix).data);
  expect([...plan.columnSums()]).toEqual(Array(plan.columns).fill(expect.closeTo(1 / plan.columns, 7)));
  const other = tabulate(plan.columns, 2, () => random.normal());
  expect([...plan.multiply(other).data]).toEqual(closeTo(multiply(matrix, other).data));
  const rows = Array.from({ length: plan.rows }, (_, i) =>
    matrix.data.subarray(i * plan.columns, (i + 1) * plan.columns),
  );
  expect(plan.matches()).toEqual(rows.map((row) => row.indexOf(Math.max(...row))));
});
