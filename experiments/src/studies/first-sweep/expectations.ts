import { controlExpectations, type Expectations } from "../../report/expectations.ts";
import { frameOf, gapBetween } from "../../report/frame.ts";

export const expectations: Expectations = controlExpectations((rows) =>
  (
    [
      ["the paper's features", "paper", "at most", -10],
      ["the stand-in", "decaf6", "at least", 5],
    ] as const
  ).map(([name, dataset, bound, required]) => ({
    name: `Points of accuracy gained by reversing the first step, on ${name}`,
    bound,
    required,
    decimals: 1,
    measured: gapBetween(
      frameOf(rows),
      { dataset, method: "reversed" },
      { dataset, method: "kept" },
      "accuracy",
    ),
  })),
);
