import type { Progress } from "@coot/core/internal/progress";
import type { Gauge } from "../host.ts";

/** A gauge that can also estimate the share of the work from a solver's iterations. */
export interface ProgressBar extends Gauge {
  update(progress: Progress & { readonly restart?: number }): void;
}

/** No solver knows its number of iterations beforehand. A run is about done once its residual has lost this many digits. */
const DIGITS = 9;

export function startProgress(gauge: Gauge, runs: number): ProgressBar {
  let largest = 0;
  return {
    ...gauge,
    update({ iteration, residual, restart = 0 }: Progress & { readonly restart?: number }): void {
      const size = Math.abs(residual);
      if (iteration === 1) largest = 0;
      if (Number.isFinite(size)) largest = Math.max(largest, size);
      const share = Math.min(1, Math.max(0, Math.log10(largest / size) / DIGITS || 0));
      const total = Math.max(runs, restart + 1);
      const run = total > 1 ? `run ${restart + 1}, ` : "";
      gauge.show(
        (restart + share) / total,
        `${run}iteration ${iteration}, residual ${size.toExponential(1)}`,
      );
    },
  };
}
