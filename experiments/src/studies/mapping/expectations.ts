import type { Expectations } from "../../report/expectations.ts";

export const expectations: Expectations = {
  cell: ({ perClass, pixels }) => `${perClass}-${pixels}`,
  baselines: ["resize", "crop"],
  floors: { accuracy: { atLeast: { "300-kept,300-shuffled/coot": 70, "30-kept,30-shuffled/coot": 15 } } },
};
