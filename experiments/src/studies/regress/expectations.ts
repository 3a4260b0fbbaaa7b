import type { Expectations } from "../../report/expectations.ts";

export const expectations: Expectations = {
  cell: ({ task, labels }) => `${task}/labels${labels}`,
  baselines: ["ridge"],
  unjudged: ["trusted"],
  floors: {
    explained: {
      atLeast: {
        "digit-kar,stage/labels5/default": 45,
        "digit-kar,stage/labels10/default": 70,
        "digit-kar,stage/labels30/default": 85,
        // So few labels say little of these two.
        "antibody/labels5/default": -10,
        "antibody/labels10/default": 12,
        "digit-fou/labels5/default": 1,
        "digit-fou/labels10/default": 5,
        "digit-fou/labels30/default": 28,
        "antibody/labels30/default": 52,
      },
    },
  },
};
