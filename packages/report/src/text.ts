import type { Status } from "@coot/core";

export type Cell = string | number | null;

/** Whole numbers in full, and others to a few significant digits. */
export function formatNumber(value: number, digits: number = 6): string {
  if (Number.isSafeInteger(value)) return String(value);
  const rounded = Number(value.toPrecision(digits));
  return rounded !== 0 && Math.abs(rounded) < 1e-4 ? rounded.toExponential() : String(rounded);
}

/** "100,000". */
export function formatCount(count: number): string {
  return count.toLocaleString("en-US");
}

/** Sorts "cluster 2" before "cluster 10". */
export const inNaturalOrder: (a: string, b: string) => number = new Intl.Collator("en", { numeric: true })
  .compare;

export function formatCell(cell: Cell): string {
  return typeof cell === "number" ? formatNumber(cell) : (cell ?? "none");
}

export function percent(share: number): string {
  return `${Math.round(100 * share)}%`;
}

/** "1 sweep", "3 sweeps". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  const characters = [...text];
  return characters.length > length ? `${characters.slice(0, length - 1).join("")}…` : text;
}

/** A file's name without its folders. */
export function basename(path: string): string {
  return path.split(/[\\/]/).findLast((part) => part !== "") ?? path;
}

/** Two files' names without their folders, unless only the folders tell them apart. */
export function shortNames(first: string, second: string): readonly [string, string] {
  const names = [basename(first), basename(second)] as const;
  return names[0] === names[1] ? [first, second] : names;
}

/** "converged after 3 sweeps, in 0.012 s". */
export function describeRun(
  run: { status: Status; iterations: number; seconds: number },
  step: string,
): string {
  const ending = run.status === "converged" ? "converged" : "stopped early";
  return `${ending} after ${counted(run.iterations, step)}, in ${formatNumber(run.seconds, 2)} s`;
}

export function describeStop({ loop, reason, residual }: Exclude<Status, "converged">): string {
  const stop = `the ${loop} loop stopped before converging, with a residual of ${formatNumber(residual, 3)}`;
  if (loop === "sinkhorn") return `${stop}; a larger epsilon converges sooner`;
  return `${stop}; ${reason === "max-iterations" ? "raise --max-iterations" : "double precision allows no more progress"}`;
}
