import { SingleBar } from "cli-progress";
import { tell } from "./messages.ts";

export interface Progress {
  advance(): void;
  stop(): void;
}

const LINE_MILLISECONDS = 15_000;

/** A bar on a terminal; elsewhere, a plain line now and then. Both go to standard error. */
export function startProgress(name: string, total: number): Progress {
  let done = 0;
  if (!process.stderr.isTTY) {
    const timer = setInterval(() => tell(`${name}: ${done} of ${total} jobs done`), LINE_MILLISECONDS);
    return { advance: (): number => done++, stop: (): void => clearInterval(timer) };
  }
  const bar = new SingleBar({
    format: `${name} [{bar}] {value}/{total} jobs, {duration_formatted} so far, about {eta_formatted} left`,
    barsize: 24,
    etaBuffer: 200,
    clearOnComplete: true,
    // Leave the terminal's own line wrapping alone: a killed run could not turn it back on.
    linewrap: true,
  });
  bar.start(total, 0);
  return { advance: (): void => bar.update(++done), stop: (): void => bar.stop() };
}
