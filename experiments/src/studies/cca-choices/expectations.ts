import { controlExpectations, type Expectations } from "../../report/expectations.ts";
import { frameOf, gapBetween } from "../../report/frame.ts";

export const expectations: Expectations = controlExpectations((rows) =>
  (
    [
      ["nine directions", "kcca", "at least"],
      ["all directions", "kcca-all", "at most"],
    ] as const
  ).map(([name, method, bound]) => ({
    name: `KCCA with ${name}: points of accuracy gained from 3 to 5 labels`,
    bound,
    required: 0,
    decimals: 1,
    measured: gapBetween(frameOf(rows), { method, nt: 5 }, { method, nt: 3 }, "accuracy"),
  })),
);
