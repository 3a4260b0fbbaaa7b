import { integrate } from "@coot/integration";
import type { Solve } from "../../task.ts";

export const SOLVERS: Readonly<Record<string, Solve>> = {
  integrate({ x, y, xLabels, yLabels }) {
    const { labels = [] } = integrate(x, y, { xLabels: xLabels.data });
    return {
      value: labels.filter((label, row) => label === yLabels.data[row]).length / y.rows,
      status: "converged",
    };
  },
};
