// Our contender: a process that solves the task in the given folder once for each line of standard input.
import { existsSync, readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { cocluster } from "@coot/coclustering";
import { coot, emd, gromovWasserstein, type Plan, type Status, sinkhorn } from "@coot/core";
import { sum } from "@coot/core/internal/matrix";
import { profile } from "./profile.ts";
import { type Measurement, type Problem, readTask, type Solver, type Task } from "./task.ts";

type Solve = (problem: Problem, settings: Task["settings"]) => { value: number; status: Status; plan?: Plan };

const solvers: Record<Solver, Solve> = {
  emd: ({ cost }) => emd(cost),
  sinkhorn: ({ cost }, settings) => sinkhorn(cost, settings),
  coot: ({ x, y, prior, xFeatures, yFeatures }, { epsilon, ...stop }) =>
    coot(x, y, {
      ...stop,
      epsilon: { samples: epsilon },
      prior: { samples: prior },
      weights: { xFeatures: xFeatures?.data, yFeatures: yFeatures?.data },
    }),
  unbalanced: ({ x, y }, settings) => coot(x, y, settings),
  gromov: ({ a, b }, settings) => gromovWasserstein(a, b, settings),
  cocluster: ({ x, start }, settings) =>
    cocluster(x, { ...settings, method: "coot", rows: start.rows, columns: start.columns, start }),
};

function marginError(plan: Plan): number {
  return sum(
    [plan.rowSums(), plan.columnSums()].map((sums) =>
      sum(sums.map((mass) => Math.abs(mass - 1 / sums.length))),
    ),
  );
}

/** On Linux, maxRSS starts at the parent process's size, so the kernel's own high-water mark is read instead. */
function peakKilobytes(): number {
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

function solveAll({ solver, settings, problems }: Task): ReturnType<Solve>[] {
  return problems.map((problem) => solvers[solver](problem, settings));
}

function measure(task: Task): Measurement {
  const start = performance.now();
  const results = solveAll(task);
  const seconds = (performance.now() - start) / 1000;
  return {
    seconds,
    value: sum(results.map(({ value }) => value)) / results.length,
    marginError: Math.max(
      ...results.map(({ plan }) => (task.solver === "sinkhorn" && plan ? marginError(plan) : 0)),
    ),
    converged: results.every(({ status }) => status === "converged"),
    megabytes: peakKilobytes() / 1024,
  };
}

const task = readTask(process.argv[2]);
console.log("ready");
for await (const request of createInterface({ input: process.stdin })) {
  console.log(request === "profile" ? await profile(() => solveAll(task)) : JSON.stringify(measure(task)));
  // Python frees a result as soon as it is dropped. This does the same, outside the timing.
  globalThis.gc?.({ type: "minor" });
}
