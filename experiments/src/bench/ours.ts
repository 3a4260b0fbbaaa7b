// Our contender: a process that solves the task in the given folder once for each line of standard input.
import { existsSync, readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import type { Plan } from "@coot/core";
import { sum } from "@coot/core/internal/matrix";
import { setThreads } from "@coot/core/threads";
import { parallelShare } from "./parallel-share.ts";
import { profile } from "./profile.ts";
import { type Measurement, readTask, type Solve, type Task } from "./task.ts";

function marginalError(plan: Plan): number {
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
  return problems.map((problem) => SOLVERS[solver](problem, settings, folder));
}

function measure(task: Task): Measurement {
  const start = performance.now();
  const results = solveAll(task);
  const seconds = (performance.now() - start) / 1000;
  return {
    seconds,
    value: sum(results.map(({ value }) => value)) / results.length,
    marginalError: Math.max(
      ...results.map(({ plan }) => (task.solver === "sinkhorn" && plan ? marginalError(plan) : 0)),
    ),
    converged: results.every(({ status }) => status === "converged"),
    megabytes: peakKilobytes() / 1024,
  };
}

const [folder, suite, threads] = process.argv.slice(2);
setThreads(Number(threads));
const { SOLVERS }: { SOLVERS: Record<string, Solve> } = await import(`./suites/${suite}/ours.ts`);
const task = readTask(folder);
console.log("ready");
for await (const request of createInterface({ input: process.stdin })) {
  if (request === "profile") console.log(await profile(() => solveAll(task)));
  else if (request === "run") console.log(JSON.stringify(measure(task)));
  else console.log(parallelShare(() => solveAll(task), request === "warm share"));
  // Python frees a result as soon as it is dropped. This does the same, outside the timing.
  globalThis.gc?.({ type: "minor" });
}
