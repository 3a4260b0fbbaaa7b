import { max, median } from "simple-statistics";
import type { Case } from "./case.ts";
import type { Measurement } from "./task.ts";

/** The median time and the peak memory of several runs, which all give the same result. */
export function summarise(runs: readonly Measurement[]): Measurement {
  return {
    ...runs[0],
    seconds: median(runs.map(({ seconds }) => seconds)),
    megabytes: max(runs.map(({ megabytes }) => megabytes)),
  };
}

/** Why a case fails, if it does. A quick wrong answer fails too. */
export function faults(
  rules: Omit<Case, "title" | "task">,
  ours: Measurement,
  peer?: Measurement,
  before?: Measurement,
): string[] {
  const { target = 0, memoryTarget = 0, speedUp = 0, seconds = Infinity, megabytes = Infinity } = rules;
  const found = ours.megabytes > megabytes ? [`more than ${megabytes} MB`] : [];
  if (ours.seconds > seconds) found.push(`more than ${seconds} s`);
  if (!ours.converged && (peer?.converged ?? !rules.capped)) found.push("not converged");
  if (before && before.seconds / ours.seconds < speedUp)
    found.push(`less than ${speedUp} times as fast as before`);
  if (!peer) return found;
  if (!agree(rules.values, ours, peer)) found.push("the values differ");
  if (peer.seconds / ours.seconds < target) found.push("too slow");
  if (peer.megabytes / ours.megabytes < memoryTarget) found.push("too much memory");
  return found;
}

function agree(values: Case["values"], ours: Measurement, peer: Measurement): boolean {
  const [excess, size] = [ours.value - peer.value, Math.abs(peer.value)];
  if (values !== "equal") return values === "shown" || excess <= 0.005 * size;
  // Sinkhorn's costs are at most 1, so mass that is misplaced moves the value by about as much.
  return Math.abs(excess) <= 1e-9 * size + ours.marginalError + peer.marginalError;
}
