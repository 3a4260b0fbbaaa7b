import { max, median } from "simple-statistics";
import type { Case } from "./cases.ts";
import type { Measurement, Solver } from "./task.ts";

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
  { target = 0, megabytes = Infinity }: Pick<Case, "target" | "megabytes">,
  solver: Solver,
  ours: Measurement,
  peer?: Measurement,
): string[] {
  const found = ours.megabytes > megabytes ? [`more than ${megabytes} MB`] : [];
  // The paper caps co-clustering at 20 rounds, which both contenders may reach.
  if (!ours.converged && (peer?.converged ?? solver !== "cocluster")) found.push("not converged");
  if (!peer) return found;
  if (!agree(solver, ours, peer)) found.push("the values differ");
  if (peer.seconds / ours.seconds < target) found.push("too slow");
  return found;
}

/** A convex problem has one value. The others have many local optima, of which ours must be about as good. */
function agree(solver: Solver, ours: Measurement, peer: Measurement): boolean {
  const excess = ours.value - peer.value;
  if (solver !== "emd" && solver !== "sinkhorn") return excess <= 0.005 * peer.value;
  // Sinkhorn's costs are at most 1, so mass that is misplaced moves the value by about as much.
  return Math.abs(excess) <= 1e-9 * peer.value + ours.marginError + peer.marginError;
}
