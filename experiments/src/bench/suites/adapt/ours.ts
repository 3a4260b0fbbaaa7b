import { adapt } from "@coot/hda";
import { range } from "../../../runner/job.ts";
import type { Solve } from "../../task.ts";

export const SOLVERS: Readonly<Record<string, Solve>> = {
  adapt: ({ source, target }, { classes, labels: shown }) => {
    const { labels, status } = adapt(source, target, {
      sourceLabels: range(source.rows).map((row) => row % classes),
      targetLabels: range(target.rows).map((row) => (row < shown * classes ? row % classes : null)),
    });
    return { status, value: labels.filter((label, row) => label === row % classes).length / target.rows };
  },
};
