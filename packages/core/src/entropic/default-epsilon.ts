import { sum } from "../matrix/vector.ts";

/** Costs of a million or more stand for "forbidden" if they are this many decades above all the others. */
const GAP = 6;

/** 0.05 standard deviations of the costs that do not forbid their pair. */
export function defaultEpsilon(costs: Float64Array): number {
  const ceiling = forbiddingFrom(costs);
  const kept = costs.filter((cost) => cost < ceiling);
  const size = kept.reduce((largest, cost) => Math.max(largest, Math.abs(cost)), 0);
  const mean = sum(kept.map((cost) => cost / size)) / kept.length;
  const deviation = size * Math.sqrt(sum(kept.map((cost) => (cost / size - mean) ** 2)) / kept.length);
  // Equal costs give the same plan at any epsilon.
  return 0.05 * (deviation || size || 1);
}

/** The size from which costs stand for "forbidden", or Infinity if none does. */
function forbiddingFrom(costs: Float64Array): number {
  const present = new Set<number>();
  for (const cost of costs)
    if (cost !== 0 && cost < Infinity) present.add(Math.floor(Math.log10(Math.abs(cost))));
  const decades = [...present].sort((a, b) => a - b);
  const above = decades.find((decade, k) => decade >= GAP && decade - decades[k - 1] >= GAP);
  return above === undefined ? Infinity : 10 ** (above - 1);
}
