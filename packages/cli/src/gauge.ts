import type { Gauge } from "@coot/jobs/internal/host";
import cliProgress from "cli-progress";

const STEPS = 1000;

/** A progress bar in a terminal. */
export function startGauge(stream: NodeJS.WritableStream): Gauge {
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
  return {
    show: (done: number, state: string): void => bar.update(Math.floor((STEPS - 1) * done), { state }),
    stop: (): void => bar.stop(),
  };
}
