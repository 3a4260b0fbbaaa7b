import type { Expectations } from "../../report/expectations.ts";
import type { Target } from "../../report/targets.ts";
import type { Row } from "../../runner/types.ts";

export const expectations: Expectations = {
  cell: ({ noise, dataset }) => `${noise}/${dataset}`,
  baselines: [],
  floors: { found: { atLeast: { "*/*/coot-free": 0.9 } } },
  unjudged: ["rows", "columns"],
  targets,
};

function targets(rows: readonly Row[]): Target[] {
  const draws = rows.filter(({ dataset }) => dataset !== "shuffled");
  return [
    {
      name: "auto on D1–D4: % of draws with both numbers of clusters right",
      bound: "at least",
      required: 90,
      decimals: 1,
      measured:
        draws.length > 0 ? (100 * draws.filter(({ found }) => found).length) / draws.length : undefined,
    },
  ];
}
