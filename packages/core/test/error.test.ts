import { expect, test } from "vitest";
import { coot, emd, InputError } from "../src/index.ts";
import { restate } from "../src/internal/checks.ts";

function errorOf(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
}

test("an InputError carries the argument and the position", () => {
  expect(errorOf(() => coot([[1]], [[1, 2, Number.NaN]]))).toMatchObject({
    argument: "y",
    row: 0,
    column: 2,
  });
  expect(errorOf(() => emd([[1, 2]], { columnWeights: [2, -1] }))).toMatchObject({
    argument: "columnWeights",
    index: 1,
    row: undefined,
  });
  expect(errorOf(() => coot([[1]], [[1]], { restarts: -1 }))).toMatchObject({ argument: "restarts" });
});

test("a message is restated in other terms, and words that only look like arguments stay", () => {
  const terms = { argument: (name) => `<${name}>`, position: ({ index }, name) => `${name}[${index}]` };
  expect(
    restate(
      errorOf(() => emd([[1]], { rowWeights: [1], columnWeights: [2] })),
      terms,
    ),
  ).toBe("<rowWeights> sums to 1 but <columnWeights> to 2; the totals must be equal");
  expect(
    restate(
      errorOf(() => emd([[1]], { rowWeights: ["rowWeights is"] })),
      terms,
    ),
  ).toMatch(/^<rowWeights> has "rowWeights is" at rowWeights\[0\];/);
  expect(restate(new InputError("cost has no fields"), terms)).toBe("cost has no fields");
});

test("InputError is constructed as any Error is", () => {
  expect(new InputError("bad", { cause: 1 })).toMatchObject({ name: "InputError", message: "bad", cause: 1 });
});
