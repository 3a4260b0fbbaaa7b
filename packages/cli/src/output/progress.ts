import type { Progress } from "@coot/core/internal/progress";
import cliProgress from "cli-progress";

export interface ProgressBar {
  update(progress: Progress & { readonly restart?: number }): void;
  /** For a solver that knows what share of its work is done. */
  show(done: number, state: string): void;
  stop(): void;
}

const STEPS = 1000;
/** No solver knows its number of iterations beforehand. A run is about done once its residual has lost this many digits. */
const DIGITS = 9;

export function startProgress(stream: NodeJS.WritableStream, runs: number): ProgressBar {
  // The solvers are synchronous, so no handler could restore the terminal on Ctrl-C: leave its wrapping and cursor alone.
  const bar = new cliProgress.SingleBar(
    {
      stream,
      format: "{bar} {state}",
      barsize: 24,
      clearOnComplete: true,
      linewrap: true,
      hideCursor: false,
    },
    cliProgress.Presets.shades_classic,
  );
  bar.start(STEPS, 0, { state: "solving" });
  let largest = 0;
  return {
    update({ iteration, residual, restart = 0 }: Progress & { readonly restart?: number }): void {
      const size = Math.abs(residual);
      if (iteration === 1) largest = 0;
      if (Number.isFinite(size)) largest = Math.max(largest, size);
      const share = Math.min(1, Math.max(0, Math.log10(largest / size) / DIGITS || 0));
      const total = Math.max(runs, restart + 1);
      const done = Math.floor(((STEPS - 1) * (restart + share)) / total);
      const run = total > 1 ? `run ${restart + 1}, ` : "";
      bar.update(done, { state: `${run}iteration ${iteration}, residual ${size.toExponential(1)}` });
    },
    show: (done: number, state: string): void => bar.update(Math.floor((STEPS - 1) * done), { state }),
    stop: (): void => bar.stop(),
  };
}
