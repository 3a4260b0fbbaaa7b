import { expect, test } from "vitest";
import { coot } from "../../src/index.ts";
import { toRows } from "../../src/internal/matrix.ts";
import { draws, expectClose, mapped } from "../helpers.ts";

const random = draws(0);
const [x, unseen] = [30, 5].map((rows) => mapped(random.normals(rows, 3), (entry, _, k) => entry + 4 * k));
const recoded = (rows) => rows.map((row) => [2, 0, 1, 1, 2, 0].map((k) => row[k]));
const result = coot(x, recoded(x).reverse());

test("unseen rows are carried into y's columns", () => {
  expectClose(toRows(result.map(unseen)), recoded(unseen), 1e-14);
  expect(() => result.map([[1, 2]])).toThrow("rows has 2 columns but x has 3");
});

test("a result with its map can still be sent to another thread", () => {
  expect(structuredClone(result).value).toBe(result.value);
});
