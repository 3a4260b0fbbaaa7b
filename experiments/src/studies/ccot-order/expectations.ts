import { controlExpectations, type Expectations } from "../../report/expectations.ts";
import { frameOf, meanWhere } from "../../report/frame.ts";

export const expectations: Expectations = controlExpectations((rows) =>
  (
    [
      ["shuffled", "at least", 0.3],
      ["sorted", "at most", 0.125],
    ] as const
  ).map(([method, bound, required]) => ({
    name: `CCOT's mean CCE on ${method} matrices`,
    bound,
    required,
    decimals: 3,
    measured: meanWhere(frameOf(rows), { method }, "cce"),
  })),
);
