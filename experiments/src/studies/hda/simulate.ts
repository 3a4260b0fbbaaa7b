import type { DenseMatrix } from "@coot/core";
import { multiply, tabulate } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import type { Labelled } from "@coot/data-scripts";
import { range, seedOf } from "../../runner/job.ts";

export type Network = "decaf" | "googlenet";

const CLASSES = 10;
const ROWS = 60 * CLASSES;
const FACTORS = 32;
const FEATURES: Readonly<Record<Network, number>> = { decaf: 512, googlenet: 256 };

function normal(rows: number, columns: number, ...name: string[]): DenseMatrix {
  const random = createRandom(seedOf("simulated", ...name));
  return tabulate(rows, columns, () => random.normal());
}

/**
 * A fixed imitation of a network's features for one domain. A row of class k has the hidden factors
 * z = centre_k + 0.4 shift_k + 1.2 noise, where all views share the centres and each domain has its own shifts. A network
 * shows max(0, z W / √32 + 0.5 noise) through its own W. Every term is standard normal.
 */
export function simulateDomain(network: Network, domain: string): Labelled {
  const labels = range(ROWS).map((row) => row % CLASSES);
  const centres = normal(CLASSES, FACTORS, "centres").data;
  const shifts = normal(CLASSES, FACTORS, "shifts", domain).data;
  const random = createRandom(seedOf("simulated", "noise", network, domain));
  const factors = tabulate(ROWS, FACTORS, (row, factor) => {
    const entry = labels[row] * FACTORS + factor;
    return centres[entry] + 0.4 * shifts[entry] + 1.2 * random.normal();
  });
  const x = multiply(factors, normal(FACTORS, FEATURES[network], "weights", network));
  x.data.forEach((value, entry) => {
    x.data[entry] = Math.max(0, value / Math.sqrt(FACTORS) + 0.5 * random.normal());
  });
  return { x, labels };
}
