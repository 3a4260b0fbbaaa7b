// Problems solved by SciPy and POT (see ../fixtures/transport-cases.py).
import { expect, test, vi } from "vitest";
import { assign, emd, sinkhorn } from "../../src/index.ts";
import cases from "../fixtures/transport-cases.json" with { type: "json" };
import { dense, expectClose, mapped } from "../helpers.ts";
import { sparse } from "./helpers.ts";

vi.mock("../../src/matrix/limits.ts", () => import("../points/low-limits.ts"));

const withInfinity = (cost) => mapped(cost, (entry) => entry ?? Infinity);

test.each(cases.assignments)("assignment %# is SciPy's", ({ cost, maximize, matches, value }) => {
  const expected = { matches, value: expect.closeTo(value, 10) };
  expect(assign(withInfinity(cost), { maximize })).toMatchObject(expected);
  expect(assign(sparse(cost, null), { maximize, absent: "forbidden" })).toMatchObject(expected);
});

test.each(cases.sparse)("sparse entropic plan %# is POT's", ({ cost, options, plan }) => {
  expectClose(dense(sinkhorn(sparse(cost, null), { ...options, absent: "forbidden" }).plan), plan, 1e-8);
});

test.each(cases.points)("transport %# between points is POT's", ({ x, y, exact, options, plan }) => {
  expect(emd({ x, y }).value).toBeCloseTo(exact, 12);
  expectClose(dense(sinkhorn({ x, y }, options).plan), plan, 1e-8);
});
