import { emd, sinkhorn } from "@coot/core";
import type { Solve } from "../../task.ts";

export const SOLVERS: Readonly<Record<string, Solve>> = {
  partial: ({ cost }, settings) => emd(cost, settings),
  smooth: ({ cost }, settings) => sinkhorn(cost, settings),
};
